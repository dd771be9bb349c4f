import { join } from "node:path";
import { expect, test } from "vitest";
import { bean, live, token } from "../../sdk/index.js";
import { startDaemon } from "../support/daemon.js";
import { saveFile } from "../support/directory.js";
import { startFleet } from "../support/fleet.js";
import { startInstance } from "../support/instance.js";
import { button, openConsole, rowOf, textOf, useBrowser } from "./browser.js";
import { FILES, startShop } from "./shop.js";

useBrowser();

test("each property shows its origin, what it shadows and what reads it, and the unread are marked", async () => {
  const { daemon } = await startShop();
  const page = await openConsole(daemon, "app=orders");
  await textOf(rowOf(page, "pool.size")).toMatch(/20 \S*orders.yml:8\S* shadows 5 from \S*application.yml:2\S* pool/);
  // One is read only through a placeholder, and the other only by the condition of a bean that is left out.
  await textOf(rowOf(page, "database.host").getByRole("link")).toBe("pool");
  await textOf(rowOf(page, "cache.type").getByRole("link")).toBe("redisCache");
  await textOf(rowOf(page, "legacy.flag")).toContain("unread");
  await button(page, "Unread 2").click();
  await textOf(page.getByRole("rowheader")).toBe("cache.redis.url legacy.flag");
});

test("properties follow edits of files, also below the winning value, and a broken file is reported", async () => {
  const { daemon } = await startShop();
  const page = await openConsole(daemon, "app=orders");
  await rowOf(page, "pool.size").waitFor();
  saveFile(join(daemon.config, "application.yml"), "server.port: 8080\npool.size: 6\n");
  await textOf(rowOf(page, "pool.size")).toContain("shadows 6");
  saveFile(join(daemon.config, "orders.yml"), FILES["orders.yml"].replace("legacy.flag: true", "a.new: ${nothing}"));
  await textOf(page.getByRole("rowheader").first()).toBe("a.new");
  await textOf(rowOf(page, "a.new")).toContain("nothing defines ${nothing}");
  expect(await rowOf(page, "legacy.flag").count()).toBe(0);
  saveFile(join(daemon.config, "orders.yml"), "a: [");
  await textOf(page.getByRole("main")).toMatch(/Broken or stale: orders.yml.*pool.size 20/);
  await page.getByRole("link", { name: "See why" }).click();
  await textOf(page.getByRole("main")).toMatch(/orders.yml is broken.*orders.yml:1.*last good content/);
});

test("an instance's graph and conditions say what is wired, and why", async () => {
  const { daemon } = await startShop();
  const page = await openConsole(daemon, "app=orders&tab=instances");
  await textOf(rowOf(page, "orders-1")).toMatch(/applied.*zone=a/);
  await page.getByRole("link", { name: "orders-1" }).click();
  await textOf(rowOf(page, "redisCache")).toMatch(/left out.*cache\.type/);
  await textOf(rowOf(page, "memoryCache")).toContain("active");
  const graph = page.getByRole("group", { name: "Graph of beans" });
  expect(await graph.locator(".arrow").count()).toBe(9);
  await button(graph, "pool").press("Enter");
  await textOf(page.locator("dl")).toMatch(/Needs nothing Needed by (priceList orderStore|orderStore priceList) Reads/);
  await page.getByRole("link", { name: "pool.size" }).click();
  await textOf(page.getByRole("rowheader")).toBe("pool.size");
});

test("a graph with a cycle is drawn, and a large one is drawn around the chosen bean", async () => {
  const daemon = await startDaemon();
  const tokens = Array.from({ length: 300 }, (_, index) => token<object>(`t${index}`));
  const beans = tokens.map((provides, index) =>
    bean(index === 7 ? "constructor" : `b${index}`, {
      provides,
      needs: index > 0 ? { parent: tokens[(index - 1) >> 1]! } : { back: live(tokens[1]!) },
      create: () => ({}),
    }),
  );
  await startInstance(daemon.address, { beans, instanceId: "large", discovery: false });
  const page = await openConsole(daemon, "app=orders&tab=instances&instance=large&bean=b0");
  const graph = page.getByRole("group", { name: "Graph of beans" });
  await button(graph, "constructor").waitFor();
  expect(await graph.locator(".arrow.near").count()).toBe(3);
  expect(await button(graph, "b299").count()).toBe(0);
  await page.getByLabel("300 beans").selectOption("b299");
  await button(graph, "b299").waitFor();
});

test("10,000 properties are drawn a page at a time, searched as a whole, and kept live", async ({ annotate }) => {
  const lines = Array.from({ length: 10_000 }, (_, index) => `group${index % 100}.item-${index}=value ${index}\n`);
  const { daemon } = await startShop(1, { files: { ...FILES, "application.properties": lines.join("") } });
  const page = await openConsole(daemon);
  await page.getByRole("link", { name: "orders", exact: true }).waitFor();
  /** From doing something in the page to the frame after the one that shows the text. */
  const timed = async (what: string, text: string, act: string) => {
    const milliseconds = await page.evaluate(`(async () => {
      const start = performance.now();
      const frame = () => new Promise(requestAnimationFrame);
      ${act};
      do await frame(); while (!document.querySelector("main").textContent.includes(${JSON.stringify(text)}));
      await frame();
      return Math.round(performance.now() - start);
    })()`);
    await annotate(`${what}: ${String(milliseconds)} ms`);
  };
  const search = (text: string) =>
    `Object.assign(document.querySelector("[type=search]"), { value: "${text}" }).dispatchEvent(new Event("input"))`;

  await timed("open", "Unread 10,002", `location.hash = "app=orders"`);
  expect(await page.getByRole("rowheader").count()).toBe(100);
  await button(page, "Next").click();
  await textOf(page.getByRole("navigation", { name: "Pages" })).toContain("101–200 of 10,009");
  await timed("search with many matches", "1–100 of 1,111", search("item9"));
  await timed("search with one match", "value 9876", search("ITEM_9876"));
  await textOf(page.getByRole("rowheader")).toBe("group76.item-9876");
  await daemon.run("set", "orders", "group76.item-9876=edited");
  await textOf(rowOf(page, "group76.item-9876")).toContain("edited");
});

test("it says when the daemon has gone, keeps what it knew, and catches up by itself", async () => {
  const { daemon } = await startShop(0);
  const page = await openConsole(daemon, "app=orders");
  await rowOf(page, "legacy.flag").waitFor();
  await daemon.kill();
  await textOf(page.getByRole("alert")).toMatch(/The daemon does not answer.*reconnects by itself/);
  expect(await rowOf(page, "legacy.flag").count()).toBe(1);
  saveFile(join(daemon.config, "orders.yml"), "while.away: 1");
  await daemon.startAgain({ args: ["--http", daemon.http] });
  await rowOf(page, "while.away").waitFor();
  expect(await rowOf(page, "legacy.flag").count()).toBe(0);
  await textOf(page.getByRole("alert")).toBe("");
});

test("one sidecar's console shows the whole fleet, edits made with etcdctl, and the loss of etcd", async () => {
  const { etcd, daemons } = await startFleet("etcd", 3);
  const page = await openConsole(daemons[0]);
  await textOf(rowOf(page, "orders")).toContain("3 applied");
  const remote = await openConsole(daemons[0], "app=orders&tab=instances&instance=i03");
  await button(remote, "memoryCache").waitFor();

  await etcd.txn({ "/confwire/config/orders/pool.size": "0" });
  await textOf(page.getByRole("main")).toMatch(/3 instances of orders rejected.*by etcd/);
  await button(page, "Undo this change…").click();
  await button(page, "Apply").click();
  await textOf(page.getByRole("dialog")).toMatch(/Applied.*3 instances of orders/);
  await button(page, "Close").click();

  await etcd.txn({ "/confwire/config/billing.json": "{" });
  for (const { address } of daemons) await textOf(page.locator(".notice")).toContain(address);
  await textOf(page.getByRole("heading", { level: 1 })).toContain("1 source is broken");

  await etcd.kill();
  await textOf(page.getByRole("main")).toContain("The store is stale");
});

test("tabs in the background give up their connections, so a browser's six are never used up", async () => {
  const { daemon } = await startShop(0);
  const context = (await openConsole(daemon, "app=orders")).context();
  // A headless browser shows every tab, so each is told that it is hidden.
  const setHidden = (hidden: boolean) => {
    Object.defineProperty(document, "hidden", { value: hidden, configurable: true });
    document.dispatchEvent(new Event("visibilitychange"));
  };
  for (let page = context.pages()[0]!; context.pages().length < 6; ) {
    await rowOf(page, "pool.size").waitFor();
    await page.evaluate(setHidden, true);
    page = await context.newPage();
    await page.goto(`http://${daemon.http}/#app=orders`);
  }
  await daemon.run("set", "orders", "pool.size=77");
  await context.pages()[0]!.evaluate(setHidden, false);
  await textOf(rowOf(context.pages()[0]!, "pool.size")).toContain("77");
});

test("empty pages and wrong addresses say what to do", async () => {
  const daemon = await startDaemon();
  const page = await openConsole(daemon);
  await textOf(page.getByRole("main")).toMatch(/No applications yet Start a service/);
  for (const [place, text] of Object.entries({
    "app=orders": "orders has no properties yet Add one above",
    "app=orders&tab=instances": "No instance of orders is connected Start one",
    "app=orders&tab=instances&instance=gone": "gone is not connected",
    "app=orders&tab=history": "No changes yet Edit one",
    "app=../etc": '"../etc" is not the name of an application. Use up to 128',
  })) {
    await page.goto(`http://${daemon.http}/#${place}`);
    await textOf(page.getByRole("main")).toContain(text);
  }
});
