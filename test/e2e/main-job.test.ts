import { join } from "node:path";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { constantRequests } from "../support/constant-requests.js";
import { type DaemonOptions, startDaemon } from "../support/daemon.js";
import { saveFile } from "../support/directory.js";
import { type Etcd, startEtcd } from "../support/etcd.js";
import { TestProcess } from "../support/process.js";

const KEY = "/confwire/config/orders/";
const ordersYml = (type: string, greeting = "from the file") =>
  `cache:\n  type: ${type}\n  redis.url: redis://cache-1\nshop.greeting: ${greeting}\n`;

let etcd: Etcd;
beforeAll(async () => {
  etcd = await startEtcd();
});
beforeEach(() => etcd.etcdctl(["del", "--prefix", "/confwire/config/"]).then(() => {}));
afterAll(() => etcd.stop());

async function startEverything(options: DaemonOptions = {}) {
  const daemon = await startDaemon({ etcd: etcd.url, files: { "orders.yml": ordersYml("memory") }, ...options });
  const service = new TestProcess(process.execPath, [join(import.meta.dirname, "orders-service.mjs")], {
    env: { CONFWIRE_ADDRESS: daemon.address },
  });
  const requests = constantRequests((await service.record("serving")).url);
  await expect.poll(requests.latest).toBeDefined();
  /** Makes the edit, and gives the service's next report of that kind. */
  const after = async (kind: string, edit: () => unknown) => {
    const from = service.lines.length;
    await edit();
    return service.record(kind, from);
  };
  return { daemon, service, requests, after };
}

test("etcdctl put swaps a bean and its dependents under constant requests, and del falls back to the file", async () => {
  const { service, requests, after } = await startEverything();

  for (let round = 0; round < 5; round++) {
    expect(await after("applied", () => etcd.etcdctl(["put", `${KEY}cache.type`, "redis"]))).toMatchObject({
      changedKeys: ["cache.type"],
      added: ["redisCache"],
      replaced: ["orders"],
      removed: ["memoryCache"],
    });
    await expect.poll(requests.latest).toMatchObject({ kind: "redis", url: "redis://cache-1" });
    expect(await after("applied", () => etcd.etcdctl(["del", `${KEY}cache.type`]))).toMatchObject({
      added: ["memoryCache"],
      removed: ["redisCache"],
    });
    await expect.poll(requests.latest).toMatchObject({ kind: "memory" });
  }

  expect((await requests.stop()).failures).toEqual([]);
  await expect.poll(() => service.records.filter(({ msg }) => msg === "disposed").length).toBe(10);
});

test("a transaction that changes two keys is one rewire, and no request sees half of it", async () => {
  const { service, requests, after } = await startEverything();

  await after("applied", () => etcd.txn({ [`${KEY}cache.type`]: "redis", [`${KEY}shop.greeting`]: "from etcd" }));
  await expect.poll(requests.latest).toMatchObject({ kind: "redis" });

  const { answers, failures } = await requests.stop();
  expect(service.records.filter(({ msg }) => msg === "applied")).toMatchObject([
    { changedKeys: ["cache.type", "shop.greeting"] },
  ]);
  expect(new Set(answers.map(({ kind, greeting }) => `${kind} ${greeting}`))).toEqual(
    new Set(["memory from the file", "redis from etcd"]),
  );
  expect(failures).toEqual([]);
});

test("a file edit rewires too; the environment outranks files, and etcd outranks both", async () => {
  const { daemon, requests, after } = await startEverything({ env: { SHOP_GREETING: "from the environment" } });
  expect(requests.latest().greeting).toBe("from the environment");

  const edit = await after("applied", () => saveFile(join(daemon.config, "orders.yml"), ordersYml("redis", "edited")));
  expect(edit).toMatchObject({ changedKeys: ["cache.type"], added: ["redisCache"], replaced: ["orders"] });
  await expect.poll(requests.latest).toMatchObject({ kind: "redis", greeting: "from the environment" });

  await etcd.etcdctl(["put", `${KEY}shop.greeting`], "from etcd\n");
  await expect.poll(requests.latest).toMatchObject({ greeting: "from etcd" });
  await etcd.etcdctl(["del", `${KEY}shop.greeting`]);
  await expect.poll(requests.latest).toMatchObject({ greeting: "from the environment" });
  expect((await requests.stop()).failures).toEqual([]);
});

test.each([
  [
    "a value that fails validation",
    "cache.redis.pool-size",
    "many",
    "INVALID_PROPERTY",
    /store key \/confwire\/config\/orders\/cache\.redis\.pool-size.*"many"/,
  ],
  ["a create that throws", "cache.redis.url", "redis://unreachable", "CREATE_FAILED", /ECONNREFUSED/],
])(
  "%s leaves the old beans serving, and the daemon logs who rejected what and why",
  async (_, key, value, code, reason) => {
    const { daemon, requests, after } = await startEverything();

    const edits = { [`${KEY}cache.type`]: "redis", [KEY + key]: value, [`${KEY}shop.greeting`]: "never served" };
    expect(await after("rejected", () => etcd.txn(edits))).toMatchObject({ code });
    expect(await daemon.record("instance rejected an update")).toMatchObject({
      app: "orders",
      instance: "orders-1",
      changedKeys: expect.arrayContaining([key]),
      bean: "redisCache",
      code,
      reason: expect.stringMatching(reason),
    });
    const served = requests.count();
    await expect.poll(requests.count).toBeGreaterThan(served + 20);

    await after("applied", () => etcd.txn({ [KEY + key]: undefined, [`${KEY}shop.greeting`]: undefined }));
    await expect.poll(requests.latest).toMatchObject({ kind: "redis" });
    const { answers, failures } = await requests.stop();
    expect(new Set(answers.map(({ greeting }) => greeting))).toEqual(new Set(["from the file"]));
    expect(failures).toEqual([]);
  },
);

test("a broken file or store document leaves the service on its last good values", async () => {
  const { daemon, service, requests, after } = await startEverything();
  await after("applied", () => etcd.etcdctl(["put", "/confwire/config/orders.yml", "shop.greeting: from a document"]));

  saveFile(join(daemon.config, "orders.yml"), "cache:\n\ttype: redis\n");
  await daemon.line(/orders\.yml:2:\d+.*tab/i);
  await etcd.etcdctl(["put", "/confwire/config/orders.yml", "shop: [unclosed"]);
  await daemon.line(/store key \/confwire\/config\/orders\.yml:1:/);

  // Its arrival shows that nothing else was on its way.
  expect(await after("applied", () => etcd.etcdctl(["put", `${KEY}marker`, "1"]))).toMatchObject({
    changedKeys: ["marker"],
  });
  expect(service.records.filter(({ msg }) => msg === "applied")).toHaveLength(2);
  await expect.poll(requests.latest).toEqual({ kind: "memory", greeting: "from a document" });
  expect((await requests.stop()).failures).toEqual([]);
});

test("on SIGTERM the daemon exits with 0, the service keeps serving, and it catches up with the next daemon", async () => {
  const { daemon, service, requests, after } = await startEverything();

  expect(await daemon.stop()).toBe(0);
  await etcd.etcdctl(["put", `${KEY}cache.type`, "redis"]);
  expect(await after("applied", () => daemon.startAgain())).toMatchObject({ changedKeys: ["cache.type"] });

  expect((await requests.stop()).failures).toEqual([]);
  expect(await service.stop()).toBe(0);
});
