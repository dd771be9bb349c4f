import { once } from "node:events";
import { createInterface } from "node:readline";
import { describe, expect, onTestFinished, test } from "vitest";
import { openAccess } from "../../../daemon/access/access.js";
import type { Gate } from "../../../daemon/access/caller.js";
import { daemonRoutes } from "../../../daemon/http/daemon-routes.js";
import { serveHttp } from "../../../daemon/http/http-server.js";
import { parseListenAddress } from "../../../daemon/listen-address.js";
import { streamOperation, unaryOperation } from "../../../daemon/operations/operation.js";
import { GET, WATCH } from "../../../proto/view-service.js";
import { ConfwireError } from "../../../sdk/confwire-error.js";
import { confwire, startDaemon } from "../../support/daemon.js";
import { directoryWith } from "../../support/directory.js";
import { SILENT } from "../../support/instance.js";
import { ask, gateWithToken, open, post } from "./requests.js";

const GET_PATH = `/api${GET.path}`;
const WATCH_PATH = `/api${WATCH.path}`;

/** Get records its requests. Watch sends one response and waits; for the application `flood`, it never stops. */
const access = openAccess({}, SILENT);

async function serve(gate: Gate = access.gate, hostNames: string[] = []) {
  const seen = { requests: [] as any[], streams: 0, produced: 0 };
  const operations = [
    unaryOperation(GET, (request) => {
      if (request.app === "bug") throw new Error("hunter2");
      seen.requests.push(request);
      return { properties: [{ name: "a" }] };
    }),
    streamOperation(WATCH, async function* ({ app }, { signal }) {
      if (app === "") throw new ConfwireError("INVALID_ARGUMENT", "no name");
      seen.streams++;
      try {
        for (; app === "flood"; seen.produced++) yield { version: "x".repeat(1024 * 1024) };
        yield { version: "1" };
        await once(signal, "abort");
        signal.throwIfAborted();
      } finally {
        seen.streams--;
      }
    }),
  ];
  const routes = daemonRoutes(operations, () => expect.unreachable());
  const address = parseListenAddress("127.0.0.1:0", "--http");
  const server = await serveHttp({ address, hostNames, routes, access: { ...access, gate }, logger: SILENT });
  onTestFinished(() => server.close());
  return { server, http: server.address, seen };
}

async function watch(http: string, headers = {}) {
  const response = await open(http, WATCH_PATH, post({ app: "orders" }, headers));
  const lines = createInterface(response)[Symbol.asyncIterator]();
  return { response, next: async () => JSON.parse((await lines.next()).value) };
}

describe("operations as JSON", () => {
  test("a request and its response are completed with their empty fields", async () => {
    const { http, seen } = await serve();
    expect((await ask(http, GET_PATH, post({ app: "orders" }))).json()).toEqual({
      version: "",
      profiles: [],
      properties: [{ name: "a", value: "", origin: "", secret: false, error: "" }],
      absent: [],
    });
    expect(seen.requests[0]).toMatchObject({ app: "orders", profiles: [], keys: [], reveal: false });
  });

  test.each([
    ['{"app":"orders","reveel":true}', "reveel"],
    ['{"reveal":"false"}', "reveal"],
    ['{"app":7}', "app"],
    ['{"profiles":"prod"}', "profiles"],
    ['{"profiles":[null]}', "profiles"],
    ['{"profiles":{"length":1e15}}', "profiles"],
    ['{"__proto__":{"reveal":true}}', "__proto__"],
    ['{"$unknowns":[[24,1]]}', "$unknowns"],
    ["[]", "is not an object"],
    ['{"app":"hunter2', "not valid JSON"],
  ])("%s is refused, and reaches no operation", async (body, named) => {
    const { http, seen } = await serve();
    const answer = await ask(http, GET_PATH, { ...post({}), body });
    expect(answer.status).toBe(400);
    expect(answer.json().error.description).toContain(named);
    expect(answer.body).not.toContain("hunter2");
    expect(seen.requests).toEqual([]);
  });

  test.each([
    [404, "/api/confwire.v1.ViewService/Nothing", post({})],
    [404, "/etc/passwd", {}],
    [405, GET_PATH, {}],
    [405, GET_PATH, { method: "OPTIONS" }],
    [405, "/config/orders/default", post({})],
    [413, GET_PATH, post({ app: "x".repeat(5 * 1024 * 1024) }, { connection: "keep-alive" })],
    [415, GET_PATH, post({}, { "content-type": "text/plain" })],
    [400, WATCH_PATH, post({})],
    [500, GET_PATH, post({ app: "bug" })],
  ])("a %i for %s is JSON, under the same policy as any page", async (status, path, sent) => {
    const answer = await ask((await serve()).http, path, sent);
    expect(answer.status).toBe(status);
    expect(Object.keys(answer.json().error)).toEqual(["code", "description", "action"]);
    expect(answer.body).not.toContain("hunter2");
    expect(answer.headers["content-security-policy"]).toContain("default-src 'none'");
    expect(answer.headers["cache-control"]).toBe("no-store");
    expect(answer.headers["access-control-allow-origin"]).toBeUndefined();
  });

  test("a stream's operation ends when its caller goes away", async () => {
    const { http, seen } = await serve();
    const { response, next } = await watch(http);
    expect(await next()).toMatchObject({ result: { version: "1" } });
    expect(seen.streams).toBe(1);
    response.socket.destroy();
    await expect.poll(() => seen.streams).toBe(0);
  });

  test("a stream ends with the reason when its token is revoked, or the daemon stops", async () => {
    const revocation = new AbortController();
    const guarded = await watch((await serve(gateWithToken(revocation.signal))).http, {
      authorization: "Bearer sesame",
    });
    await guarded.next();
    revocation.abort(new ConfwireError("UNAUTHENTICATED", "revoked"));
    expect(await guarded.next()).toMatchObject({ error: { code: "UNAUTHENTICATED", description: "revoked" } });

    const { server, http } = await serve();
    const stopped = await watch(http);
    await stopped.next();
    await server.close();
    expect(await stopped.next()).toMatchObject({ error: { description: "the daemon is stopping" } });
  });

  test("a caller that stops reading holds up its stream, and no one else", async () => {
    const { http, seen } = await serve();
    const response = await open(http, WATCH_PATH, post({ app: "flood" }));
    for (let turn = 0; turn < 100; turn++) await ask(http, GET_PATH, post({}));
    expect(seen.produced).toBeLessThan(50);
    response.on("error", () => {}).destroy();
    await expect.poll(() => seen.streams).toBe(0);
  });
});

describe("who may ask", () => {
  test("a token is taken as a bearer or as the Basic password, and never from the query", async () => {
    const { http } = await serve(gateWithToken());
    const status = async (authorization: string) => (await ask(http, GET_PATH, post({}, { authorization }))).status;
    expect(await status("Bearer sesame")).toBe(200);
    expect(await status(`Basic ${btoa("anyone:sesame")}`)).toBe(200);
    expect(await status(`Basic ${btoa("sesame:")}`)).toBe(401);
    const refused = await ask(http, `${GET_PATH}?token=sesame`, post({}));
    expect([refused.status, refused.headers["www-authenticate"]]).toEqual([401, 'Bearer realm="confwire"']);
    expect((await ask(http, "/config/orders/default")).headers["www-authenticate"]).toBe('Basic realm="confwire"');
  });

  test.each([
    ["localhost:9000", 200],
    ["127.0.0.1", 200],
    ["[::1]:7401", 200],
    ["Confwire.Internal.:7401", 200],
    ["other.example:7401", 403],
    ["127.0.0.1.other.example", 403],
    ["localhost.other.example", 403],
    ["other.example@localhost", 403],
  ])("the Host %s gets %i", async (host, status) => {
    const { http } = await serve(access.gate, ["confwire.internal"]);
    expect((await ask(http, GET_PATH, post({}, { host }))).status).toBe(status);
  });

  test("a caller with a token may use any name", async () => {
    const { http } = await serve(gateWithToken());
    const headers = { host: "central.example", origin: "https://central.example", authorization: "Bearer sesame" };
    expect((await ask(http, GET_PATH, post({}, headers))).status).toBe(200);
  });

  test.each<Record<string, string>>([
    { origin: "https://other.example" },
    { origin: "http://127.0.0.1:1" },
    { origin: "null" },
    { "sec-fetch-site": "cross-site" },
    { "sec-fetch-site": "same-site", "sec-fetch-dest": "document" },
  ])("a request with %j neither reads nor writes", async (headers) => {
    const { http, seen } = await serve();
    expect((await ask(http, GET_PATH, post({}, headers))).status).toBe(403);
    expect((await ask(http, "/config/orders/default", { headers })).status).toBe(403);
    expect(seen.requests).toEqual([]);
  });
});

describe("serve --http", () => {
  test("it serves the daemon's operations, masked as on the command line", async () => {
    const daemon = await startDaemon({
      files: { "orders.yml": "db.password: hunter2" },
      args: ["--http-host", "a.test"],
    });
    const answer = await ask(daemon.http, GET_PATH, post({ app: "orders" }, { host: "a.test" }));
    expect(answer.json().properties).toMatchObject([{ name: "db.password", value: "******" }]);
  });

  test("off opens no port", async () => {
    expect((await startDaemon({ args: ["--http", "off"] })).http).toBe("off");
  });

  test("a port in use gives one message, which names the flag", async () => {
    const { http } = await serve();
    const args = ["serve", "--data-dir", directoryWith(), "--listen", "127.0.0.1:0", "--http", http];
    const { status, stderr } = await confwire(args);
    expect(status).toBe(1);
    expect(stderr.match(/already in use/g)).toHaveLength(1);
    expect(stderr).toContain("with --http");
  });
});
