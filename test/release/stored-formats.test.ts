// The samples are never edited: see docs/stored-formats.md.

import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { MARK } from "../../daemon/changes/history-recorder.js";
import { OWNER } from "../../daemon/changes/rollouts.js";
import { ANSWER } from "../../daemon/fleet/answer.js";
import { DAEMON } from "../../daemon/fleet/presence.js";
import { QUESTION } from "../../daemon/fleet/question.js";
import * as keys from "../../daemon/fleet/record-keys.js";
import { byKey, readRecords } from "../../daemon/fleet/records.js";
import type { Shape } from "../../daemon/fleet/shape.js";
import { versionKeyOf } from "../../daemon/secrets/version-key.js";
import { readEtcdSettings } from "../../daemon/store/etcd/etcd-settings.js";
import { IDENTITY_KEY, isDisputed, parseIdentity } from "../../daemon/store/etcd/identity.js";
import { LastGoodFile } from "../../daemon/store/etcd/last-good-file.js";
import { property } from "../../sdk/index.js";
import { confwire, startDaemon } from "../support/daemon.js";
import { directoryWith } from "../support/directory.js";
import { clientOf } from "../support/fleet.js";
import { freePort } from "../support/free-port.js";
import { SILENT, startInstance } from "../support/instance.js";
import { etcdForTest, openTestStore, put, textOf } from "../support/store.js";

const FIXTURES = join(import.meta.dirname, "fixtures");
const RELEASES = readdirSync(FIXTURES).filter((name) => /^\d/.test(name));
const PROPERTIES = { greeting: "café", "pool.host": "db", "pool.size": "6" };

async function lastGoodPath(dataDir: string, url: string, apps?: string[]) {
  const settings = await readEtcdSettings({ endpoints: [url], prefix: "/confwire/" });
  return new LastGoodFile(dataDir, { ...settings, apps }, SILENT).path;
}

describe.each(RELEASES)("what %s stored", (release) => {
  const pathOf = (name: string) => join(FIXTURES, release, name);
  const read = (name: string) => readFileSync(pathOf(name), "utf8");
  const copyOf = (name: string) => directoryWith({ [name]: read(name) });
  const etcdEntries = Array.from(read("etcd.txt").matchAll(/^(\d+) (\S+) (.*)$/gm), ([, revision, key, value]) => ({
    key: key!,
    value: Buffer.from(value!),
    revision: Number(revision),
  }));

  /** A real etcd with every key at the revision that it had, since records refer to revisions. */
  async function restoredEtcd() {
    const etcd = await etcdForTest();
    const { store, content } = await openTestStore({ url: etcd.url });
    await content.ready.then(() => content.close());
    for (let next = (await etcd.revision()) + 1; next <= etcdEntries.at(-1)!.revision; next++) {
      const edits = etcdEntries.filter(({ revision }) => revision === next);
      expect(await store.commit({ edits: [...edits, { key: "filler", value: Buffer.of() }] })).toBe(next);
    }
    return { etcd, store };
  }

  test("the embedded store gives its properties and history, and takes new changes", async () => {
    const daemon = await startDaemon({ dataDir: copyOf("store.log") });
    expect((await daemon.run("get", "orders", "--profiles", "prod", "--json")).json().properties).toEqual(PROPERTIES);
    const client = clientOf(daemon);
    expect(await client.value("city", "billing")).toBe("Zürich");
    expect((await client.change({ greeting: "hello" }, { message: "fourth" })).outcome).toBe("applied");
    expect(await client.history()).toMatchObject([
      { message: "fourth" },
      { message: "third", edits: [{ key: "pool.size", profile: "prod", before: null, after: { text: "6" } }] },
      { message: "second", edits: [{ key: "old", before: { text: "1" }, after: null }] },
      { message: "first", author: "sample@sample-host", kind: "edit" },
    ]);
  });

  test("the embedded store keeps its version key", async () => {
    const { store } = await openTestStore({ dataDir: copyOf("store.log") });
    expect((await versionKeyOf(store))()).toBe(/\\"key\\":\\"([0-9a-f]{32})/.exec(read("store.log"))![1]);
  });

  test("the last good content is served while etcd is down", async () => {
    const [dataDir, url] = [directoryWith(), `http://127.0.0.1:${await freePort()}`];
    copyFileSync(pathOf("last-good"), await lastGoodPath(dataDir, url));
    const { content } = await openTestStore({ url, dataDir });
    await content.ready;
    expect(textOf(content.entries)).toEqual({ "config/orders/pool.host": "db", "config/orders/pool.size": "7" });
    expect(content.identity).toBe(/"identity":"(.+?)"/.exec(read("last-good"))![1]);
  });

  test("the cache file starts a service while the daemon is down", async () => {
    const cacheFile = join(copyOf("cache.json"), "cache.json");
    const app = await startInstance(`127.0.0.1:${await freePort()}`, { cacheFile, profiles: ["prod"] });
    expect(Object.keys(PROPERTIES).map((name) => app.get(property(name)))).toEqual(Object.values(PROPERTIES));
  });

  test("etcd gives its identity, its history in every packing, and its running and ended rollouts", async () => {
    const { etcd, store } = await restoredEtcd();
    const id = /"identity":"(.+?)"/.exec(read("last-good"))![1];
    expect(parseIdentity(await store.get(IDENTITY_KEY))).toEqual({ id, accepted: true });
    expect(await isDisputed(store)).toBe(true);

    const daemon = await startDaemon({ etcd: etcd.url });
    const client = clientOf(daemon);
    expect(await client.history()).toMatchObject([
      { kind: "rollout", message: "ended", edits: [{ before: { text: "6" }, after: { text: "7" } }] },
      { message: "shortened" },
      { message: "compressed", edits: [{ key: "motto", after: { text: "long".repeat(1200) } }] },
      { kind: "edit", message: "plain", author: "sample@sample-host" },
      { kind: "direct", author: "etcd", edits: [{ key: "pool.size" }, { key: "pool.host" }] },
    ]);
    expect(await client.history("billing")).toMatchObject([{ message: "split", edits: [{ key: "rate" }] }]);

    const running = { state: "running", message: "running", steps: ["zone=a", "100%"], step: 1, canaries: ["i1"] };
    expect(await client.rollout()).toMatchObject(running);
    const canary = await startInstance(daemon.address, { instanceId: "i1" });
    expect([canary.get(property("pool.size")), await client.value("pool.size")]).toEqual(["8", "7"]);
    await put(store, { [`${keys.RUNNING_ROLLOUTS}orders`]: undefined });
    expect(await client.rollout()).toMatchObject({ state: "applied", message: "ended", canaries: ["i1", "i2"] });
  });

  test("the records by which daemons find and ask each other are read", () => {
    const under = <T>(shape: Shape<T>, prefix: string) =>
      readRecords(shape, prefix, byKey(etcdEntries)).map(({ record }) => record);
    const daemon = { name: expect.stringContaining("sample-host"), problems: [] };
    const daemonId = expect.stringMatching(/^[0-9a-f]{16}$/);
    expect(under(DAEMON, keys.DAEMONS)).toEqual([daemon, daemon]);
    expect(under(ANSWER, keys.ROSTERS)).toMatchObject([
      { groups: [{ app: "orders", members: [{ id: "i1", labels: { zone: "a" } }] }] },
      { groups: [{ app: "orders", members: [{ id: "i2", labels: { zone: "b" } }] }] },
    ]);
    expect(under(QUESTION, keys.QUESTIONS)).toMatchObject([
      { app: "orders", plan: [{ key: "config/orders/pool.size", after: "6" }] },
      { app: "orders", health: "canaries" },
    ]);
    expect(under(ANSWER, keys.ANSWERS)).toMatchObject([
      { complete: true, groups: [{ plan: { replaced: ["pool"] } }] },
      { complete: true, groups: [{ state: "applied", down: [] }] },
    ]);
    expect(under(OWNER, keys.ROLLOUT_OWNERS)).toEqual([{ daemon: daemonId }]);
    expect(under(MARK, keys.RECORDED)).toEqual([{ revision: expect.any(Number), daemon: daemonId }]);
  });

  test("an export is imported, bytes that are not UTF-8 included", async () => {
    const daemon = await startDaemon();
    expect((await daemon.run("store", "import", pathOf("export.json"), "--json")).json().written).toBe(5);
    expect((await daemon.run("get", "orders", "--profiles", "prod", "--json")).json().properties).toEqual(PROPERTIES);
    expect(await clientOf(daemon).value("city", "billing")).toBe("Zürich");
  });

  test("the token file admits its tokens, each to what it allows", async () => {
    const daemon = await startDaemon({
      files: { "orders.yml": "a: 1" },
      args: ["--token-file", pathOf("tokens.json")],
    });
    const reader = clientOf(daemon, "cw_sample-reader");
    expect(await reader.value("a")).toBe("1");
    await expect(reader.value("a", "billing")).rejects.toThrow("is limited to orders");
    await expect(reader.change({ a: "2" })).rejects.toThrow("may read, but not write");
    expect((await clientOf(daemon, "cw_sample-admin").change({ a: "2" }, { app: "billing" })).outcome).toBe("applied");
    await expect(clientOf(daemon, "cw_another").value("a")).rejects.toMatchObject({ code: "UNAUTHENTICATED" });
  });

  test("the key file decrypts the ciphertext", async () => {
    const config = directoryWith({ "orders.properties": `password=${read("ciphertext.txt")}` });
    const { stdout } = await confwire(["resolve", "orders", "--config", config, "--key-file", pathOf("keys.json")]);
    expect(stdout).toBe("password=sample-secret\n");
  });
});

test("the newest samples have every kind of record that daemons keep in etcd, each with its format", () => {
  const newest = RELEASES.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true })).at(-1)!;
  const lines = readFileSync(join(FIXTURES, newest, "etcd.txt"), "utf8")
    .trimEnd()
    .split("\n");
  expect(Object.values(keys).filter((prefix) => !lines.some((line) => line.includes(` ${prefix}`)))).toEqual([]);
  expect(lines.filter((line) => !/^\d+ (config\/|\S+ \{"format":\d+[,}])/.test(line))).toEqual([]);
});

test("the last good content keeps its file name, by which an upgraded daemon finds it", async () => {
  const nameFor = async (apps?: string[]) => basename(await lastGoodPath("data", "http://etcd.example:2379", apps));
  expect([await nameFor(), await nameFor(["orders"])]).toEqual([
    "last-good-64caf212b07a8fe9",
    "last-good-9ae1fa723697f969",
  ]);
});

test("a version key of a newer format is left as it is, and nothing guessable takes its place", async () => {
  const { store } = await openTestStore();
  await put(store, { "version-key": '{"format":2}' });
  expect((await versionKeyOf(store))()).toMatch(/^[0-9a-f]{32}$/);
  expect(textOf((await store.list("")).entries)).toEqual({ "version-key": '{"format":2}' });
});
