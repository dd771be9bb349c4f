import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { formatTransaction, parseLog } from "../../../daemon/store/embedded/log-format.js";
import { formatRecordLine } from "../../../daemon/store/record-line.js";
import { directoryWith, saveFile } from "../../support/directory.js";
import { editsOf, openTestStore, put, textOf } from "../../support/store.js";

async function writtenStore() {
  const { store, dataDir, close } = await openTestStore();
  await put(store, { a: "1", b: "1" });
  await put(store, { a: "2", b: undefined, c: "2" });
  await close();
  const path = join(dataDir, "store.log");
  return { dataDir, path, bytes: readFileSync(path) };
}

async function contentOf(dataDir: string) {
  const { store, close } = await openTestStore({ dataDir });
  return textOf((await store.list("").finally(close)).entries);
}

describe("the file", () => {
  test("is private, in a private directory", async () => {
    const dataDir = join(directoryWith(), "new");
    await openTestStore({ dataDir });
    expect(statSync(dataDir).mode & 0o777).toBe(0o700);
    expect(readdirSync(dataDir).map((name) => statSync(join(dataDir, name)).mode & 0o777)).toEqual([0o600, 0o600]);
  });

  test("is found damaged whichever byte changes, and wherever it is cut", async () => {
    const { bytes } = await writtenStore();
    for (let index = 0; index < bytes.length; index++) {
      const changed = Buffer.from(bytes);
      changed[index]! ^= 1;
      expect(() => parseLog("store.log", changed)).toThrow(/store\.log is damaged: line \d/);
      expect(() => parseLog("store.log", bytes.subarray(0, index))).toThrow(/store\.log is damaged: line \d/);
    }
  });

  test("when damaged is left as it is, and opens once a copy is put back", async () => {
    const { dataDir, path, bytes } = await writtenStore();
    const damaged = bytes.toString().replace('"b","1"', '"b","7"');
    writeFileSync(path, damaged);
    await expect(contentOf(dataDir)).rejects.toThrow(
      `${path} is damaged: line 3 does not match its checksum.\nThe file was left`,
    );
    expect(readFileSync(path, "utf8")).toBe(damaged);
    writeFileSync(path, bytes);
    expect(await contentOf(dataDir)).toEqual({ a: "2", c: "2" });
  });

  test("keeps all or none of a write that a crash cut short", async () => {
    const { dataDir, path, bytes } = await writtenStore();
    const line = formatTransaction(9, editsOf({ a: "3", c: "3" }));
    for (let length = 1; length <= line.length; length++) {
      const { entries } = parseLog(path, Buffer.concat([bytes, Buffer.from(line.slice(0, length))]));
      expect(textOf(entries)).toEqual(length === line.length ? { a: "3", c: "3" } : { a: "2", c: "2" });
    }
    appendFileSync(path, line.slice(0, -5));
    const { store, logs, close } = await openTestStore({ dataDir });
    expect(logs).toEqual([expect.stringContaining("never acknowledged")]);
    await put(store, { d: "" }).then(close);
    expect(await contentOf(dataDir)).toEqual({ a: "2", c: "2", d: "" });
  });

  test("of a newer format is refused", async () => {
    const dataDir = directoryWith();
    writeFileSync(join(dataDir, "store.log"), formatRecordLine({ kind: "confwire-store", format: 2 }));
    await expect(contentOf(dataDir)).rejects.toThrow(/has format 2.*\nRun the newer confwire/);
  });

  test("grows by a write's own size, and is compacted with revisions kept and leased keys left out", async () => {
    const { store, dataDir, close } = await openTestStore();
    const path = join(dataDir, "store.log");
    const revision = await put(store, { large: "x".repeat(200_000) });
    const before = statSync(path);
    await put(store, { small: "1" });
    await put(store, { leased: "in memory" }, { leased: true });
    expect(statSync(path).ino).toBe(before.ino);
    expect(statSync(path).size - before.size).toBeLessThan(60);

    for (let n = 0; n < 60; n++) await put(store, { churn: `${n}`.padEnd(100_000) });
    await close();
    expect(statSync(path).size).toBeLessThan(2_000_000);
    const { entries } = await (await openTestStore({ dataDir })).store.list("");
    expect(entries.map(({ key }) => key)).toEqual(["churn", "large", "small"]);
    expect([entries[0]!.value.toString().trim(), entries[1]!.revision]).toEqual(["59", revision]);
  });

  test("once deleted takes no writes, which would be lost, but still gives its content", async () => {
    const { store, dataDir } = await openTestStore();
    await put(store, { a: "1" });
    rmSync(join(dataDir, "store.log"));
    for (const a of ["2", "3"])
      await expect(put(store, { a })).rejects.toThrow(/deleted or replaced.*\n.*store export/);
    expect(textOf((await store.list("")).entries)).toEqual({ a: "1" });
  });

  test("that is replaced just after a compaction takes no writes either, and is left whole", async () => {
    const copy = (await writtenStore()).bytes;
    const { store, dataDir, close } = await openTestStore();
    const path = join(dataDir, "store.log");
    const uncompacted = statSync(path).ino;
    await put(store, { large: "x".repeat(1_200_000) });
    // An empty commit waits for the compaction, and does not touch the file.
    await put(store, {});
    expect(statSync(path).ino).not.toBe(uncompacted);

    saveFile(path, copy);
    await expect(put(store, { d: "3" })).rejects.toThrow("deleted or replaced");
    await close();
    expect(await contentOf(dataDir)).toEqual({ a: "2", c: "2" });
  });
});

describe("the directory", () => {
  test.each([
    ["short", ""],
    ["longer than a socket's", "d".repeat(150)],
  ])("is one daemon's at a time when its path is %s", async (_, name) => {
    const dataDir = join(directoryWith(), name);
    const attempts = await Promise.allSettled([1, 2, 3].map(() => openTestStore({ dataDir })));
    const winners = attempts.filter((attempt) => attempt.status === "fulfilled");
    expect(winners).toHaveLength(1);
    await expect(openTestStore({ dataDir })).rejects.toThrow(
      `Another daemon is using the embedded store in ${dataDir}.`,
    );
    await winners[0]!.value.close();
    expect(readdirSync(dataDir)).toEqual(["store.log"]);
    expect(await contentOf(dataDir)).toEqual({});
  });

  test("that cannot be used gets a clear error", async () => {
    const dataDir = directoryWith();
    mkdirSync(join(dataDir, "store.log"));
    writeFileSync(join(dataDir, "a-file"), "");
    for (const each of [dataDir, join(dataDir, "a-file")]) {
      await expect(contentOf(each)).rejects.toThrow(/^Cannot open the embedded store in .*\nGive --data-dir/);
    }
  });
});
