// With SCREENSHOTS set to a directory, this also saves a picture of every page there.
import { join } from "node:path";
import type { BrowserContextOptions } from "playwright-core";
import { expect, test } from "vitest";
import { startGuardedDaemon } from "../support/credentials.js";
import { directoryWith, saveFile } from "../support/directory.js";
import { startInstance } from "../support/instance.js";
import { button, dryRun, openConsole, textOf, useBrowser } from "./browser.js";
import { FILES, startShop } from "./shop.js";

useBrowser();

test.for<[string, BrowserContextOptions]>([
  ["light", { colorScheme: "light" }],
  ["dark", { colorScheme: "dark" }],
  ["phone", { viewport: { width: 375, height: 720 }, hasTouch: true }],
])("every page fits the screen and follows the theme: %s", { timeout: 300_000 }, async ([screen, options]) => {
  const files = { ...FILES, "billing.yml": "currency: EUR", "search.yml": "shards: 3" };
  const cwd = directoryWith(Object.fromEntries(Object.entries(files).map(([name, text]) => [`config/${name}`, text])));
  const { daemon } = await startShop(4, { cwd, config: "config" });
  for (const id of [1, 2]) await startInstance(daemon.address, { name: "billing", instanceId: `billing-${id}` });
  await startInstance(daemon.address, { name: "search", profiles: ["prod"], instanceId: "search-1" });
  await daemon.run("set", "orders", "pool.size=25", "--message", "more connections for the sale");
  let page = await openConsole(daemon, "", options);
  const look = async (name: string, text: string) => {
    await textOf(page.locator("body")).toContain(text);
    const overflows = await page.$$eval("html, dialog", (all) =>
      all.some((each) => each.scrollWidth > each.clientWidth),
    );
    const fullPage = (await page.getByRole("dialog").count()) === 0;
    const directory = process.env.SCREENSHOTS;
    if (directory) await page.screenshot({ path: join(directory, `${name}-${screen}.png`), fullPage });
    expect(overflows, name).toBe(false);
  };
  const go = (place: string) => page.goto(`http://${daemon.http}/#${place}`);

  await look("overview", "All 7 instances are up to date");
  const red = await page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)));
  expect(red < 128).toBe(screen === "dark");
  await go("app=orders");
  await look("properties", "Readers as told by");
  await button(page, "Edit pool.size").click();
  await look("editor", "Unset");
  await button(page, "Cancel").click();
  const dialog = await dryRun(page, "cache.type", "redis");
  await dialog.getByLabel("Roll out in steps").check();
  await look("dry-run", "Seconds to watch");
  await dialog.getByLabel("Seconds").fill("600");
  await button(dialog, "Roll out").click();
  await look("rollout", "The bake ends");
  await button(dialog, "Abort and revert").click();
  await look("reverted", "Reverted.");
  await button(dialog, "Close").click();
  await look("drafts", "1 draft");
  await button(page, "Discard").click();
  await dryRun(page, "pool.size", "0");
  await dialog.getByLabel("Force it").check();
  await dialog.getByLabel("Why").fill("let the pool size itself");
  await look("refused", "Refused.");
  await button(dialog, "Force").click();
  await textOf(dialog).toContain("rejected");
  await button(dialog, "Close").click();

  saveFile(join(cwd, "config/billing.yml"), "currency: [EUR\nvat: 20\n");
  await go("");
  await textOf(page.getByRole("main")).toContain("billing.yml is broken");
  await look("trouble", "Undo this change");
  await go("app=orders&tab=instances");
  await look("instances", "zone=b");
  await daemon.run("rollback", "orders");
  saveFile(join(cwd, "config/billing.yml"), "currency: EUR");
  await expect.poll(() => page.locator(".notice").count()).toBe(0);
  await go("app=orders&tab=instances&instance=orders-1&bean=priceList");
  await look("beans", "Needed by");
  await go("app=orders&tab=history");
  await look("history", "more connections");
  await go("app=mail&tab=instances");
  await look("empty", "No instance of mail");
  await daemon.kill();
  await look("disconnected", "Reconnecting");
  page = await openConsole(await startGuardedDaemon({ night: "--app orders" }), "", options);
  await look("sign-in", "needs a token");
});
