import { createHash, randomInt } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import type { TestDaemon } from "../support/daemon.js";
import { directoryWith, saveFile } from "../support/directory.js";
import { ETCD_USERS } from "../support/etcd.js";
import { etcdForTest, proxyForTest } from "../support/store.js";
import { Ledger, ledgerFile } from "./ledger.js";

const SEED = process.env.SOAK_SEED ?? String(randomInt(1_000_000));
const ROUNDS = Number(process.env.SOAK_ROUNDS ?? 40);
if (!Number.isInteger(ROUNDS) || ROUNDS < 1 || ROUNDS > 1000) throw new Error("SOAK_ROUNDS must be from 1 to 1000");

let draws = 0;
/** The seed fixes the faults, their order and the writes. Timing is the machine's. */
const below = (bound: number) => createHash("sha256").update(`${SEED}/${draws++}`).digest().readUInt32BE() % bound;

/** Makes a fault, with `meanwhile` writing in the middle of it, and takes its cause away again. */
type Fault = (meanwhile: () => Promise<void>) => Promise<unknown>;

test(`the fleet converges after each of ${ROUNDS} faults (SOAK_SEED=${SEED})`, {
  timeout: 120_000 * ROUNDS,
}, async () => {
  const etcd = await etcdForTest({ members: 3, flags: ["--auth-token-ttl=2"], auth: true });
  const proxies = await Promise.all(etcd.urls.map(proxyForTest));
  const config = join(directoryWith({ "config/orders.properties": ledgerFile("first") }), "config");
  const file = join(config, "orders.properties");
  const [shared, alone] = [new Ledger(), new Ledger()];
  const env = { CONFWIRE_ETCD_USER: ETCD_USERS.writer.user, CONFWIRE_ETCD_PASSWORD: ETCD_USERS.writer.password };
  const pod = { etcd: proxies.map(({ url }) => url).join(), env, config };
  const daemons = await Promise.all([shared.startPod(pod), shared.startPod(pod)]);
  let embedded = await alone.startPod({ config });

  /** Any of them may fail. Those that do not must last. */
  async function write() {
    const edits = (deleting: boolean) =>
      Array.from({ length: 10 }, () => ({ [`k${below(8)}`]: deleting && !below(3) ? undefined : `${below(1000)}` }));
    const daemon = daemons[below(2)]!;
    await Promise.all([
      untilFailure(edits(true), (values) => shared.writeWithEtcdctl(etcd, values).catch(() => false)),
      untilFailure(edits(false), async (values) => (await shared.set(daemon, values)) === "acknowledged"),
      untilFailure(edits(false), async (values) => (await alone.set(embedded, values)) === "acknowledged"),
    ]);
  }
  async function converge() {
    await Promise.all([shared.expectConvergence(etcd), alone.expectConvergence(embedded)]);
  }
  function nextFile() {
    shared.fileValue = alone.fileValue = `edit-${below(1_000_000)}`;
    return ledgerFile(shared.fileValue);
  }
  /** Starts the fault at some point of the writes. */
  const amid = (writing: Promise<void>, fault: () => unknown) => Promise.all([writing, sleep(below(500)).then(fault)]);
  async function restartDaemon(index: number) {
    await daemons[index]!.kill();
    daemons[index] = await daemons[index]!.startAgain();
  }
  async function wipe() {
    const [before, printed] = [await shared.answers(), daemons.map(({ lines }) => lines.length)];
    await etcd.wipe();
    await Promise.all(daemons.map((daemon, index) => daemon.line(/was wiped/, printed[index])));
    expect(await shared.answers()).toEqual(before);
  }

  const faults: Record<string, Fault> = {
    "etcd is killed": (meanwhile) => amid(meanwhile(), etcd.restart),
    async "a member is frozen"(meanwhile) {
      etcd.members[below(3)]!.freeze();
      await Promise.all([meanwhile(), sleep(2000 + below(6000)).then(etcd.thaw)]);
    },
    async "the leader is killed"(meanwhile) {
      const leader = await etcd.leader();
      await amid(meanwhile(), () => leader?.kill());
      await etcd.start();
    },
    async "the quorum is lost"(meanwhile) {
      await Promise.all(etcd.members.toSpliced(below(3), 1).map((member) => member.kill()));
      await Promise.all([meanwhile(), sleep(5000).then(etcd.start)]);
    },
    "connections are cut": (meanwhile) => amid(meanwhile(), () => proxies.forEach((proxy) => proxy.cut())),
    "connections are half-open": (meanwhile) => amid(meanwhile(), () => proxies.forEach((proxy) => proxy.halfOpen())),
    "replies are lost": (meanwhile) => amid(meanwhile(), () => proxies.forEach((proxy) => proxy.dropReplies())),
    async "etcd is compacted past the watch"(meanwhile) {
      for (const proxy of proxies) proxy.refuse();
      await meanwhile();
      await etcd.compact();
      for (const proxy of proxies) proxy.heal();
    },
    async "etcd is restored"(meanwhile) {
      const [snapshot, kept] = [await etcd.snapshot(), new Set(shared.acknowledged)];
      await meanwhile();
      await etcd.restore(snapshot);
      shared.acknowledged = kept;
    },
    async "etcd is wiped and restored"() {
      const snapshot = await etcd.snapshot();
      await wipe();
      await etcd.restore(snapshot);
    },
    async "etcd is wiped and accepted"() {
      await wipe();
      shared.acknowledged.clear();
      expect(await daemons[below(2)]!.run("store", "accept")).toMatchObject({ status: 0 });
      await etcd.enableAuth();
    },
    "a daemon is killed": (meanwhile) => amid(meanwhile(), restartDaemon.bind(null, below(2))),
    async "a daemon starts while etcd is down"() {
      await etcd.kill();
      await restartDaemon(below(2));
      await etcd.start();
    },
    async "the embedded store's daemon is killed"(meanwhile) {
      await amid(meanwhile(), () => embedded.kill());
      embedded = await embedded.startAgain();
    },
    "a file is saved by rename": (meanwhile) => amid(meanwhile(), saveFile.bind(null, file, nextFile())),
    async "a file is truncated, then written"(meanwhile) {
      const text = nextFile();
      writeFileSync(file, "");
      await Promise.all([sleep(200).then(() => writeFileSync(file, text)), meanwhile()]);
    },
    async "the directory is replaced"(meanwhile) {
      mkdirSync(`${config}.new`);
      writeFileSync(join(`${config}.new`, "orders.properties"), nextFile());
      renameSync(config, `${config}.old`);
      renameSync(`${config}.new`, config);
      rmSync(`${config}.old`, { recursive: true });
      await meanwhile();
    },
    "a client sends garbage": (meanwhile) => amid(meanwhile(), sendGarbage.bind(null, daemons[below(2)]!)),
  };

  // Drawn like cards, so that every fault comes up before any comes twice.
  let deck: string[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    if (deck.length === 0) deck = Object.keys(faults);
    const [name] = deck.splice(below(deck.length), 1);
    console.log(`seed ${SEED}, round ${round}: ${name}`);
    await faults[name!]!(write);
    await converge();
    await expect.poll(() => shared.writeWithEtcdctl(etcd)).toBe(true);
    await expect.poll(() => shared.set(daemons[round % 2]!)).toBe("acknowledged");
    await converge();
  }
  for (const daemon of [...daemons, embedded]) expect(await daemon.stop()).toBe(0);
});

async function sendGarbage({ address }: TestDaemon) {
  const socket = connect(Number(address.split(":")[1]), "127.0.0.1");
  socket.resume().end(Buffer.alloc(100_000, SEED));
  await once(socket, "close").catch(() => {});
}

async function untilFailure<Item>(items: Item[], write: (item: Item) => Promise<boolean>) {
  for (const item of items) {
    if (!(await write(item))) return;
    await sleep(40);
  }
}
