import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { createServer } from "node:net";
import { text } from "node:stream/consumers";
import { describe, expect, onTestFinished, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { autoConfiguration, type Bean, bean, onProperty, property, token } from "../../../sdk/index.js";
import { beansOf, RequestHandler, UpgradeHandler, WebServer, web } from "../../../sdk/starters/web/index.js";
import type { TestAppOptions } from "../../../sdk/testing/index.js";
import { deferred, failureOf, namesOf, settle, startedApp, testApp } from "../../support/container.js";
import { freePort } from "../../support/free-port.js";
import { get, keepAliveAgent, LOOPBACK, open, socketTo } from "../../support/web.js";

const Word = token<string>("word");
const handlerBean = (handler: RequestHandler) => bean("handler", { provides: RequestHandler, create: () => handler });
const sayWord: RequestHandler = (request, response) => response.end(beansOf(request).get(Word));

/** A service whose bean `word` follows the property of that name. */
async function service(beans: Bean[] = [handlerBean(sayWord)], options: TestAppOptions = {}) {
  const disposed: string[] = [];
  const word = bean("word", {
    provides: Word,
    needs: { word: property("word") },
    create({ word = "" }, { onDispose, onStart }) {
      onDispose(() => disposed.push(word));
      onStart(async () => {
        if (word !== "unstartable") return;
        // After the server has opened, so that the rewire fails with the new port already taken.
        await expect.poll(() => app.logged.filter((line) => line.includes("Listening")).length).toBe(2);
        throw new Error("no start");
      });
      return word;
    },
  });
  const properties = { ...LOOPBACK, word: "one", ...options.properties };
  const app = testApp({ autoConfigurations: [web], ...options, beans: [word, ...beans], properties });
  await app.start();
  const set = (changes: object) => app.setProperties(Object.assign(properties, changes));
  return { app, disposed, set, port: app.get(WebServer).port };
}

const refused = { code: "ECONNREFUSED" };

describe("activation", () => {
  test.for([
    ["no bean provides a handler", { beans: [] }],
    ["the app says that it is no web application", { web: false }],
    ["server.port is -1", { properties: { "server.port": -1 } }],
    ["it is excluded", { properties: { "confwire.autoconfigure.exclude": "confwire.web" } }],
  ] as const)("it opens nothing when %s", async ([, options]) => {
    const beans = [handlerBean(sayWord)];
    const app = await startedApp({ autoConfigurations: [web], beans, properties: LOOPBACK, ...options });
    expect(namesOf(app).filter((name) => name !== "handler")).toEqual([]);
  });

  test("it backs off when the user provides the server", async () => {
    const own = bean("own", { provides: WebServer, create: () => ({ port: 1, url: "" }) });
    expect(namesOf((await service([handlerBean(sayWord), own])).app)).toEqual(["word", "handler", "own"]);
  });

  test("it serves a handler that another auto-configuration provides", async () => {
    const other = autoConfiguration("zzz", { beans: [handlerBean(sayWord)] });
    const { app, port } = await service([], { autoConfigurations: [web, other] });
    expect([(await get(port)).body, app.get(WebServer).url]).toEqual(["one", `http://127.0.0.1:${port}`]);
  });

  test("the server comes and goes with its handler", async () => {
    const handler = bean("handler", { provides: RequestHandler, when: [onProperty("on")], create: () => sayWord });
    const port = await freePort();
    const { set } = await service([handler], { properties: { on: true, "server.port": port } });
    await set({ on: false });
    await settle();
    await expect(get(port)).rejects.toMatchObject(refused);
    await set({ on: true, word: "two" });
    expect((await get(port)).body).toBe("two");
  });

  test("a request that comes before every bean has started waits for them", async () => {
    const [port, gate] = [await freePort(), deferred()];
    let warm = false;
    const slow = bean("slow", {
      create: (_, { onStart }) => onStart(() => gate.promise.then(() => (warm = true))),
    });
    const beans = [slow, handlerBean((_, response) => response.end(String(warm)))];
    const app = testApp({ autoConfigurations: [web], beans, properties: { ...LOOPBACK, "server.port": port } });
    const starting = app.start();
    await expect.poll(() => app.logged.join()).toContain("Listening");
    // Node answers this header itself, just before it hands the request on.
    const socket = await socketTo(port);
    socket.write("GET / HTTP/1.1\r\nhost: x\r\nexpect: 100-continue\r\nconnection: close\r\n\r\n");
    await once(socket, "data");
    gate.resolve();
    expect(await text(socket)).toMatch(/\r\ntrue$/);
    await starting;
  });

  test("a change that leaves two handlers is rejected", async () => {
    const rival = bean("rival", { provides: RequestHandler, when: [onProperty("rival")], create: () => sayWord });
    const { set, port } = await service([handlerBean(sayWord), rival]);
    expect((await failureOf(set({ rival: true }))).code).toBe("AMBIGUOUS_BEAN");
    expect((await get(port)).body).toBe("one");
  });
});

describe("requests", () => {
  test("a new handler answers on the connection that the old one used", async () => {
    const handler = bean("handler", {
      provides: RequestHandler,
      needs: { word: Word },
      create:
        ({ word }) =>
        (request, response) =>
          response.end(`${word} ${request.socket.remotePort}`),
    });
    const { port, set } = await service([handler]);
    const agent = keepAliveAgent();
    const { body } = await get(port, "/", { agent });
    await set({ word: "two" });
    expect((await get(port, "/", { agent })).body).toBe(body.replace("one", "two"));
  });

  test("a stream keeps its generation until it ends, while new requests get the next", async () => {
    const gate = deferred();
    const { port, set, disposed } = await service([
      handlerBean((request, response) => {
        if (request.url !== "/stream") return sayWord(request, response);
        response.write("first ");
        void gate.promise.then(() => sayWord(request, response));
      }),
    ]);
    const stream = await open(port, "/stream");
    await set({ word: "two" });
    await set({ word: "three" });
    expect([(await get(port)).body, disposed]).toEqual(["three", ["two"]]);
    gate.resolve();
    expect(await text(stream)).toBe("first one");
    await expect.poll(() => disposed).toEqual(["two", "one"]);
  });

  test("a client that goes away gives up its pins, those of pipelined requests too", async () => {
    let seen = 0;
    const { port, set, disposed, app } = await service([handlerBean(() => seen++)], { drainTimeout: "10m" });
    const socket = await socketTo(port);
    socket.write("GET / HTTP/1.1\r\nhost: x\r\n\r\n".repeat(3));
    await expect.poll(() => seen).toBe(3);
    await set({ word: "two" });
    await settle();
    expect(disposed).toEqual([]);
    socket.destroy();
    await expect.poll(() => disposed).toEqual(["one"]);
    expect(app.logged.join()).not.toMatch(/warn|error/);
  });

  const fail = (response: any) => {
    response.setHeader("content-length", 5000).setHeader("set-cookie", "a=b");
    throw new Error("the password hunter2-hunter2 was refused");
  };
  test.for([
    ["throws", (_: unknown, response: unknown) => fail(response)],
    ["rejects", async (_: unknown, response: unknown) => fail(response)],
  ] as const)("a handler that %s gives a bare 500 and a log line with no secret", async ([, handler]) => {
    const properties = { "db.password": "hunter2-hunter2" };
    const { port, app, set, disposed } = await service([handlerBean(handler)], { properties });
    const { status, body, headers } = await get(port);
    expect([status, body, headers["set-cookie"]]).toEqual([500, "Internal Server Error", undefined]);
    expect(app.logged).toContain("error: A request failed: the password ****** was refused");
    await set({ word: "two" });
    await expect.poll(() => disposed).toEqual(["one"]);
  });

  test("a handler that fails halfway cuts its response off", async () => {
    const gate = deferred();
    const { port } = await service([
      handlerBean(async (_, response) => {
        response.write("half");
        await gate.promise;
      }),
    ]);
    const response = await open(port);
    gate.reject(new Error("too late"));
    await expect(text(response)).rejects.toThrow("aborted");
  });

  test("beansOf says what it wants when it is given something else", async () => {
    for (const other of [undefined, {}, { raw: {} }, { env: undefined }]) {
      expect((await failureOf(() => beansOf(other as IncomingMessage))).code).toBe("INVALID_ARGUMENT");
    }
  });
});

describe("upgrades", () => {
  const sockets = bean("sockets", {
    provides: UpgradeHandler,
    when: [onProperty("sockets")],
    create() {
      const server = new WebSocketServer({ noServer: true });
      return (request, socket, head) => {
        if (request.url === "/fail") throw new Error("no socket");
        const word = beansOf(request).get(Word);
        server.handleUpgrade(request, socket, head, (client) => client.on("message", () => client.send(word)));
      };
    },
  });

  test("a WebSocket outlives rewires and a change of port, holds up neither, and ends with the app", async () => {
    const { port, set, disposed, app } = await service([handlerBean(sayWord), sockets], { drainTimeout: "10m" });
    await set({ sockets: true });
    const client = new WebSocket(`ws://127.0.0.1:${port}`);
    await once(client, "open");
    await set({ word: "two", "server.port": await freePort() });
    await expect.poll(() => disposed).toEqual(["one"]);
    client.send("?");
    expect(String((await once(client, "message"))[0])).toBe("one");
    await Promise.all([app.stop(), once(client, "close")]);
  });

  test("an upgrade handler that throws loses only its own connection", async () => {
    const { port, app } = await service([handlerBean(sayWord), sockets], { properties: { sockets: true } });
    await once(new WebSocket(`ws://127.0.0.1:${port}/fail`), "error");
    expect([(await get(port)).body, app.logged.at(-1)]).toEqual(["one", "error: A request failed: no socket"]);
  });

  test("with no upgrade handler, an offer to upgrade is an ordinary request", async () => {
    const { port, set } = await service([handlerBean(sayWord), sockets], { properties: { sockets: true } });
    await set({ sockets: false });
    expect((await get(port, "/", { headers: { connection: "upgrade", upgrade: "h2c" } })).body).toBe("one");
  });
});

describe("a change of port", () => {
  function gated() {
    const [arrived, gate] = [deferred(), deferred()];
    const handler = handlerBean(async (request, response) => {
      if (request.url === "/slow") await (arrived.resolve(), gate.promise);
      sayWord(request, response);
    });
    return { handler, arrived: arrived.promise, finish: gate.resolve };
  }

  test("the new one opens while the old one drains, and the old one can be taken again meanwhile", async () => {
    const { handler, arrived, finish } = gated();
    const { port, set } = await service([handler]);
    const slow = get(port, "/slow", { agent: keepAliveAgent() });
    await arrived;
    const other = await freePort();
    await set({ "server.port": other, word: "two" });
    expect((await get(other)).body).toBe("two");
    await expect(get(port)).rejects.toMatchObject(refused);
    await set({ "server.port": port, word: "three" });
    expect((await get(port)).body).toBe("three");
    finish();
    expect(await slow).toMatchObject({ body: "one", headers: { connection: "close" } });
    expect((await get(port)).body).toBe("three");
  });

  test("an idle connection to the old one is answered once more, by the current beans, and told to close", async () => {
    const { port, set, disposed } = await service();
    const agent = keepAliveAgent();
    await get(port, "/", { agent });
    await set({ "server.port": await freePort(), word: "two" });
    await expect.poll(() => disposed).toEqual(["one"]);
    expect(await get(port, "/", { agent })).toMatchObject({ body: "two", headers: { connection: "close" } });
  });

  test("a connection to the old one that stays silent is closed after the keep-alive timeout", async () => {
    const { port, set } = await service();
    await set({ "server.keep-alive-timeout": "1s" });
    expect((await get(port, "/", { agent: keepAliveAgent() })).headers["keep-alive"]).toBe("timeout=1");
    const socket = await socketTo(port);
    await get(port);
    await set({ "server.port": await freePort() });
    expect(await text(socket)).toBe("");
  });

  test("one in use is rejected, and the old one stays", async () => {
    const taken = createServer().listen(0, "127.0.0.1");
    onTestFinished(() => void taken.close());
    await once(taken, "listening");
    const { port: takenPort } = taken.address() as { port: number };
    const { port, set, app } = await service();
    const { message } = await failureOf(set({ "server.port": takenPort, word: "two" }));
    expect(message).toContain(`Cannot listen on 127.0.0.1:${takenPort}: the port is in use.\nSet server.port`);
    expect([(await get(port)).body, app.get(WebServer).port]).toEqual(["one", port]);
  });

  test("the same port moves to another address and back, with a request under way", async () => {
    const { handler, arrived, finish } = gated();
    const { port, set, app } = await service([handler]);
    const slow = get(port, "/slow");
    await arrived;
    await set({ "server.port": port, "server.address": "0.0.0.0", word: "two" });
    expect([(await get(port)).body, app.get(WebServer).url]).toEqual(["two", `http://localhost:${port}`]);
    await set({ "server.address": "127.0.0.1", word: "three" });
    finish();
    expect([(await get(port)).body, (await slow).body]).toEqual(["three", "one"]);
  });

  test("a port that was taken over is given back when another bean fails the rewire", async () => {
    const { port, set, app } = await service();
    expect((await failureOf(set({ "server.port": port, word: "unstartable" }))).bean).toBe("word");
    expect([(await get(port)).body, app.get(WebServer).port]).toEqual(["one", port]);
  });

  test("changes that overtake each other end on the last one's port alone", async () => {
    const { port, set } = await service();
    const other = await freePort();
    const changes: Promise<void>[] = [];
    for (let at = 0; at < 20; at++) {
      changes.push(set({ "server.port": at % 2 ? other : port, word: String(at) }));
      await settle();
    }
    await Promise.all(changes);
    expect((await get(other)).body).toBe("19");
    await expect(get(port)).rejects.toMatchObject(refused);
  });
});

describe("stopping", () => {
  test("it finishes what is under way, and answers a request that crossed the stop", async () => {
    const gate = deferred();
    const { port, app, disposed } = await service([
      handlerBean(async (request, response) => {
        if (request.url === "/slow") await (response.write("slow "), gate.promise);
        sayWord(request, response);
      }),
    ]);
    const agent = keepAliveAgent();
    const slow = await open(port, "/slow", { agent });
    await get(port, "/", { agent });
    const stopping = app.stop();
    expect(await get(port, "/", { agent })).toMatchObject({ body: "one", headers: { connection: "close" } });
    await expect(get(port)).rejects.toMatchObject(refused);
    expect(disposed).toEqual([]);
    gate.resolve();
    expect(await text(slow)).toBe("slow one");
    await stopping;
    expect(disposed).toEqual(["one"]);
  });

  test("a stream that never ends is cut at drainTimeout", async () => {
    const { port, app } = await service([handlerBean((_, response) => response.write("."))], { drainTimeout: 50 });
    const endless = expect(text(await open(port))).rejects.toThrow("aborted");
    await app.stop();
    await endless;
  });

  test("many apps share one signal listener, and the last takes it away", async () => {
    const before = process.listenerCount("SIGTERM");
    const services = await Promise.all(Array.from({ length: 12 }, () => service()));
    await Promise.all(services.slice(1).map(({ app }) => app.stop()));
    expect(process.listenerCount("SIGTERM")).toBe(before + 1);
    await services[0]!.app.stop();
    expect(process.listenerCount("SIGTERM")).toBe(before);
  });
});
