import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, type BrowserContextOptions, chromium, type Locator, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";

/** Chromium resolves this name to loopback, as it would after DNS rebinding, and resolves no other. */
export const OTHER_NAME = "other-site.test";

let browser: Browser;

/** Call it once, at the top of a test file. */
export function useBrowser() {
  beforeAll(async () => {
    const candidates = (process.env.PATH ?? "")
      .split(delimiter)
      .flatMap((directory) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(directory, name)));
    const executablePath = process.env.CHROMIUM ?? candidates.find(existsSync);
    if (!executablePath) throw new Error("Chromium is not on the PATH. Install it, or give its path in CHROMIUM.");
    const resolving = `--host-resolver-rules=MAP ${OTHER_NAME} 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1`;
    browser = await chromium.launch({ executablePath, args: [resolving, "--disable-gpu", "--disable-quic"] });
  });
  afterAll(() => browser?.close());
}

export async function newPage(options?: BrowserContextOptions): Promise<Page> {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(45_000);
  onTestFinished(() => context.close());
  return context.newPage();
}

/** The test fails if the page throws, breaks its security policy, or asks any other address for anything. */
export async function openConsole({ http }: { http: string }, place = "", options?: BrowserContextOptions) {
  const page = await newPage(options);
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(String(error.stack)));
  page.on("console", (message) => {
    if (message.type() === "error" && !message.text().startsWith("Failed to load")) faults.push(message.text());
  });
  page.on("request", (request) => new URL(request.url()).host === http || faults.push(request.url()));
  onTestFinished(() => expect(faults).toEqual([]));
  await page.goto(`http://${http}/#${place}`);
  return page;
}

/** As in `await textOf(row).toContain("redis")`. It waits until that is so. */
export function textOf(locator: Locator) {
  return expect.poll(async () => (await locator.allInnerTexts()).join("\n").replace(/\s+/g, " "));
}

export const button = (within: Page | Locator, name: string) => within.getByRole("button", { name, exact: true });

export const rowOf = (page: Page, name: string) =>
  page.getByRole("row").filter({ has: page.getByRole("rowheader", { name, exact: true }) });

/** Drafts one edit, and opens its dry run. */
export async function dryRun(page: Page, name: string, value: string): Promise<Locator> {
  await button(page, `Edit ${name}`).click();
  await page.getByLabel(`Value of ${name}`).fill(value);
  await button(page, "Add to drafts").click();
  await button(page, "Dry run…").click();
  return page.getByRole("dialog");
}
