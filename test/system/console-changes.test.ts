import { join } from "node:path";
import { expect, test } from "vitest";
import { saveFile } from "../support/directory.js";
import { button, dryRun, openConsole, rowOf, textOf, useBrowser } from "./browser.js";
import { FILES, startShop } from "./shop.js";

useBrowser();

test("an operator edits a value, sees the dry run, applies it, sees the bean change, and rolls it back", async () => {
  const { daemon, caches } = await startShop();
  const page = await openConsole(daemon);
  await page.getByRole("link", { name: "orders", exact: true }).click();

  const dialog = await dryRun(page, "cache.type", "redis");
  await textOf(dialog).toContain("every instance would apply this");
  await textOf(dialog).toMatch(/added redisCache replaced .*priceList.* removed memoryCache/);
  expect(caches()).toEqual(["memoryCache"]);

  await dialog.getByLabel("Why").fill("share the cache");
  await button(dialog, "Apply").click();
  await textOf(dialog).toContain("Applied.");
  expect(caches()).toEqual(["redisCache"]);
  await button(dialog, "Close").click();
  await textOf(rowOf(page, "cache.type")).toMatch(/redis store: orders shadows memory from .*orders.yml:2/);
  expect(await page.getByRole("region", { name: "Drafts" }).count()).toBe(0);

  // A second window follows the rollback live.
  const watching = await openConsole(daemon, "app=orders&tab=instances&instance=orders-1");
  const graph = watching.getByRole("group", { name: "Graph of beans" });
  await button(graph, "redisCache").waitFor();

  await page.getByRole("link", { name: "History" }).click();
  await textOf(page.getByRole("article")).toMatch(/share the cache console.*cache.type.* redis/);
  await button(page, "Undo…").click();
  await textOf(dialog).toMatch(/added memoryCache .*removed redisCache/);
  await button(dialog, "Apply").click();
  await textOf(dialog).toContain("Applied.");
  await button(graph, "memoryCache").waitFor();
  expect(await button(graph, "redisCache").count()).toBe(0);
  expect(caches()).toEqual(["memoryCache"]);
  await expect.poll(() => page.locator("article").count()).toBe(2);
});

test("the same edit needs no mouse", async () => {
  const { daemon, caches } = await startShop();
  const page = await openConsole(daemon, "app=orders");
  const { keyboard } = page;
  const focused = () => page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent);
  const tabTo = async (name: string) => {
    for (let presses = 0; presses < 20 && (await focused()) !== name; presses++) await keyboard.press("Tab");
    expect(await focused()).toBe(name);
  };
  await rowOf(page, "cache.type").waitFor();
  await keyboard.type("/cache.type");
  await expect.poll(() => page.getByRole("rowheader").count()).toBe(1);
  await tabTo("Edit cache.type");
  await keyboard.press("Enter");
  await expect.poll(focused).toBe("Value of cache.type");
  await keyboard.press("Escape");
  await expect.poll(focused).toBe("Edit cache.type");
  await keyboard.press("Enter");
  await expect.poll(focused).toBe("Value of cache.type");
  await keyboard.type("redis\n");
  await expect.poll(focused).toBe("Dry run…");
  await keyboard.press("Enter");
  await button(page, "Apply").waitFor();
  await tabTo("Apply");
  await keyboard.press("Enter");
  await textOf(page.getByRole("dialog")).toContain("Applied.");
  await keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  expect(caches()).toEqual(["redisCache"]);
});

test("a change that an instance would reject is refused with the reason, and its draft is kept", async () => {
  const { daemon } = await startShop();
  const page = await openConsole(daemon, "app=orders");
  const dialog = await dryRun(page, "pool.size", "0");
  await textOf(dialog).toMatch(/Refused.*would reject 1 instance of orders.*pool\.size/);
  expect(await button(dialog, "Apply").isDisabled()).toBe(true);
  await button(dialog, "Cancel").click();
  await textOf(rowOf(page, "pool.size")).toContain("Draft: 0");
  expect((await daemon.run("history", "orders", "--json")).json().changes).toEqual([]);
});

test("a change that fails only when it is built is reverted, and the bean is named", async () => {
  const { daemon } = await startShop();
  const page = await openConsole(daemon, "app=orders");
  const dialog = await dryRun(page, "payments.gateway", "https://down.internal");
  await button(dialog, "Apply").click();
  await textOf(dialog).toMatch(/Reverted.*paymentGateway.*connection refused/);
  await button(dialog, "Close").click();
  await textOf(rowOf(page, "payments.gateway")).toContain("payments.gateway https://pay.internal");

  // The revert is now the last change, and is not what a later rejection should offer to undo.
  saveFile(join(daemon.config, "orders.yml"), FILES["orders.yml"].replace("size: 20", "size: many"));
  await textOf(page.getByRole("main")).toContain("The store has no change to undo");
  await page.getByRole("link", { name: "History" }).click();
  await textOf(page.getByRole("article")).toMatch(/automatic revert.*reverted/);
  expect(await page.getByRole("article").getByRole("button").count()).toBe(0);
});

test("an edit by someone else after the dry run gives a conflict, and is not overwritten", async () => {
  const { daemon } = await startShop();
  const page = await openConsole(daemon, "app=orders");
  const dialog = await dryRun(page, "pool.size", "30");
  await button(dialog, "Apply").waitFor();
  await daemon.run("set", "orders", "pool.size=40");
  await button(dialog, "Apply").click();
  await button(dialog, "Repeat the dry run").click();
  await textOf(dialog.getByRole("deletion")).toBe("40");
  expect((await daemon.run("get", "orders", "pool.size", "--json")).json().properties).toEqual({ "pool.size": "40" });
});

test("a rejection comes first on the overview, with the undo beside it", async () => {
  const { daemon } = await startShop(2);
  const page = await openConsole(daemon);
  const headline = page.getByRole("heading", { level: 1 });
  await textOf(headline).toBe("All 2 instances are up to date");
  await daemon.run("set", "orders", "pool.size=0", "--force", "--message", "save connections");
  await textOf(headline).toBe("2 instances rejected their configuration");
  await textOf(page.getByRole("main")).toMatch(/pool\.size.*orders-1, orders-2.*save connections/);
  await button(page, "Undo this change…").click();
  await button(page, "Apply").click();
  await button(page, "Close").click();
  await textOf(headline).toBe("All 2 instances are up to date");
});

test("a rejection that a file caused says so, and can be overridden", async () => {
  const { daemon } = await startShop();
  const page = await openConsole(daemon, "app=orders");
  saveFile(join(daemon.config, "orders.yml"), FILES["orders.yml"].replace("size: 20", "size: many"));
  await textOf(page.getByRole("main")).toMatch(/orders\.yml:8.*The store has no change to undo/);
  await button(await dryRun(page, "pool.size", "3"), "Apply").click();
  await textOf(page.getByRole("dialog")).toContain("Applied.");
});

test("a rollout reaches its first step, shows on every page, and can be aborted; another runs to its end", async () => {
  const { daemon, caches } = await startShop(2);
  const page = await openConsole(daemon, "app=orders");
  const rollOut = async (seconds: string) => {
    const dialog = await dryRun(page, "cache.type", "redis");
    await dialog.getByLabel("Roll out in steps").check();
    await dialog.getByLabel("Steps:").fill("zone=b, 100%");
    await dialog.getByLabel("Seconds").fill(seconds);
    await button(dialog, "Roll out").click();
    return dialog;
  };
  const dialog = await rollOut("3600");
  await textOf(dialog).toContain("Given to 1 of 2 instances. The bake ends in");
  expect(caches()).toEqual(["memoryCache", "redisCache"]);
  await button(dialog, "Close").click();
  await page.getByRole("link", { name: "History" }).click();
  await button(page, "Abort and revert").click();
  await textOf(page.getByRole("article")).toContain("reverted rollout");
  expect(await page.getByRole("article").getByRole("button").count()).toBe(0);
  await expect.poll(caches).toEqual(["memoryCache", "memoryCache"]);

  await page.getByRole("link", { name: "Properties", exact: true }).click();
  await textOf(await rollOut("0.1")).toContain("Applied.");
  expect(caches()).toEqual(["redisCache", "redisCache"]);
});

test("drafts add and remove properties of one profile in one change, and history restores an older state", async () => {
  const { daemon } = await startShop(0);
  await daemon.run("set", "orders", "pool.size=7", "--profile", "prod");
  const page = await openConsole(daemon, "app=orders&profiles=prod");
  const valuesIn = async (...profile: string[]) =>
    (await daemon.run("get", "orders", "pool.size", "banner", "--json", ...profile)).json().properties;
  await button(page, "Edit pool.size").click();
  await button(page, "Unset").click();
  await button(page, "Add a property").click();
  await page.getByLabel("Name", { exact: true }).fill("banner");
  await page.getByLabel("Value", { exact: true }).fill("two\nlines ");
  await button(page, "Add to drafts").click();
  await button(page, "Dry run…").click();
  await textOf(page.getByRole("dialog")).toMatch(/for profile prod .*no instance is connected/);
  await button(page, "Apply").click();
  await textOf(page.getByRole("dialog")).toContain("Applied.");
  expect(await valuesIn("--profiles", "prod")).toEqual({ "pool.size": "20", banner: "two\nlines " });
  expect(await valuesIn()).toEqual({ "pool.size": "20", banner: null });

  await button(page, "Close").click();
  await page.getByRole("link", { name: "History" }).click();
  await button(page, "Roll back to here…").click();
  await button(page, "Apply").click();
  await textOf(page.getByRole("dialog")).toContain("Applied.");
  expect(await valuesIn("--profiles", "prod")).toEqual({ "pool.size": "7", banner: null });
});
