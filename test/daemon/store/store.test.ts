import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { MAX_TRANSACTION_BYTES, operationBytes } from "../../../daemon/store/check-transaction.js";
import { type Etcd, startEtcd } from "../../support/etcd.js";
import { editsOf, openTestStore, put, textOf, watchBatches } from "../../support/store.js";

let etcd: Etcd;
let prefixes = 0;
beforeAll(async () => {
  etcd = await startEtcd();
});
afterAll(() => etcd.stop());

const numbered = (count: number, from = 0) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`k/${String(from + n).padStart(5, "0")}`, "v"]));

describe.each([
  ["etcd", () => ({ url: etcd.url, prefix: `/test-${prefixes++}/` })],
  ["the embedded store", () => ({})],
])("%s", (_, place) => {
  async function open(options: Parameters<typeof openTestStore>[0] = place()) {
    const opened = await openTestStore(options);
    await opened.content.ready;
    return { ...opened, reopen: () => opened.close().then(() => open({ ...options, dataDir: opened.dataDir })) };
  }

  test("gives back the exact bytes, with the revision that wrote them, also after a restart", async () => {
    const { store, reopen } = await open();
    const values = [Buffer.of(0xff, 0, 10), Buffer.of(), Buffer.from('\ufeffa\n"é😀\u2028')];
    const edits = values.map((value, n) => ({ key: `k/${n} é\n`, value }));
    const revision = await store.commit({ edits });
    const expected = edits.map((edit) => ({ ...edit, revision }));
    expect(await Promise.all(edits.map(({ key }) => store.get(key)))).toEqual(expected);
    expect(await store.get("k/")).toBeUndefined();
    expect((await (await reopen()).store.list("k/")).entries).toEqual(expected);
  });

  test("lists a prefix in the order of its UTF-8 bytes, from either end", async () => {
    const { store } = await open();
    const keys = ["k/", "k/B", "k/a", "k/a/b", "k/\uffff", "k/😀"];
    const revision = await put(store, Object.fromEntries([...keys.toReversed(), "k", "k0", "j/"].map((k) => [k, ""])));
    const list = async (options = {}) => (await store.list("k/", options)).entries.map(({ key }) => key);
    expect(await list()).toEqual(keys);
    expect(await list({ limit: 2 })).toEqual(keys.slice(0, 2));
    expect(await list({ limit: 2, descending: true })).toEqual(["k/😀", "k/\uffff"]);
    expect(await list({ limit: 0 })).toEqual([]);
    expect(await store.list("nothing/")).toEqual({ revision, entries: [] });
  });

  test("lists thousands of keys at one revision while they change", async () => {
    const { store } = await open();
    for (let from = 0; from < 10_500; from += 125) await put(store, numbered(125, from));
    let listing = true;
    const writing = (async () => {
      for (let n = 0; listing && n < 5000; n++) await put(store, { "k/00000": `${n}`, "k/10499": `${n}` });
    })();
    const listings = [await store.list("k/"), await store.list("k/", { descending: true })];
    listing = false;
    await writing;
    for (const { entries } of listings) expect(entries[0]!.value).toEqual(entries.at(-1)!.value);
    expect(listings[0]!.entries.map(({ key }) => key)).toEqual(Object.keys(numbered(10_500)));
    expect(listings[1]!.entries.map(({ key }) => key)).toEqual(Object.keys(numbered(10_500)).reverse());
  });

  test("writes nothing when an expectation fails", async () => {
    const { store } = await open();
    const revision = await put(store, { "k/a": "1" });
    const edits = editsOf({ "k/a": "2", "k/b": "2" });
    expect(await store.commit({ expect: [{ key: "k/a", revision: 0 }], edits })).toBeUndefined();
    expect(await store.commit({ expect: [{ key: "k/b", revision }], edits })).toBeUndefined();
    expect(await store.commit({ expectUntouched: [{ prefix: "k/", since: revision - 1 }], edits })).toBeUndefined();
    expect(textOf((await store.list("k/")).entries)).toEqual({ "k/a": "1" });
    const met = {
      expect: [
        { key: "k/a", revision },
        { key: "k/b", revision: 0 },
      ],
      expectUntouched: [
        { prefix: "k/", since: revision },
        { prefix: "empty/", since: 0 },
      ],
    };
    expect(await store.commit({ ...met, edits })).toBe(revision + 1);
  });

  test("lets one of several racing writers win", async () => {
    const { store } = await open();
    const race = ["a", "b", "c"].map((k) =>
      store.commit({ expect: [{ key: "k", revision: 0 }], edits: editsOf({ k }) }),
    );
    expect((await Promise.all(race)).filter(Boolean)).toHaveLength(1);
  });

  test("a watch gets a listing, then each transaction under its prefix as one batch", async () => {
    const { store } = await open();
    const first = await put(store, { "k/a": "1" });
    const { batches, entries } = await watchBatches(store, "k/");
    await put(store, { other: "x" });
    expect(await put(store, { "k/absent": undefined })).toBe(first + 1);
    const second = await put(store, { "k/a": undefined, "k/b": "2", other: "y" });
    await expect.poll(() => batches.length).toBe(2);
    const a = { key: "k/a", value: Buffer.from("1") };
    expect(batches).toEqual([
      { revision: first, listed: true, edits: [a] },
      {
        revision: second,
        listed: false,
        edits: [
          { key: "k/a", previous: { ...a, revision: first } },
          { key: "k/b", value: Buffer.from("2") },
        ],
      },
    ]);
    expect(textOf(entries)).toEqual({ "k/b": "2" });
  });

  test("a closed watch hears no more, and a listener that throws stops nothing", async () => {
    const { store, logs } = await open();
    const closed = await watchBatches(store, "k/");
    closed.close();
    const throwing = store.watch("k/", () => {
      throw new Error("broken listener");
    });
    await throwing.ready;
    await put(store, { "k/a": "1" });
    await put(store, { "k/b": "2" });
    await expect.poll(() => throwing.entries.size).toBe(2);
    expect(closed.batches).toHaveLength(1);
    expect(logs).toHaveLength(3);
  });

  test("takes a transaction at the limits, and refuses one beyond them whole", async () => {
    const { store } = await open();
    await expect(put(store, numbered(129))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
    const edits = editsOf(numbered(128));
    const room = edits.reduce(
      (left, { key, value }) => left - operationBytes(store.prefix, key, value),
      MAX_TRANSACTION_BYTES,
    );
    const withSize = (size: number) => ({ edits: edits.with(0, { ...edits[0]!, value: Buffer.alloc(size, "x") }) });
    await expect(store.commit(withSize(room + 2))).rejects.toMatchObject({ code: "LIMIT_EXCEEDED" });
    await expect(store.commit({ edits: [edits[0]!, edits[0]!] })).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
    expect((await store.list("k/")).entries).toEqual([]);
    await store.commit(withSize(room + 1));
    expect((await store.list("k/")).entries).toHaveLength(128);
  });

  test("a leased key goes with its daemon, unless it was written again without the lease", async () => {
    const { store, reopen } = await open();
    await put(store, { "k/once-durable": "1" });
    await put(store, { "k/leased": "1", "k/once-durable": "2", "k/once-leased": "1" }, { leased: true });
    await put(store, { "k/once-leased": "2" });
    const last = await put(store, { "k/leased": "2" }, { leased: true });
    expect((await store.list("k/")).entries).toHaveLength(3);
    const next = (await reopen()).store;
    expect(textOf((await next.list("k/")).entries)).toEqual({ "k/once-leased": "2" });
    expect(await put(next, { "k/new": "1" })).toBeGreaterThan(last);
  });

  test("refuses calls once it is closed", async () => {
    const { store, close } = await open();
    await close();
    for (const call of [() => store.get("k"), () => store.list("k"), () => put(store, { k: "1" })]) {
      await expect(call()).rejects.toMatchObject({ code: "UNAVAILABLE" });
    }
  });

  test("its content holds config/ and nothing else", async () => {
    const { store, content } = await open();
    const seen: unknown[] = [];
    content.onBatch((batch) => seen.push(textOf(batch.edits)));
    const revision = await put(store, {
      "config/orders/a": "1",
      "config/orders/b": "2",
      "history/1": "x",
      configs: "x",
    });
    await expect.poll(() => content.revision).toBe(revision);
    expect(textOf(content.entries)).toEqual({ "config/orders/a": "1", "config/orders/b": "2" });
    expect(seen.filter((edits) => Object.keys(edits!).length > 0)).toEqual([textOf(content.entries)]);
    expect(content.problem).toBeUndefined();
    expect(await content.accept()).toBe(false);
  });

  test("after any transactions, a listing and a watch both equal a plain map", async () => {
    const { store } = await open();
    const { entries } = await watchBatches(store, "k/");
    const key = fc.constantFrom("k/a", "k/ab", "k/b", "k/é", "k/");
    const transactions = fc.array(fc.dictionary(key, fc.option(fc.string({ unit: "grapheme" }), { nil: undefined })));
    let model = {};
    const property = fc.asyncProperty(transactions, async (all) => {
      for (const values of all) await put(store, values);
      model = Object.assign(model, ...all);
      expect(textOf((await store.list("k/")).entries)).toEqual(model);
      await expect.poll(() => textOf(entries)).toEqual(model);
    });
    await fc.assert(property, { seed: 2, numRuns: 20 });
  });
});
