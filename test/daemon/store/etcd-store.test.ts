import { once } from "node:events";
import { copyFileSync, readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { dirname, join } from "node:path";
import { createServer } from "node:tls";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { EtcdLink } from "../../../daemon/store/etcd/etcd-link.js";
import { directoryWith } from "../../support/directory.js";
import { ETCD_USERS, type Etcd } from "../../support/etcd.js";
import { makeCertificates } from "../../support/etcd-certificates.js";
import {
  etcdForTest,
  etcdMetric,
  openTestStore,
  proxyForTest,
  put,
  textOf,
  watchBatches,
} from "../../support/store.js";
import type { TcpProxy } from "../../support/tcp-proxy.js";

const QUICK_PINGS = { keepalive: 300, keepaliveTimeout: 1000 };
const ALLOW_QUICK_PINGS = ["--grpc-keepalive-min-time=10ms"];

async function open(options: Parameters<typeof openTestStore>[0]) {
  const opened = await openTestStore(options);
  await opened.content.ready;
  return opened;
}

async function leasesOf(etcd: Etcd) {
  return (await etcd.etcdctl(["lease", "list"])).trim().split("\n").slice(1);
}

describe("a watch", () => {
  test("that is cut again and again under writes loses nothing and never shows half a transaction", async () => {
    const etcd = await etcdForTest();
    const proxy = await proxyForTest(etcd.url);
    const [writer, reader] = [await open({ url: etcd.url }), await open({ url: proxy.url })];
    const faults: unknown[] = [];
    let listings = 0;
    const watch = reader.store.watch("k/", ({ listed, edits, revision }) => {
      if (listed) listings++;
      else if (edits.length !== 2 || edits.some(({ key }) => watch.entries.get(key)?.revision !== revision))
        faults.push(edits);
      if (watch.entries.size % 2 !== 0) faults.push(watch.entries.size);
    });
    let written = 0;
    for (let cuts = 0; cuts < 6; cuts++) {
      for (const before = listings; listings === before && written < 20_000; ) {
        await Promise.all(
          [1, 2, 3, 4, 5].map(() => put(writer.store, { [`k/${++written}a`]: "", [`k/${written}b`]: "" })),
        );
      }
      proxy.cut();
    }
    await expect.poll(() => watch.entries.size).toBe(2 * written);
    expect(listings).toBeGreaterThan(5);
    expect(faults).toEqual([]);
  });

  test("catches up, deletions included, after etcd was compacted past it", async () => {
    const etcd = await etcdForTest();
    const proxy = await proxyForTest(etcd.url);
    const { store } = await open({ url: proxy.url });
    await put(store, { "k/kept": "1", "k/deleted": "1" });
    const { batches } = await watchBatches(store, "k/");
    proxy.refuse();
    await etcd.txn({ "/confwire/k/deleted": undefined });
    await etcd.txn({ "/confwire/k/new": "2" });
    await etcd.compact();
    proxy.heal();
    await expect
      .poll(() => batches[1] && textOf(batches[1].edits))
      .toStrictEqual({ "k/deleted": undefined, "k/new": "2" });
  });

  test("follows a restore back to an earlier revision, and the writes after it", async () => {
    const etcd = await etcdForTest();
    const { store } = await open({ url: etcd.url });
    await put(store, { "k/a": "old" });
    const snapshot = await etcd.snapshot();
    for (let n = 0; n < 20; n++) await put(store, { "k/a": "discarded", "k/b": "discarded" });
    const { entries } = await watchBatches(store, "k/");
    await etcd.restore(snapshot);
    await expect.poll(() => textOf(entries)).toEqual({ "k/a": "old" });
    await etcd.txn({ "/confwire/k/a": "new" });
    await expect.poll(() => textOf(entries)).toEqual({ "k/a": "new" });
  });

  test("of a sidecar leaves out the questions and rollouts of other applications", async () => {
    const { store } = await open({ url: (await etcdForTest()).url, apps: ["orders"] });
    const kept = { "fleet/board/questions/orders/1": "", "fleet/board/rollouts/application": "", "fleet/other": "" };
    await put(store, { ...kept, "fleet/board/questions/users/1": "", "fleet/board/rollouts/orders-admin#1": "" });
    expect(textOf((await watchBatches(store, "fleet/")).entries)).toEqual(kept);
  });

  test("notices a half-open connection", async () => {
    const etcd = await etcdForTest({ flags: ALLOW_QUICK_PINGS });
    const proxy = await proxyForTest(etcd.url);
    const { content } = await open({ url: proxy.url, timings: QUICK_PINGS });
    proxy.halfOpen();
    await etcd.txn({ "/confwire/config/a/b": "1" });
    await expect.poll(() => textOf(content.entries)).toEqual({ "config/a/b": "1" });
  });

  test("takes a listing and a transaction that are larger than gRPC's 4 MiB", async () => {
    const etcd = await etcdForTest({ flags: ["--max-request-bytes=10000000"] });
    const { store } = await open({ url: etcd.url });
    for (const key of ["a", "b", "c", "d", "e"]) await put(store, { [`k/${key}`]: "x".repeat(2 ** 20) });
    const { entries, batches } = await watchBatches(store, "k/");
    expect(entries.size).toBe(5);
    await etcd.etcdctl(["del", "--prefix", "/confwire/k/"]);
    await expect.poll(() => batches[1]?.edits.length).toBe(5);
  });

  test("outlives requests that etcd refuses as too large", async () => {
    const etcd = await etcdForTest({ flags: ["--max-request-bytes=10000", "--max-txn-ops=2"] });
    const { store } = await open({ url: etcd.url });
    const { batches } = await watchBatches(store, "k/");
    for (const values of [{ a: "x".repeat(20_000) }, { a: "x".repeat(1_000_000) }, { a: "", b: "", c: "" }]) {
      await expect(put(store, values)).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
    }
    await put(store, { "k/a": "1" });
    await expect.poll(() => batches.map(({ listed }) => listed)).toEqual([true, false]);
  });
});

describe("between a listing and its watch", () => {
  /** Holds the next stream back until `action` is done. */
  function beforeNextStream(action: () => Promise<unknown>) {
    const spy = vi.spyOn(EtcdLink.prototype, "withConnection");
    spy.mockImplementationOnce(async function (this: EtcdLink, ...args) {
      spy.mockRestore();
      await action();
      return this.withConnection(...args);
    });
  }

  test("transactions that etcd replays in one response are delivered one by one", async () => {
    const { store } = await open({ url: (await etcdForTest()).url });
    const transactions = ["1", "2", "3"].map((value) => ({ "k/a": value, "k/b": value }));
    beforeNextStream(async () => {
      for (const values of transactions) await put(store, values);
    });
    const { batches } = await watchBatches(store, "k/");
    await expect.poll(() => batches.map(({ edits }) => textOf(edits))).toEqual([{}, ...transactions]);
  });

  test.each<[string, (etcd: Etcd, proxy: TcpProxy) => unknown]>([
    ["etcd is compacted", (etcd) => etcd.compact()],
    [
      "the token stops being valid",
      (etcd) => etcd.etcdctl(["user", "passwd", "writer", "--interactive=false"], "writer-password\n"),
    ],
    ["the connection falls silent", (_, proxy) => proxy.halfOpen()],
  ])("%s, and the watch starts over", async (_, fault) => {
    const etcd = await etcdForTest({ auth: true });
    const proxy = await proxyForTest(etcd.url);
    const { store } = await open({ url: proxy.url, ...ETCD_USERS.writer, timings: { call: 1500, keepalive: 600_000 } });
    beforeNextStream(async () => {
      for (const value of ["1", "2"]) await etcd.txn({ "/confwire/k/a": value });
      await fault(etcd, proxy);
    });
    const { batches } = await watchBatches(store, "k/");
    await expect.poll(() => batches.at(-1)).toMatchObject({ listed: true, edits: [{ value: Buffer.from("2") }] });
  });
});

test("an attempt at a member that never speaks leaves no connection open", async () => {
  const proxy = await proxyForTest((await etcdForTest()).url);
  proxy.silence();
  const { store, content } = await openTestStore({ url: proxy.url, timings: { call: 500 } });
  await expect.poll(proxy.connections).toBeGreaterThan(0);
  await content.close();
  await expect(store.get("k")).rejects.toMatchObject({ code: "UNAVAILABLE" });
  await expect.poll(proxy.connections).toBe(0);
});

describe("a cluster", () => {
  test("is used through whichever member answers, and says when it has no leader", async () => {
    const flags = [...ALLOW_QUICK_PINGS, "--heartbeat-interval=50", "--election-timeout=500"];
    const etcd = await etcdForTest({ members: 3, flags });
    const proxies = await Promise.all(etcd.urls.map(proxyForTest));
    const url = proxies.map((proxy) => proxy.url).join();
    const { content, store } = await open({ url, timings: { ...QUICK_PINGS, call: 2000 } });
    const inUse = () => proxies.findIndex((proxy) => proxy.connections() > 0);

    const frozen = etcd.members[inUse()]!;
    frozen.freeze();
    await expect.poll(() => put(store, { "config/a/b": "1" })).toBeGreaterThan(0);
    await expect.poll(() => textOf(content.entries)).toEqual({ "config/a/b": "1" });
    await expect.poll(() => proxies.filter((proxy) => proxy.connections() > 0).length).toBe(1);

    // The member in use lives on, so nothing but its word tells that the watch is dead.
    const survivor = etcd.members[inUse()];
    await Promise.all(etcd.members.filter((member) => member !== survivor).map((member) => member.kill()));
    await expect.poll(() => content.problem?.message).toMatch(/no leader.*majority/);
    await expect(put(store, { "config/a/b": "2" })).rejects.toMatchObject({ code: "UNAVAILABLE" });
    await etcd.start();
    await expect.poll(() => content.problem).toBeUndefined();
    expect(textOf(content.entries)).toEqual({ "config/a/b": "1" });
  });
});

describe("a write", () => {
  test("whose reply is lost has an unknown outcome, and is not repeated", async () => {
    const etcd = await etcdForTest();
    const proxy = await proxyForTest(etcd.url);
    const { store } = await open({ url: proxy.url });
    const before = await etcd.revision();
    proxy.dropReplies();
    const outcome = put(store, { k: "1" }).catch((error) => error.code);
    await expect.poll(etcd.revision).toBe(before + 1);
    proxy.cut();
    expect(await outcome).toBe("OUTCOME_UNKNOWN");
    expect((await store.get("k"))?.revision).toBe(before + 1);
    expect(await etcd.revision()).toBe(before + 1);
  });

  test("that was never sent says so, and no call hangs on a frozen etcd", async () => {
    const etcd = await etcdForTest({ auth: true });
    etcd.freeze();
    for (const login of [{}, ETCD_USERS.writer]) {
      const { store } = await openTestStore({ url: etcd.url, ...login, timings: { call: 200 } });
      for (const call of [() => put(store, { k: "1" }), () => store.get("k"), () => store.list("")]) {
        await expect(call()).rejects.toMatchObject({
          code: "UNAVAILABLE",
          message: expect.stringContaining("no answer in time"),
        });
      }
    }
    etcd.thaw();
    expect(await etcd.etcdctl(["get", "/confwire/k"])).toBe("");
  });

  test("to a full etcd is refused with what to do", async () => {
    const etcd = await etcdForTest({ flags: ["--quota-backend-bytes=500000"] });
    const { store } = await open({ url: etcd.url });
    await expect(put(store, { k: "x".repeat(600_000) })).rejects.toThrow(/is full.\nCompact and defragment/);
  });
});

describe("the lease", () => {
  test("is granted once, when first needed, and its renewals are all that an idle daemon writes", async () => {
    const etcd = await etcdForTest();
    const { store, close } = await open({ url: etcd.url, timings: { lease: 3000 } });
    await put(store, { durable: "" });
    expect(await leasesOf(etcd)).toEqual([]);
    await Promise.all(["a", "b", "c"].map((key) => put(store, { [key]: "" }, { leased: true })));
    expect(await leasesOf(etcd)).toHaveLength(1);
    const revision = await etcd.revision();
    await expect.poll(() => etcdMetric(etcd, /lease_renewed_total/), { interval: 200 }).toBeGreaterThan(3);
    expect(await etcd.revision()).toBe(revision);
    await close();
    expect(await leasesOf(etcd)).toEqual([]);
  });

  test("runs out when its daemon is cut off, which learns of it as soon as it can write again", async () => {
    const etcd = await etcdForTest();
    const proxy = await proxyForTest(etcd.url);
    const { store } = await open({ url: proxy.url, timings: { lease: 2000 } });
    const rewrites: Promise<number>[] = [];
    await put(store, { k: "first" }, { leased: true });
    store.onLeaseLost(() => rewrites.push(put(store, { k: "second" }, { leased: true })));
    proxy.refuse();
    await expect.poll(() => etcd.etcdctl(["get", "/confwire/k"]), { interval: 200 }).toBe("");
    proxy.heal();
    await expect.poll(() => rewrites.length).toBe(1);
    await rewrites[0];
    expect((await store.get("k"))?.value.toString()).toBe("second");
  });

  test("is replaced when a write finds it revoked", async () => {
    const etcd = await etcdForTest();
    const { store } = await open({ url: etcd.url, timings: { lease: 600_000 } });
    let losses = 0;
    store.onLeaseLost(() => losses++);
    await put(store, { "k/a": "" }, { leased: true });
    await etcd.etcdctl(["lease", "revoke", ...(await leasesOf(etcd))]);
    await put(store, { "k/b": "" }, { leased: true });
    expect(textOf((await store.list("k/")).entries)).toEqual({ "k/b": "" });
    expect(losses).toBe(1);
  });

  test("is given up after a restore, with the keys that came back on it", async () => {
    const etcd = await etcdForTest();
    const { store } = await open({ url: etcd.url, timings: { lease: 600_000 } });
    await put(store, { "k/gone": "" }, { leased: true });
    const snapshot = await etcd.snapshot();
    await put(store, { "k/gone": undefined, "k/present": "" }, { leased: true });
    store.onLeaseLost(() => void put(store, { "k/present": "" }, { leased: true }));
    await etcd.restore(snapshot);
    await expect.poll(async () => textOf((await store.list("k/")).entries)).toEqual({ "k/present": "" });
  });
});

describe("credentials", () => {
  test("an expired token is renewed, for a write and for a watch that reconnects", async () => {
    const etcd = await etcdForTest({ auth: true, flags: ["--auth-token-ttl=1"] });
    const proxy = await proxyForTest(etcd.url);
    const { store, content } = await open({ url: proxy.url, ...ETCD_USERS.writer });
    const logins = () => etcdMetric(etcd, /^grpc_server_started_total.*"Authenticate"/);
    // Each use prolongs a token, so the pauses must be longer than its life.
    const before = await logins();
    let writes = 0;
    const revision = await etcd.revision();
    await expect
      .poll(() => put(store, { k: `${writes++}` }).then(logins), { interval: 2500 })
      .toBeGreaterThan(before + 1);
    expect(await etcd.revision()).toBe(revision + writes);
    proxy.cut();
    await etcd.txn({ "/confwire/config/a/b": "1" });
    await expect.poll(() => textOf(content.entries)).toEqual({ "config/a/b": "1" });
  });

  test("that may only read, even only config/, still serve", async () => {
    const etcd = await etcdForTest({ auth: true });
    const wide = await open({ url: etcd.url, ...ETCD_USERS.reader });
    await etcd.etcdctl(["role", "revoke-permission", "writer", "--prefix", "/confwire/"]);
    await etcd.etcdctl(["role", "grant-permission", "writer", "--prefix", "read", "/confwire/config/"]);
    const narrow = await open({ url: etcd.url, ...ETCD_USERS.writer });
    await etcd.txn({ "/confwire/config/a/b": "1" });
    for (const { store, content } of [wide, narrow]) {
      await expect.poll(() => textOf(content.entries)).toEqual({ "config/a/b": "1" });
      expect(content.problem).toBeUndefined();
      await expect(put(store, { k: "" }, { leased: true })).rejects.toMatchObject({ code: "PERMISSION_DENIED" });
    }
  });

  test("that are missing, wrong or not enough each get their own message, without the password", async () => {
    const etcd = await etcdForTest({ auth: true });
    for (const [options, message] of [
      [{}, /asks for a login.*user and password/],
      [{ user: "writer", password: "hunter2" }, /does not let the user "writer" in.*Check the user and the password/],
      [
        { ...ETCD_USERS.writer, prefix: "/other" },
        /does not let the user "writer" read under \/other\/.*grant-permission/,
      ],
    ] as const) {
      const { content, logs } = await openTestStore({ url: etcd.url, ...options });
      await expect.poll(() => content.problem?.message).toMatch(message);
      expect(logs).toEqual([content.problem?.message]);
      expect(logs[0]).not.toMatch(/hunter2|writer-password/);
    }
  });

  test("a certificate for another host is refused", async () => {
    const { ca, cert, key } = makeCertificates(directoryWith(), "DNS:etcd.invalid");
    const server = createServer({ cert: readFileSync(cert), key: readFileSync(key), ALPNProtocols: ["h2"] });
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const { content } = await openTestStore({
      url: `127.0.0.1:${(server.address() as AddressInfo).port}`,
      tls: { ca },
    });
    await expect.poll(() => content.problem?.message).toMatch(/127\.0\.0\.1 is not in the cert's list/);
  });

  test("TLS needs the right authority and a client certificate, and takes up replaced files", async () => {
    const etcd = await etcdForTest({ tls: true });
    const tls = etcd.tls!;
    const anonymous = await openTestStore({ url: etcd.url, tls: { ca: tls.ca } });
    await expect.poll(() => anonymous.content.problem?.message).toMatch(/accepts this client's/);
    const plain = await openTestStore({ url: etcd.url.replace("https", "http") });
    await expect.poll(() => plain.content.problem?.message).toMatch(/write https:\/\//);

    const { ca } = makeCertificates(directoryWith());
    const { content, store } = await openTestStore({ url: etcd.url, tls: { ...tls, ca } });
    await expect.poll(() => content.problem?.message).toMatch(/certificate.*authority/);
    copyFileSync(tls.ca, ca);
    await content.ready;
    expect(await put(store, { k: "1" })).toBeGreaterThan(0);
    await expect(openTestStore({ url: etcd.url, tls: { ...tls, key: join(dirname(ca), "key.pem") } })).rejects.toThrow(
      /mismatch/,
    );
  });
});

test.each([
  [{ url: "ftp://127.0.0.1" }, /"ftp:\/\/127.0.0.1" is not an etcd endpoint/],
  [{ url: "127.0.0.1:70000" }, /is not an etcd endpoint/],
  [{ url: "127.0.0.1:1," }, /"" is not an etcd endpoint/],
  [{ url: "http://me:secret@127.0.0.1:1" }, /^An etcd endpoint holds a user or a password/],
  [{ url: "http://127.0.0.1:1,https://127.0.0.1:2" }, /https:\/\/ for every endpoint/],
  [{ url: "127.0.0.1:1", user: "me" }, /both the user and the password/],
  [{ url: "127.0.0.1:1", tls: { cert: "cert.pem" } }, /certificate for etcd is given alone/],
  [{ url: "127.0.0.1:1", tls: { ca: "missing.pem" } }, /missing\.pem.*ENOENT/],
  [{ url: "127.0.0.1:1", tls: { ca: "package.json" } }, /readable PEM files/],
])("the options %j are refused at once", async (options, message) => {
  await expect(openTestStore(options)).rejects.toMatchObject({
    code: "INVALID_ARGUMENT",
    message: expect.stringMatching(message),
  });
});
