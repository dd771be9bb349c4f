// Writes a sample of everything that this version stores into a new directory. See docs/stored-formats.md.
import assert from "node:assert/strict";
import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { editListFile } from "../../daemon/access/list-file.js";
import { hashOf, TOKEN_FILE } from "../../daemon/access/token-file.js";
import { historyKey } from "../../daemon/changes/past-change.js";
import { ANSWERS, QUESTIONS, RECORDED, ROSTERS, RUNNING_ROLLOUTS } from "../../daemon/fleet/record-keys.js";
import { commitRecord, packRecord } from "../../daemon/fleet/records.js";
import { KEY_FILE } from "../../daemon/secrets/key-file.js";
import { LogFile } from "../../daemon/store/embedded/log-file.js";
import { disputeIdentity, IDENTITY_KEY } from "../../daemon/store/etcd/identity.js";
import { openStore } from "../../daemon/store/open-store.js";
import type { StoreEntry } from "../../daemon/store/store.js";
import { confwire, startDaemon, type TestDaemon } from "../support/daemon.js";
import { directoryWith } from "../support/directory.js";
import { startEtcd } from "../support/etcd.js";
import { startService } from "../support/fleet.js";
import { SILENT } from "../support/instance.js";

const target = process.argv[2] ?? assert.fail("Name a new directory, such as test/release/fixtures/1.2.0.");
mkdirSync(target);
const scratch = directoryWith();
const env = { NODE_OPTIONS: `--import ${new URL("sample-host.mjs", import.meta.url).href}` };
const cleanUps: (() => unknown)[] = [() => rmSync(scratch, { recursive: true })];
const created = new Date().toISOString();

try {
  await sampleCredentials();
  await sampleEmbeddedStore();
  await sampleEtcd();
} finally {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
}

async function sampleCredentials() {
  await editListFile(join(target, "tokens.json"), TOKEN_FILE, () => [
    { name: "reader", hash: hashOf("cw_sample-reader"), level: "read", apps: ["orders"], profiles: ["prod"], created },
    { name: "admin", hash: hashOf("cw_sample-admin"), level: "write", apps: undefined, profiles: undefined, created },
  ]);
  const key = Buffer.from("a sample key that guards nothing").toString("base64");
  await editListFile(join(target, "keys.json"), KEY_FILE, () => [KEY_FILE.read({ key, created })]);
  const ciphertext = await run(undefined, `encrypt orders sample-secret --key-file ${join(target, "keys.json")}`);
  writeFileSync(join(target, "ciphertext.txt"), ciphertext);
}

async function sampleEmbeddedStore() {
  const dataDir = join(scratch, "embedded");
  const first = await serve({ dataDir });
  await run(first, "set orders pool.size=5 pool.host=db greeting=café old=1 --message first --force");
  await first.stop();

  // The file's other shapes: a value that is not text, and the lines that a compaction writes.
  const { log, content } = await LogFile.open(join(dataDir, "store.log"), SILENT);
  const latin1 = { key: "config/billing.properties", value: Buffer.from("city=Zürich\n", "latin1"), revision: 1 };
  await log.compact(content.revision, [...content.entries.values(), latin1]);
  await log.close();

  const daemon = await serve({ dataDir });
  await run(daemon, "unset orders old --message second --force");
  await run(daemon, "set orders pool.size=6 --profile prod --message third --force");
  const service = await startService(daemon.address, "i1", {
    profiles: ["prod"],
    cacheFile: join(target, "cache.json"),
  });
  await service.app.stop();
  writeFileSync(join(target, "export.json"), await run(daemon, "store export"));
  await daemon.stop();
  copyFileSync(join(dataDir, "store.log"), join(target, "store.log"));
}

async function sampleEtcd() {
  const etcd = await startEtcd();
  cleanUps.push(etcd.stop);
  const options = { etcd: { endpoints: etcd.urls, prefix: "/confwire/" }, dataDir: scratch, logger: SILENT };
  const { store, content } = await openStore(options);
  cleanUps.push(() => content.close().then(() => store.close()));
  await content.ready;

  // A dry run's question and answer last only a moment.
  const dryRun = new Map<string, StoreEntry>();
  const watch = store.watch("", ({ revision, edits }) => {
    for (const { key, value } of edits) {
      const kind = [QUESTIONS, ANSWERS].find((prefix) => key.startsWith(prefix));
      if (kind && value?.includes('"plan"') && !dryRun.has(kind)) dryRun.set(kind, { key, value, revision });
    }
  });
  async function until(prefix: string, text: string, count = 1) {
    const matches = ({ key, value }: StoreEntry) => key.startsWith(prefix) && value.includes(text);
    for (let tries = 0; [...watch.entries.values()].filter(matches).length < count; tries++) {
      assert(tries < 600, `no record under ${prefix} has ${text}`);
      await sleep(100);
    }
  }

  const dataDir = join(scratch, "etcd");
  const daemons = [await serve({ etcd: etcd.url, dataDir }), await serve({ etcd: etcd.url, dataDir })] as const;
  await etcd.txn({ "/confwire/config/orders/pool.size": "5", "/confwire/config/orders/pool.host": "db" });
  await until(RECORDED, "daemon");
  for (const [id, daemon] of Object.entries({ i1: daemons[1], i2: daemons[0] })) {
    const { app } = await startService(daemon.address, id, { labels: { zone: id === "i1" ? "a" : "b" } });
    cleanUps.push(() => app.stop());
  }
  await until(ROSTERS, "zone", 2);

  const [daemon] = daemons;
  await run(daemon, "store accept");
  await run(daemon, "set orders pool.size=6 --message plain");
  await run(daemon, `set orders motto=${"long".repeat(1200)} --message compressed --force`);
  await run(daemon, "unset orders motto --message shortened --force");
  await run(daemon, "set orders pool.size=7 --rollout 50% --bake 100ms --message ended");
  await run(daemon, "set orders pool.size=8 --rollout zone=a --bake 1h --message running --no-wait");
  await until(RUNNING_ROLLOUTS, "bakingUntil");
  await until(ANSWERS, '"down"');

  // Left with no room, a small record is split as one of several megabytes would be.
  const edits = [{ key: "config/billing/rate", after: "1" }];
  const change = {
    id: "5a3b1e00",
    revision: 0,
    time: Date.now(),
    kind: "set",
    author: "sample",
    message: "split",
    edits,
  };
  await commitRecord(store, packRecord(historyKey("billing", content.revision, change.id), { changes: [change] }, 0));
  await disputeIdentity(store, watch.entries.get(IDENTITY_KEY)!);

  const entries = [...(await store.list("")).entries, ...dryRun.values()].sort((a, b) => a.revision - b.revision);
  const lines = entries.map(({ key, revision, value }) => `${revision} ${key} ${value.toString()}\n`);
  writeFileSync(join(target, "etcd.txt"), lines.join(""));
  for (const each of daemons) await each.stop();
  copyFileSync(join(dataDir, readdirSync(dataDir)[0]!), join(target, "last-good"));
}

async function serve(options: { dataDir: string; etcd?: string }) {
  const config = join(scratch, "config");
  mkdirSync(config, { recursive: true });
  const daemon = await startDaemon({ ...options, config, env });
  cleanUps.push(() => daemon.kill());
  return daemon;
}

async function run(daemon: TestDaemon | undefined, line: string) {
  const { status, stdout, stderr } = await confwire(line.split(" "), {
    env: { ...env, CONFWIRE_ADDRESS: daemon?.address },
  });
  assert.equal(status, 0, stderr);
  return stdout;
}
