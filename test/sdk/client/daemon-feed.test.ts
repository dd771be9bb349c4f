import { once } from "node:events";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bean, createApp, property, setting, token } from "../../../sdk/index.js";
import { startDaemon } from "../../support/daemon.js";
import { directoryWith, saveFile } from "../../support/directory.js";
import { newInstance, nextEvent, SILENT, startInstance } from "../../support/instance.js";
import { afterThisTest, TestProcess } from "../../support/process.js";

const Size = token<number>("size");
const sized = bean("sized", {
  provides: Size,
  needs: { size: property("pool.size", setting.integer()) },
  create: ({ size }) => size,
});
const files = { "orders.yml": "pool.size: 1\n" };

/** A daemon that has run and stopped, so that its address is free. */
async function stoppedDaemon() {
  const daemon = await startDaemon({ files });
  await daemon.stop();
  return daemon;
}

describe("starting", () => {
  test("waits for a daemon that is not up yet", async () => {
    const daemon = await stoppedDaemon();
    const app = newInstance(daemon.address, { beans: [sized] });
    await Promise.all([app.start(), daemon.startAgain()]);
    expect(app.get(Size)).toBe(1);
  });

  test("warns that it is still waiting, and why", async () => {
    const daemon = await stoppedDaemon();
    const warnings: string[] = [];
    const logger = { ...SILENT, warn: (_: object, message: string) => warnings.push(message) };
    const starting = newInstance(daemon.address, { logger }).start();
    await expect.poll(() => warnings).toEqual([expect.stringMatching(/still waiting.*cannot reach.*confwire serve/)]);
    await Promise.all([starting, daemon.startAgain()]);
  });

  test("gives up at startTimeout, naming the address and what to do", async () => {
    const { address } = await stoppedDaemon();
    await expect(newInstance(address, { startTimeout: "2s" }).start()).rejects.toMatchObject({
      code: "START_TIMEOUT",
      message: expect.stringMatching(new RegExp(`2000 ms: cannot reach the daemon at ${address}.*\\n.*confwire serve`)),
    });
  });

  test("gives up on a port that accepts and says nothing, and hangs up", async () => {
    const sockets: Socket[] = [];
    const silent = createServer((socket) => {
      sockets.push(socket.on("error", () => {}).resume());
      afterThisTest(() => socket.destroy());
    }).listen(0, "127.0.0.1");
    afterThisTest(() => void silent.close());
    await once(silent, "listening");
    const app = newInstance(`127.0.0.1:${(silent.address() as any).port}`, { startTimeout: "2s" });
    await expect(app.start()).rejects.toMatchObject({
      code: "START_TIMEOUT",
      message: expect.stringContaining("does not answer"),
    });
    await expect.poll(() => sockets.map(({ closed }) => closed)).toEqual([true]);
  });

  test("is ended by stop", async () => {
    const app = newInstance((await stoppedDaemon()).address);
    const refused = expect(app.start()).rejects.toMatchObject({ code: "NOT_RUNNING" });
    await app.stop();
    await refused;
  });

  test("fails on a view that it rejects, and the daemon still hears why, but not the service's own variable", async () => {
    const daemon = await startDaemon({ files });
    const app = newInstance(daemon.address, { beans: [sized], env: { POOL_SIZE: "private-text" } });
    await expect(app.start()).rejects.toMatchObject({
      code: "INVALID_PROPERTY",
      message: expect.stringContaining("private-text"),
    });
    const { reason } = await daemon.record("instance rejected an update");
    expect(reason).toContain("variable POOL_SIZE");
    expect(reason).not.toContain("private-text");
  });

  test.each([
    [{ address: "http://127.0.0.1:7400" }, /HOST:PORT with no scheme/],
    [{ name: "my orders" }, /not the name of an application/],
    [{ profiles: ["a,b"] }, /not the name of a profile/],
    [{ startTimeout: "soon" }, /startTimeout/],
  ])("refuses %j at once", (options, message) => {
    expect(() => createApp({ name: "orders", ...options })).toThrow(message);
  });

  test("needs no daemon with address: false", async () => {
    const app = createApp({
      name: "orders",
      address: false,
      beans: [sized],
      defaults: { pool: { size: 2 } },
      env: { POOL_SIZE: "3" },
    });
    await app.start();
    expect(app.get(Size)).toBe(3);
    await app.stop();
  });
});

test("it reconnects by itself, and converges on a view from which a key has gone", async () => {
  const daemon = await startDaemon({ files: { "orders.yml": "pool.size: 1\nextra: x\n" } });
  const app = await startInstance(daemon.address, { beans: [sized] });
  const [disconnected, connected, applied] = [
    nextEvent(app, "disconnected"),
    nextEvent(app, "connected"),
    nextEvent(app, "applied"),
  ];

  await daemon.kill();
  await disconnected;
  expect(app.get(Size)).toBe(1);
  saveFile(join(daemon.config, "orders.yml"), "pool.size: 2\n");
  await daemon.startAgain();

  await connected;
  expect(await applied).toMatchObject({ changedKeys: ["extra", "pool.size"], replaced: ["sized"] });
  expect(app.get(property("extra"))).toBeUndefined();
});

test("a placeholder reads the service's variables first and the daemon's next, and profiles come from its variables", async () => {
  const daemon = await startDaemon({
    files: { "orders.yml": "db.url: ${DB_HOST:db}/${DB_NAME}/${OWN_ONLY}\n", "orders-eu.yml": "region: eu\n" },
    env: { DB_HOST: "daemon-host", DB_NAME: "daemon-name" },
  });
  const app = await startInstance(daemon.address, {
    env: { DB_HOST: "own-host", OWN_ONLY: "own", SPRING_PROFILES_ACTIVE: "eu" },
  });
  expect([app.get(property("db.url")), app.get(property("region"))]).toEqual(["own-host/daemon-name/own", "eu"]);
});

test("a view larger than gRPC's 4 MiB limit arrives whole, as one update", async () => {
  const text = (value: string) => Array.from({ length: 6000 }, (_, n) => `k${n}=${value.repeat(1000)}\n`).join("");
  const daemon = await startDaemon({ files: { "orders.properties": text("a") } });
  const app = await startInstance(daemon.address);
  const applied = nextEvent(app, "applied");
  saveFile(join(daemon.config, "orders.properties"), text("b"));
  expect((await applied).changedKeys).toHaveLength(6000);
});

test("after stop, nothing keeps the process alive", async () => {
  const daemon = await startDaemon({ files });
  const script = `import { createApp } from "confwire"; const app = createApp({ name: "orders" }); await app.start(); await app.stop();`;
  const service = new TestProcess(process.execPath, ["--input-type=module", "-e", script], {
    env: { CONFWIRE_ADDRESS: daemon.address },
  });
  expect([await service.exited, service.stderr]).toEqual([0, ""]);
});

describe("cacheFile", () => {
  async function withCache() {
    const daemon = await startDaemon({ files });
    const options = { beans: [sized], cacheFile: join(directoryWith(), "state", "cache.json") };
    const app = await startInstance(daemon.address, {
      ...options,
      env: { OWN_VALUE: "stays-here" },
      defaults: { "own.value": "" },
    });
    const save = (text: string) => saveFile(join(daemon.config, "orders.yml"), text);
    return { daemon, options, app, save };
  }

  test("starts a service while the daemon is down, which then catches up", async () => {
    const { daemon, options, app, save } = await withCache();
    await app.stop();
    await daemon.stop();
    expect(statSync(options.cacheFile).mode & 0o777).toBe(0o600);
    expect(readFileSync(options.cacheFile, "utf8")).not.toContain("stays-here");

    const restarted = await startInstance(daemon.address, options);
    expect(restarted.get(Size)).toBe(1);
    save("pool.size: 2\n");
    await daemon.startAgain();
    await expect.poll(() => restarted.get(Size)).toBe(2);
  });

  test("starts a service that rejects the current view on what it last applied, and it reports rejected", async () => {
    const { daemon, options, app, save } = await withCache();
    const rejected = nextEvent(app, "rejected");
    save("pool.size: many\n");
    await rejected;
    await app.stop();

    const restarted = await startInstance(daemon.address, { ...options, instanceId: "restarted" });
    expect(restarted.get(Size)).toBe(1);
    expect(await daemon.record(({ instance }) => instance === "restarted")).toMatchObject({ code: "INVALID_PROPERTY" });
    save("pool.size: 3\n");
    await expect.poll(() => restarted.get(Size)).toBe(3);
  });

  test.each([
    ["damaged", (text: string) => text.slice(0, 40), /damaged/],
    ["from a newer SDK", (text: string) => text.replace('"format":1', '"format":2'), /newer than this SDK/],
    [
      "another application's",
      (text: string) => text.replace('"app":"orders"', '"app":"billing"'),
      /another application/,
    ],
  ])("is not used, with a warning, when it is %s", async (_, spoil, warning) => {
    const { daemon, options, app } = await withCache();
    await app.stop();
    await daemon.stop();
    writeFileSync(options.cacheFile, spoil(readFileSync(options.cacheFile, "utf8")));

    const warnings: string[] = [];
    const logger = { ...SILENT, warn: (__: object, message: string) => void warnings.push(message) };
    await expect(newInstance(daemon.address, { ...options, logger, startTimeout: 100 }).start()).rejects.toMatchObject({
      code: "START_TIMEOUT",
    });
    expect(warnings).toEqual([expect.stringMatching(warning)]);
  });
});
