import { once } from "node:events";
import { connect } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { openAccess } from "../../../daemon/access/access.js";
import { type CallLimits, callLimits } from "../../../daemon/grpc/limits.js";
import { serveHttp } from "../../../daemon/http/http-server.js";
import type { Route } from "../../../daemon/http/route.js";
import { parseListenAddress } from "../../../daemon/listen-address.js";
import { SILENT as logger } from "../../support/instance.js";

const routes: Route[] = [
  { method: "GET", path: "/open", credentials: "none", handle: ({ response }) => void response.end() },
  { method: "GET", path: "/slow", credentials: "Bearer", handle() {} },
  {
    method: "GET",
    path: "/bulk",
    credentials: "Bearer",
    handle: ({ response }) => void response.end(Buffer.alloc(2 ** 25)),
  },
  {
    method: "POST",
    path: "/call",
    credentials: "Bearer",
    handle: ({ request, response }) => void request.resume().on("end", () => response.end()),
  },
];

async function serve(limits: Partial<CallLimits>) {
  const server = await serveHttp({
    address: parseListenAddress("127.0.0.1:0", "--http"),
    hostNames: [],
    routes,
    access: openAccess({}, logger),
    limits: { ...callLimits(10), ...limits },
    logger,
  });
  onTestFinished(() => server.close());
  const url = new URL(`http://${server.address}`);
  /** Sends the heads of requests on one connection, and reads nothing. */
  function begin(...heads: string[]) {
    const socket = connect(Number(url.port), url.hostname).on("error", () => {});
    onTestFinished(() => void socket.destroy());
    socket.write(heads.map((head) => `${head}\r\nhost: localhost\r\n\r\n`).join(""));
    return socket;
  }
  async function call(size = 1) {
    const response = await fetch(`${url.href}call`, { method: "POST", body: Buffer.alloc(size) });
    return `${response.status} ${await response.text()}`.trim();
  }
  return { url, begin, call };
}

test("large bodies that are still arriving shut out only other large ones, until they end", async () => {
  const { begin, call } = await serve({ unfinishedBytes: 100_000 });
  const stalled = begin("POST /call HTTP/1.1\r\nexpect: 100-continue\r\ncontent-length: 90000");
  await once(stalled, "data");
  expect(await call(20_000)).toMatch(/^429.*too many large requests/);
  expect(await call()).toBe("200");
  stalled.destroy();
  await expect.poll(() => call(90_000)).toBe("200");
});

test("open calls are counted, also when one connection queues them, and probes still answer", async () => {
  const { url, begin, call } = await serve({ calls: { instance: 0, health: 0, other: 3 } });
  const queue = () => begin(...Array(3).fill("GET /slow HTTP/1.1\r\nexpect: 100-continue"));
  const first = queue();
  await once(first, "data");
  expect(await call()).toMatch(/^429.*3 calls are open/);
  expect((await fetch(`${url.href}open`)).status).toBe(200);
  first.destroy();
  await expect.poll(() => Promise.all([call(), call(), call()])).toEqual(["200", "200", "200"]);
});

test.each([
  { patience: 600_000, after: /^429.*waiting to be read/ },
  { patience: 100, after: /^200/ },
])(
  "a response that is not read holds back new calls until patience ends: $patience ms",
  async ({ patience, after }) => {
    const { begin, call } = await serve({ unsentBytes: 1000, patience });
    await once(begin("GET /bulk HTTP/1.1"), "readable");
    await expect.poll(() => call()).toMatch(after);
  },
);
