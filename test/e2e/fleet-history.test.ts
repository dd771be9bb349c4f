import { randomBytes } from "node:crypto";
import { hostname } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { confwire, startDaemon } from "../support/daemon.js";
import { directoryWith } from "../support/directory.js";
import { clientOf, keysUnder, quiet, startCommand, startFleet } from "../support/fleet.js";
import { etcdForTest, openTestStore, put, textOf } from "../support/store.js";

const valuesIn = (changes: any[]) =>
  changes.map(({ edits }) => edits.map(({ after }: any) => after?.text ?? null).join());

test.for(["etcd", "embedded"] as const)(
  "history tells who changed what, and rollback undoes it (%s)",
  async (store) => {
    const { daemons, services } = await startFleet(store);
    const [a, b, c] = daemons;
    const client = clientOf(c);
    const pools = () => new Set(services.map((service) => `${service.pool().host} ${service.pool().size}`));
    expect((await a.run("rollback", "orders")).stderr).toContain("orders has no change to undo");

    const first = (await a.run("set", "orders", "pool.size=6", "--message", "Black Friday", "--json")).json();
    await client.change({ "pool.size": "7", "pool.host": "replica" });
    await client.change({ "pool.size": "8" });
    expect((await client.change({ "pool.host": "dead" })).outcome).toBe("reverted");
    const { changes } = (await b.run("history", "orders", "--json")).json();
    expect(changes.map(({ kind }: any) => kind)).toEqual(["revert", "edit", "edit", "edit", "edit"]);
    expect(changes[3].edits).toMatchObject([
      { before: "6", after: "7" },
      { before: null, after: "replica" },
    ]);
    expect(changes[4]).toMatchObject({ id: first.id, message: "Black Friday", keys: ["pool.size"] });
    expect(changes[4].author).toContain(`@${hostname()}`);
    expect(Math.abs(Date.parse(changes[4].time) - Date.now())).toBeLessThan(600_000);

    // The reverted change and its revert cancel out.
    expect((await b.run("rollback", "orders", "--json")).json().outcome).toBe("applied");
    expect(pools()).toEqual(new Set(["replica 7"]));
    expect((await a.run("rollback", "orders", "--to", first.id)).status).toBe(0);
    expect(pools()).toEqual(new Set(["db 6"]));
    expect((await client.change({}, { rollback: { to: changes[1].id } })).outcome).toBe("reverted");
    await expect(client.change({}, { rollback: { to: "nope" } })).rejects.toMatchObject({ code: "NOT_FOUND" });

    await a.stop();
    expect(await clientOf(await a.startAgain()).history()).toHaveLength(9);
  },
);

test("edits made straight in etcd are recorded once each, through the recorder's death and a compaction", async () => {
  const { etcd, daemons } = await startFleet("etcd", 0);
  const { store } = await openTestStore({ url: etcd.url });
  const mark = async () => JSON.parse(String((await store.get("fleet/board/recorded/orders"))?.value ?? "{}"));
  const recorded = async (revision: number) => {
    await expect.poll(mark).toMatchObject({ revision });
    return JSON.parse(String((await store.get(`fleet/daemons/${(await mark()).daemon}`))!.value)).name;
  };

  await etcd.etcdctl(["put", "/confwire/config/orders/n", "first"]);
  await clientOf(daemons[0]).change({ other: "set" });
  await etcd.txn({ "/confwire/config/orders/n": undefined, "/confwire/config/billing/n": "b" });
  const name = await recorded(await put(store, { "config/orders.yml": "db:\n  password: hunter2\n" }));

  const recorder = daemons.find(({ address }) => name.includes(address))!;
  await put(store, { "config/orders/n": "before" });
  await recorder.kill();
  expect(await recorded(await put(store, { "config/orders/n": "after" }))).not.toBe(name);
  await etcd.compact();
  const late = clientOf(await startDaemon({ etcd: etcd.url }));
  const changes = await late.history();
  expect(valuesIn(changes)).toEqual(["after", "before", "db.password=******", "", "set", "first"]);
  expect(changes[0]).toMatchObject({ author: "etcd", kind: "direct", edits: [{ before: { text: "before" } }] });
  expect(await clientOf(daemons.find((daemon) => daemon !== recorder)!).history()).toEqual(changes);
  await expect.poll(async () => valuesIn(await late.history("billing"))).toEqual(["b"]);

  await put(store, { "config/orders/n": "slip" });
  await expect.poll(() => late.value("n")).toBe("slip");
  await late.change({}, { rollback: {} });
  expect(await late.value("n")).toBe("after");

  const [before, began] = [await etcd.revision(), Date.now()];
  let last = 0;
  for (let at = 0; at < 1500; at += 50) {
    const writes = Array.from({ length: 50 }, (_, lane) =>
      put(store, { [`config/orders/k${lane}`]: String(at + lane) }),
    );
    last = Math.max(...(await Promise.all(writes)));
  }
  await recorded(last);
  // The recorder writes twice a second at most, and prunes.
  expect((await quiet(etcd)) - before - 1500).toBeLessThan(5 + (Date.now() - began) / 250);
  const kept = valuesIn(await late.history());
  expect(new Set(kept)).toEqual(new Set(Array.from({ length: 1000 }, (_, at) => String(500 + at))));
  expect(await keysUnder(etcd, "history/orders/")).not.toContainEqual(expect.stringContaining(changes[4]!.id));
});

test("records that are garbage or newer are passed over and left alone", async () => {
  const { etcd, daemons } = await startFleet("etcd", 3);
  const newer = JSON.stringify({ format: 2, changes: [], app: "orders" });
  const strays = {
    "/confwire/fleet/board/questions/x": "{",
    "/confwire/fleet/board/rollouts/billing": newer,
    "/confwire/fleet/board/recorded/orders": "null",
    "/confwire/fleet/instances/orders/x": JSON.stringify({ format: 1, groups: [7] }),
    "/confwire/fleet/daemons/x": JSON.stringify({ format: 1, gzip: "AAAA" }),
    "/confwire/history/orders/x": newer,
  };
  await etcd.txn(strays);
  const client = clientOf(daemons[0]);

  expect((await client.change({ "pool.size": "6" })).outcome).toBe("applied");
  expect(await client.status()).toMatchObject({ instances: { length: 3 }, problems: [], rollouts: [] });
  expect(await client.history()).toHaveLength(1);
  expect(await keysUnder(etcd, "")).toEqual(expect.arrayContaining(Object.keys(strays)));
});

test("an export moves a store byte for byte, and an import that was cut short is safe to repeat", async () => {
  const big = randomBytes(1_000_000).toString("base64");
  const values = {
    ...Object.fromEntries(Array.from({ length: 2000 }, (_, at) => [`config/app${at % 3}/key${at}`, `${at}`])),
    "config/orders/db.password": "hunter2\n",
    "config/orders/sealed": "{cipher}AAAA",
    "config/orders,prod.yml": "# a comment\na: 1.10\n",
    "config/orders/max_size": "earlier",
    "config/stray": "\u001b\u2028",
  };
  const source = await openTestStore();
  for (const rest = Object.entries(values); rest.length > 0; )
    await put(source.store, Object.fromEntries(rest.splice(0, 100)));
  await put(source.store, { "config/orders/big": big, "config/orders/max-size": "later" });
  await source.store.commit({ edits: [{ key: "config/orders/binary", value: Buffer.of(0xff, 0) }] });
  const { entries } = await source.store.list("config/");
  await source.close();
  const etcd = await etcdForTest();
  const [from, to] = await Promise.all([startDaemon({ dataDir: source.dataDir }), startDaemon({ etcd: etcd.url })]);
  const { store } = await openTestStore({ url: etcd.url });
  const exported = (await from.run("store", "export")).stdout;
  const directory = directoryWith({ "all.json": exported, "cut.json": exported.slice(0, -100) });

  const cut = await to.run("store", "import", join(directory, "cut.json"));
  expect([cut.status, await keysUnder(etcd, "config/")]).toEqual([1, []]);
  const interrupted = startCommand(to, "store", "import", join(directory, "all.json"));
  await new Promise((resolve) => store.watch("config/", ({ edits }) => edits.length > 0 && resolve(to.kill())));
  expect([await interrupted.exited, interrupted.stderr]).toEqual([1, expect.stringContaining("safe to repeat")]);
  const again = await to.startAgain();
  const repeated = await confwire(["store", "import", "--json", "--address", again.address], { input: exported });
  expect(repeated.json().unchanged).toBeGreaterThan(0);

  const moved = (await store.list("config/")).entries;
  expect(textOf(moved)).toEqual(textOf(entries));
  expect((await store.get("config/orders/binary"))!.value).toEqual(Buffer.of(0xff, 0));
  const client = clientOf(again);
  expect(await client.value("maxSize")).toBe("later");
  // Its old and new values are together larger than etcd takes in one request.
  await client.change({ big: randomBytes(1_000_000).toString("base64") });
  await client.change({}, { rollback: {} });
  expect((await client.value("big")) === big).toBe(true);
});

test.each(["a wipe", "a deletion of every key", "two deletions"])(
  "after %s, changes are refused until the store is accepted, and the last good content can be put back",
  async (how) => {
    const { etcd, daemons, services } = await startFleet("etcd", 3);
    const clients = daemons.map((daemon) => clientOf(daemon));
    await clients[0]!.change({ "pool.size": "6" });
    await (how === "a wipe" ? etcd.wipe() : etcd.etcdctl(["del", "--prefix", "/confwire/"]));
    const wiped = { source: "store", message: expect.stringContaining("wiped") };
    await expect.poll(async () => (await clients[0]!.status()).problems).toMatchObject([wiped, wiped, wiped]);
    await expect(clients[1]!.change({ "pool.size": "7" })).rejects.toThrow("confwire store accept");
    if (how === "two deletions") {
      await expect.poll(async () => (await keysUnder(etcd, "fleet/instances/")).length).toBe(3);
      await etcd.etcdctl(["del", "--prefix", "/confwire/"]);
    }

    const input = (await daemons[0].run("store", "export")).stdout;
    expect((await confwire(["store", "import", "--address", daemons[1].address], { input })).status).toBe(0);
    expect((await daemons[2].run("store", "accept", "--json")).json()).toEqual({ accepted: true });
    await expect.poll(async () => (await clients[0]!.status()).problems).toEqual([]);
    expect(services.map(({ hosts }) => hosts.length)).toEqual([2, 2, 2]);
    await expect.poll(clients[0]!.states).toEqual({ i01: "applied", i02: "applied", i03: "applied" });
    expect((await clients[1]!.change({ "pool.size": "7" })).outcome).toBe("applied");
    expect(services.map((service) => service.pool().size)).toEqual([7, 7, 7]);
  },
);
