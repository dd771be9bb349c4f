import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { CONFWIRE, confwire, type TestDaemon } from "../support/daemon.js";
import { directoryWith } from "../support/directory.js";
import { TestProcess } from "../support/process.js";
import { openTestStore, textOf } from "../support/store.js";
import { Ledger } from "./ledger.js";

const WRITER = fileURLToPath(new URL("store-writer.mjs", import.meta.url));

async function startPod() {
  const ledger = new Ledger();
  const daemon = await ledger.startPod({});
  expect(await ledger.set(daemon)).toBe("acknowledged");
  await ledger.expectConvergence(daemon);
  return { ledger, daemon };
}

const serveArguments = ({ config, dataDir }: TestDaemon, listen = "127.0.0.1:0") => [
  "serve",
  "--config",
  config,
  "--data-dir",
  dataDir,
  "--listen",
  listen,
];
const NO_HTTP = { env: { CONFWIRE_HTTP: "off" } };

test("the daemon is killed in the middle of writes", async () => {
  let { ledger, daemon } = await startPod();
  for (let round = 0; round < 3; round++) {
    const before = ledger.acknowledged.size;
    const writing = ledger.keepSetting(daemon, () => true);
    await expect.poll(() => ledger.acknowledged.size).toBeGreaterThan(before + 5);
    await daemon.kill();
    await writing;
    daemon = await daemon.startAgain();
    await ledger.expectConvergence(daemon);
  }
});

test("a process that is killed during appends and compactions leaves every acknowledged write, and no half of one", async () => {
  const dataDir = directoryWith();
  for (let round = 0; round < 12; round++) {
    const writer = new TestProcess(process.execPath, [WRITER, dataDir]);
    await writer.line(/^\d+$/);
    await sleep(5 * round);
    await writer.kill();
    const { store, close } = await openTestStore({ dataDir });
    const { a, b, large, ...written } = textOf((await store.list("").finally(close)).entries);
    expect(Number(a)).toBeGreaterThanOrEqual(Number(writer.lines.at(-1)));
    expect([b, large?.trim(), String(Object.keys(written).length)]).toEqual([a, a, a]);
  }
});

test("the disk is full", async () => {
  const { ledger, daemon } = await startPod();
  await daemon.stop();
  // A limit on the size of files needs no root. Like a full disk, it lets a part of a write through.
  const command = [process.execPath, CONFWIRE, ...serveArguments(daemon, daemon.address)];
  const limited = new TestProcess("sh", ["-c", 'ulimit -f 64 && exec "$@"', "sh", ...command], NO_HTTP);
  await limited.record("ready");
  const before = await ledger.answers();
  expect(await ledger.set(daemon, { large: "x".repeat(100_000) })).toMatch(/Nothing was written.*Make room/s);
  await ledger.expectConvergence(daemon);
  expect(await ledger.answers()).toEqual(before);

  expect(await ledger.set(daemon)).toBe("acknowledged");
  await limited.kill();
  const restarted = await daemon.startAgain();
  await ledger.expectConvergence(restarted);
  expect((await ledger.answers())[0]).toEqual({ a: "3", b: "3", w1: "1", w3: "1", file: "first" });
});

test("the file is damaged", async () => {
  const { ledger, daemon } = await startPod();
  await daemon.kill();
  const path = join(daemon.dataDir, "store.log");
  const good = readFileSync(path, "utf8");
  for (const damaged of [good.replace("ledger.a", "ledger.x"), good.slice(0, -1), ""]) {
    writeFileSync(path, damaged);
    const { status, stderr } = await confwire(serveArguments(daemon, daemon.address), NO_HTTP);
    expect(status).toBe(1);
    expect(stderr).toContain(`${path} is damaged: line`);
    expect(stderr).not.toMatch(/\bat .*:\d+:\d+/);
    expect(readFileSync(path, "utf8")).toBe(damaged);
  }
  writeFileSync(path, good);
  await ledger.expectConvergence(await daemon.startAgain());
});

test("a second daemon opens the directory", async () => {
  const { ledger, daemon } = await startPod();
  const refusal = { status: 1, stderr: expect.stringMatching(/Another daemon is using.*--data-dir/s) };
  expect(await confwire(serveArguments(daemon), NO_HTTP)).toMatchObject(refusal);
  daemon.child.kill("SIGSTOP");
  expect(await confwire(serveArguments(daemon), NO_HTTP)).toMatchObject(refusal);
  daemon.child.kill("SIGCONT");
  expect(await ledger.set(daemon)).toBe("acknowledged");
  await daemon.kill();
  await ledger.expectConvergence(await daemon.startAgain());
});
