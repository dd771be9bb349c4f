import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { EtcdStore } from "../../../daemon/store/etcd/etcd-store.js";
import type { StoreContent } from "../../../daemon/store/store-content.js";
import { directoryWith } from "../../support/directory.js";
import { ETCD_USERS } from "../../support/etcd.js";
import { etcdForTest, openTestStore, proxyForTest, put, textOf } from "../../support/store.js";

const KEY = "/confwire/config/orders/a";
const WIPED = /wiped or replaced.*last good content.*confwire store accept/;

const valueIn = (content: StoreContent) => content.entries.get("config/orders/a")?.value.toString();

async function open(options: Parameters<typeof openTestStore>[0]) {
  const opened = await openTestStore(options);
  await opened.content.ready;
  return opened;
}

async function etcdWithContent(options = {}) {
  const etcd = await etcdForTest(options);
  await etcd.txn({ [KEY]: "good" });
  return etcd;
}

describe("while etcd is down", () => {
  test("the content stays, is marked stale once, and catches up", async () => {
    const etcd = await etcdWithContent();
    const { content } = await open({ url: etcd.url });
    const problems: unknown[] = [];
    content.onProblem(() => problems.push(content.problem?.source));
    await etcd.kill();
    await expect
      .poll(() => content.problem?.message)
      .toMatch(/^Cannot reach etcd at http.*ECONNREFUSED.*stale.*--etcd/);
    expect(valueIn(content)).toBe("good");
    await etcd.start();
    await etcd.txn({ [KEY]: "new" });
    await expect.poll(() => valueIn(content)).toBe("new");
    expect([problems[0], problems.at(-1)]).toEqual(["store", undefined]);
  });

  test("a daemon starts from its private copy, which follows each change", async () => {
    const etcd = await etcdWithContent();
    const { dataDir } = await open({ url: etcd.url });
    const file = join(dataDir, readdirSync(dataDir)[0]!);
    await etcd.txn({ [KEY]: "latest" });
    await expect.poll(() => readFileSync(file, "utf8")).toContain("latest");
    expect(statSync(file).mode & 0o777).toBe(0o600);
    await etcd.kill();
    const { content } = await open({ url: etcd.url, dataDir });
    expect(valueIn(content)).toBe("latest");
    expect(content.problem?.message).toContain("may be stale");
  });

  test("a daemon with a copy does not wait for every silent member in turn", async () => {
    const etcd = await etcdWithContent();
    const proxies = await Promise.all([1, 2, 3].map(() => proxyForTest(etcd.url)));
    const url = proxies.map((proxy) => proxy.url).join();
    const { dataDir, close } = await open({ url });
    await close();
    for (const proxy of proxies) proxy.silence();
    const { content, logs } = await open({ url, dataDir, timings: { call: 300 } });
    expect([valueIn(content), logs[0]]).toEqual(["good", expect.stringMatching(/has not answered yet.*stale/)]);
  });

  test("a daemon is not ready with no copy, a damaged one, or that of another prefix or cluster", async () => {
    const etcd = await etcdWithContent();
    const otherCluster = await proxyForTest(etcd.url);
    const [intact, cut] = [await open({ url: etcd.url }), await open({ url: etcd.url })];
    await Promise.all([intact.close(), cut.close()]);
    const file = join(cut.dataDir, readdirSync(cut.dataDir)[0]!);
    writeFileSync(file, `${readFileSync(file, "utf8").split("\n")[0]}\n`);
    await etcd.kill();

    const daemons = await Promise.all(
      [
        {},
        { dataDir: cut.dataDir },
        { dataDir: intact.dataDir, prefix: "/other/" },
        { dataDir: intact.dataDir, url: otherCluster.url },
      ].map((options) => openTestStore({ url: etcd.url, ...options })),
    );
    let ready = 0;
    for (const { content } of daemons) void content.ready.then(() => ready++);
    for (const { content } of daemons) await expect.poll(() => content.problem?.message).toContain("nothing is served");
    expect(ready).toBe(0);
    expect(daemons[1]!.logs[0]).toMatch(/last-good-.*damaged/);
    await etcd.start();
    await expect.poll(() => ready).toBe(4);
    expect(daemons.map(({ content }) => valueIn(content))).toEqual(["good", "good", undefined, "good"]);
  });
});

describe("the data directory", () => {
  test("is not served from while etcd answers", async () => {
    const etcd = await etcdWithContent();
    const { dataDir, close } = await open({ url: etcd.url });
    await close();
    await etcd.txn({ [KEY]: "new" });
    expect(valueIn((await open({ url: etcd.url, dataDir })).content)).toBe("new");
  });

  test("may be shared by several daemons", async () => {
    const etcd = await etcdForTest();
    const dataDir = directoryWith();
    const daemons = await Promise.all([1, 2, 3].map(() => open({ url: etcd.url, dataDir })));
    for (let n = 1; n <= 50; n++) await put(daemons[0]!.store, { "config/orders/a": `${n}` });
    for (const { content } of daemons) await expect.poll(() => valueIn(content)).toBe("50");
    await Promise.all(daemons.map(({ close }) => close()));
    await etcd.kill();
    expect(readdirSync(dataDir)).toHaveLength(1);
    expect(valueIn((await open({ url: etcd.url, dataDir })).content)).toBe("50");
    expect(daemons.flatMap(({ logs }) => logs)).toEqual([]);
  });

  test("of a sidecar holds only its own application's configuration and the shared one", async () => {
    const etcd = await etcdForTest();
    const own = ["application/a", "orders,prod.yml", "orders,prod/a", "orders.yml", "orders/a"].map(
      (key) => `config/${key}`,
    );
    const others = ["orders-admin/a", "orders.eu/a", "orders.eu.yml", "orders.yml/a", "users/orders/a"].map(
      (key) => `config/${key}`,
    );
    const all = Object.fromEntries([...own.map((key) => [key, "own"]), ...others.map((key) => [key, "foreign"])]);
    const central = await open({ url: etcd.url });
    await put(central.store, all);
    const { content, dataDir, close } = await open({ url: etcd.url, apps: ["orders"] });
    await put(central.store, all);
    const revision = await put(central.store, { "config/users/b": "foreign" });
    await expect.poll(() => content.revision).toBe(revision);
    expect([...content.entries.keys()]).toEqual(own);
    expect(content.identity).toBe(central.content.identity);
    await close().then(etcd.kill);
    expect(readFileSync(join(dataDir, readdirSync(dataDir)[0]!), "utf8")).not.toContain("foreign");
    const unlimited = await openTestStore({ url: etcd.url, dataDir });
    await expect.poll(() => unlimited.content.problem?.message).toContain("nothing is served");
  });

  test("that cannot be written costs one warning and nothing else", async () => {
    const etcd = await etcdWithContent();
    const dataDir = join(directoryWith(), "a-file");
    writeFileSync(dataDir, "");
    const { content, logs, close } = await open({ url: etcd.url, dataDir });
    await etcd.txn({ [KEY]: "new" });
    await expect.poll(() => valueIn(content)).toBe("new");
    await close();
    expect(logs).toEqual([expect.stringMatching(/Cannot save the last good content.*--data-dir/)]);
  });
});

describe("a wiped etcd", () => {
  test("is not followed and gets no identity, even across a restart, until it is restored", async () => {
    const etcd = await etcdWithContent();
    const first = await open({ url: etcd.url });
    const snapshot = await etcd.snapshot();
    await etcd.txn({ [KEY]: "after the snapshot" });
    await expect.poll(() => valueIn(first.content)).toBe("after the snapshot");
    await etcd.wipe();
    await expect.poll(() => first.content.problem?.message).toMatch(WIPED);
    await first.close();

    const { content } = await open({ url: etcd.url, dataDir: first.dataDir });
    expect(content.problem?.message).toMatch(WIPED);
    expect([content.held, valueIn(content)]).toEqual([true, "after the snapshot"]);
    expect(await etcd.etcdctl(["get", "--prefix", "/"])).toBe("");
    await etcd.restore(snapshot);
    await expect.poll(() => valueIn(content)).toBe("good");
    expect([content.held, content.problem]).toEqual([false, undefined]);
  });

  test("is taken by every daemon, running or not, once one of them accepts it", async () => {
    const etcd = await etcdWithContent();
    const [one, other, stopped] = await Promise.all([1, 2, 3].map(() => open({ url: etcd.url })));
    await stopped!.close();
    await etcd.wipe();
    await etcd.txn({ [KEY]: "imported" });
    for (const { content } of [one!, other!]) await expect.poll(() => content.problem?.message).toMatch(WIPED);
    expect(valueIn(one!.content)).toBe("good");

    expect(await one!.content.accept()).toBe(true);
    expect([valueIn(one!.content), one!.content.problem]).toEqual(["imported", undefined]);
    await expect.poll(() => [valueIn(other!.content), other!.content.problem]).toEqual(["imported", undefined]);
    expect(valueIn((await open({ url: etcd.url, dataDir: stopped!.dataDir })).content)).toBe("imported");
    expect(await other!.content.accept()).toBe(false);

    await etcd.wipe();
    await expect.poll(() => one!.content.problem?.message).toMatch(WIPED);
  });

  test("is accepted as it now is, and not as a watch that is behind last saw it", async () => {
    const etcd = await etcdWithContent();
    const watches = vi.spyOn(EtcdStore.prototype, "watch");
    onTestFinished(() => watches.mockRestore());
    const { content } = await open({ url: etcd.url });
    await etcd.etcdctl(["del", "--prefix", "/confwire/"]);
    await expect.poll(() => content.held).toBe(true);
    // As while it waits to reconnect.
    watches.mock.results[0]!.value.close();
    await etcd.txn({ [KEY]: "imported" });

    const served: unknown[] = [];
    content.onBatch(() => served.push(valueIn(content)));
    expect(await content.accept()).toBe(true);
    expect(served).toEqual(["imported"]);
  });

  test("that a new daemon has named is still not followed, and can be accepted through the new daemon", async () => {
    const etcd = await etcdWithContent();
    const old = await open({ url: etcd.url });
    await etcd.wipe();
    const fresh = await open({ url: etcd.url });
    await put(fresh.store, { "config/orders/a": "new" });
    await expect.poll(() => fresh.store.get("identity-disputed")).toBeDefined();
    expect([old.content.held, valueIn(old.content)]).toEqual([true, "good"]);
    expect(await fresh.content.accept()).toBe(true);
    await expect.poll(() => valueIn(old.content)).toBe("new");
    expect(fresh.content.problem).toBeUndefined();
  });

  test("is taken by daemons that may only read once it is accepted through one that may write", async () => {
    const etcd = await etcdWithContent({ auth: true });
    await (await open({ url: etcd.url, ...ETCD_USERS.writer })).close();
    const { content } = await open({ url: etcd.url, ...ETCD_USERS.reader });
    await etcd.etcdctl(["del", "--prefix", "/confwire/"]);
    await expect.poll(() => content.problem?.message).toMatch(WIPED);
    await (await open({ url: etcd.url, ...ETCD_USERS.writer })).content.accept();
    await expect.poll(() => [valueIn(content), content.problem]).toEqual([undefined, undefined]);
  });

  test("once restored, is followed by a new daemon that had nothing to lose", async () => {
    const etcd = await etcdWithContent();
    await open({ url: etcd.url });
    const snapshot = await etcd.snapshot();
    await etcd.wipe();
    const { content } = await open({ url: etcd.url });
    await etcd.restore(snapshot);
    await expect.poll(() => [valueIn(content), content.problem]).toEqual(["good", undefined]);
  });

  test("includes one whose whole prefix was deleted, but not one whose config/ was", async () => {
    const etcd = await etcdWithContent();
    const { content } = await open({ url: etcd.url });
    await etcd.etcdctl(["del", "--prefix", "/confwire/config/"]);
    await expect.poll(() => textOf(content.entries)).toEqual({});
    await etcd.txn({ [KEY]: "again" });
    await etcd.etcdctl(["del", "--prefix", "/confwire/"]);
    await expect.poll(() => content.problem?.message).toMatch(WIPED);
    expect(valueIn(content)).toBe("again");
  });

  test.each([
    ["comes back empty", "wipe"],
    ["loses its whole prefix while the daemon is cut off", "delete"],
  ])("that never had an identity, as no daemon may write, is noticed when it %s", async (_, how) => {
    const etcd = await etcdWithContent({ auth: true });
    const proxy = await proxyForTest(etcd.url);
    const { content } = await open({ url: proxy.url, ...ETCD_USERS.reader });
    proxy.refuse();
    await (how === "wipe" ? etcd.wipe() : etcd.etcdctl(["del", "--prefix", "/confwire/"]));
    proxy.heal();
    await expect.poll(() => content.problem?.message).toMatch(WIPED);
    expect(valueIn(content)).toBe("good");
    expect(await content.accept()).toBe(true);
    expect([valueIn(content), content.problem]).toEqual([undefined, undefined]);
  });
});
