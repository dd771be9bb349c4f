import { once } from "node:events";
import { createServer, type RequestListener, request } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { startGuardedDaemon } from "../support/credentials.js";
import { confwire, startDaemon } from "../support/daemon.js";
import { directoryWith } from "../support/directory.js";
import { makeCertificates } from "../support/etcd-certificates.js";
import { startInstance } from "../support/instance.js";
import { button, dryRun, newPage, OTHER_NAME, openConsole, rowOf, textOf, useBrowser } from "./browser.js";
import { FILES } from "./shop.js";

useBrowser();

async function signIn(page: Page, token: string) {
  await page.getByLabel("Token").fill(token);
  await button(page, "Sign in").click();
}

/** Gives its address, under a name that is not the daemon's. */
async function serve(listener: RequestListener) {
  const server = createServer(listener);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://${OTHER_NAME}:${(server.address() as AddressInfo).port}`;
}

test("secrets never reach the page until they are revealed, and a mask is never offered for saving", async () => {
  const daemon = await startDaemon({
    files: { ...FILES, "application.yml": "database.password: older-secret\nqueue: amqp://me:in-a-url@mq" },
  });
  await daemon.run("set", "orders", "api.token=in-the-store");
  const page = await openConsole(daemon, "app=orders");
  await textOf(rowOf(page, "database.password")).toMatch(/\*{6} .* shadows \*{6}/);
  expect(await page.content()).not.toMatch(/hunter2|older-secret|in-a-url|in-the-store/);
  await button(page, "Edit queue").click();
  expect(await page.getByLabel("Value of queue").inputValue()).toBe("");
  await page.getByLabel("Reveal secrets").check();
  await textOf(rowOf(page, "database.password")).toMatch(/hunter2 .* shadows older-secret/);
  await page.getByRole("link", { name: "History" }).click();
  await textOf(page.getByRole("insertion")).toBe("******");
});

test("markup in a name, a value, a message or an instance's id stays text", async () => {
  const markup = "<img src=x onerror=alert(1)><b id=injected>";
  const daemon = await startDaemon();
  await startInstance(daemon.address, { instanceId: markup, labels: { [markup]: markup } });
  await daemon.run("set", "orders", `<script>=${markup}\u202e\u001b`, "--message", markup);
  const page = await openConsole(daemon, "app=orders");
  await textOf(rowOf(page, "<script>")).toContain(`${markup}\\u202e\\u001b`);
  await page.getByRole("link", { name: "History" }).click();
  await textOf(page.getByRole("article")).toContain(markup);
  await page.getByRole("link", { name: "Instances" }).click();
  await page.getByRole("link", { name: markup }).click();
  await textOf(page.getByRole("heading", { level: 2 })).toContain(markup);
  expect(await page.locator("#injected, main img").count()).toBe(0);
});

test("the browser itself refuses to make markup from a string", async () => {
  const page = await newPage();
  await page.goto(`http://${(await startDaemon()).http}/`);
  await expect(page.evaluate(() => (document.body.innerHTML = "<b>"))).rejects.toThrow("TrustedHTML");
});

test("a token signs in, has the rights that it has on the command line, and is signed out when revoked", async () => {
  const daemon = await startGuardedDaemon(
    { viewer: "--app orders --level view", night: "--app orders --level write" },
    { files: { ...FILES, "billing.yml": "a: 1" } },
  );
  const page = await openConsole(daemon);
  await signIn(page, "wrong");
  await textOf(page.getByRole("alert")).toMatch(/token/i);
  await signIn(page, daemon.tokens.viewer);
  await page.getByRole("link", { name: "orders", exact: true }).waitFor();
  expect(await page.content()).not.toContain("billing");
  await page.getByRole("link", { name: "orders", exact: true }).click();
  await page.getByLabel("Reveal secrets").check();
  await textOf(page.getByRole("alert")).toMatch(/viewer/i);
  await page.getByLabel("Reveal secrets").uncheck();
  const refused = await dryRun(page, "pool.size", "1");
  await textOf(refused.getByRole("alert")).toMatch(/viewer.*write/i);
  await button(refused, "Close").click();
  await button(page, "Discard").click();

  await button(page, "Sign out").click();
  await signIn(page, daemon.tokens.night);
  await rowOf(page, "pool.size").waitFor();
  await page.reload();
  await button(await dryRun(page, "pool.size", "1"), "Apply").click();
  await button(page, "Close").click();
  await page.getByRole("link", { name: "History" }).click();
  await textOf(page.getByRole("article")).toContain("night,");
  expect(await page.context().cookies()).toEqual([]);

  await confwire(["token", "revoke", "night", "--token-file", daemon.tokenFile]);
  await page.getByLabel("Token").waitFor();
  expect(await page.content()).not.toContain("pool.size");
});

test("a central daemon with TLS and tokens works under its own name, with no further flag", async () => {
  const { cert, key } = makeCertificates(directoryWith(), `DNS:${OTHER_NAME}`);
  const { http, tokens } = await startGuardedDaemon(
    { night: "--app orders --level write" },
    { files: FILES, args: ["--tls-cert", cert, "--tls-key", key] },
  );
  const page = await newPage({ ignoreHTTPSErrors: true });
  await page.goto(`https://${http.replace("127.0.0.1", OTHER_NAME)}/#app=orders`);
  await signIn(page, tokens.night);
  await button(await dryRun(page, "pool.size", "1"), "Apply").click();
  await textOf(page.getByRole("dialog")).toContain("Applied.");
});

test("it works behind a proxy that passes Host on, under a path prefix", async () => {
  const daemon = await startDaemon({ files: FILES, args: ["--http-host", OTHER_NAME] });
  const proxy = await serve((incoming, response) => {
    const { url = "", method, headers } = incoming;
    if (!url.startsWith("/ops/")) return void response.writeHead(404).end();
    const onward = request(`http://${daemon.http}${url.slice("/ops".length)}`, { method, headers }, (answer) =>
      answer.on("error", () => response.destroy()).pipe(response.writeHead(answer.statusCode!, answer.headers)),
    );
    incoming.pipe(onward.on("error", () => response.destroy()));
  });
  const page = await newPage();
  await page.goto(`${proxy}/ops/#app=orders`);
  await textOf(rowOf(page, "pool.size")).toContain("20");
});

test("a page of another site can link to the console, but can neither read, write nor frame it", async () => {
  const daemon = await startDaemon({ files: FILES });
  const base = `http://${daemon.http}`;
  const site = await serve((_, response) =>
    response
      .setHeader("content-type", "text/html")
      .end(`<a href="${base}/">console</a><iframe src="${base}/"></iframe>`),
  );
  const page = await newPage();
  await page.goto(site);

  const outcomes = await page.evaluate(async (daemonUrl) => {
    const url = `${daemonUrl}/api/confwire.v1.ChangeService/Change`;
    const body = JSON.stringify({ app: "orders", set: [{ name: "a", value: "1" }], force: true });
    const headers = { "content-type": "application/json" };
    const results = await Promise.allSettled([
      fetch(`${daemonUrl}/config/orders/default`),
      fetch(url, { method: "POST", headers, body }),
      fetch(url, { method: "POST", headers, body, mode: "no-cors" }),
    ]);
    return results.map(({ status }) => status);
  }, base);
  expect(outcomes).toEqual(["rejected", "rejected", "rejected"]);
  expect((await daemon.run("history", "orders", "--json")).json().changes).toEqual([]);
  expect(page.frames()[1]?.url()).not.toContain(daemon.http);

  await page.getByRole("link").click();
  await page.getByRole("link", { name: "orders", exact: true }).waitFor();
});

test("a name that another site has pointed at loopback gets nothing, unless it is the daemon's own", async () => {
  const page = await newPage();
  const statusesAt = async ({ http }: { http: string }) => {
    const statuses = [];
    for (const path of ["/", "/config/orders/default"]) {
      statuses.push((await page.goto(`http://${http.replace("127.0.0.1", OTHER_NAME)}${path}`))?.status());
    }
    return statuses;
  };
  expect(await statusesAt(await startDaemon())).toEqual([403, 403]);
  expect(await statusesAt(await startDaemon({ args: ["--http-host", OTHER_NAME] }))).toEqual([200, 200]);
});
