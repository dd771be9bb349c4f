import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import type { TestDaemon } from "../support/daemon.js";
import { ETCD_USERS, type EtcdOptions } from "../support/etcd.js";
import { etcdForTest, etcdMetric, proxyForTest } from "../support/store.js";
import { Ledger, storeProblems } from "./ledger.js";

const LOGIN = { CONFWIRE_ETCD_USER: ETCD_USERS.writer.user, CONFWIRE_ETCD_PASSWORD: ETCD_USERS.writer.password };

/** Two services, each with a daemon of its own, which reach a lone etcd through a proxy. */
async function startFleet(options: EtcdOptions = {}) {
  const etcd = await etcdForTest(options);
  const proxy = await proxyForTest(etcd.urls[0]!);
  const ledger = new Ledger();
  const pod = { etcd: options.members ? etcd.url : proxy.url, env: options.auth ? LOGIN : {} };
  const [daemon, other] = await Promise.all([ledger.startPod(pod), ledger.startPod(pod)]);
  expect(await ledger.set(daemon)).toBe("acknowledged");
  await ledger.expectConvergence(etcd);

  /** A write by each way in arrives everywhere, and no daemon has anything left to report. */
  async function expectRecovery(through = daemon) {
    await ledger.writeWithEtcdctl(etcd);
    await ledger.expectConvergence(etcd);
    await expect.poll(() => ledger.set(through)).toBe("acknowledged");
    await ledger.expectConvergence(etcd);
    await expect.poll(() => storeProblems(through)).toBe("");
  }
  return { etcd, proxy, ledger, daemon, other, expectRecovery };
}

const expectProblem = (daemon: TestDaemon, message: RegExp) =>
  expect.poll(() => storeProblems(daemon)).toMatch(message);

test("etcd is killed", async () => {
  const { etcd, ledger, daemon, expectRecovery } = await startFleet();
  const before = await ledger.answers();
  await etcd.kill();
  await expectProblem(daemon, /Cannot reach etcd.*stale/);
  expect((await daemon.run("status")).stdout).toContain("stale");
  expect(await ledger.set(daemon)).toContain("Cannot reach etcd");
  expect(await ledger.answers()).toEqual(before);
  await etcd.start();
  await expectRecovery();
});

test("etcd is frozen", async () => {
  const { etcd, ledger, daemon, expectRecovery } = await startFleet();
  const before = await ledger.answers();
  etcd.freeze();
  await daemon.line(/no answer in time.*stale/);
  expect(await ledger.answers()).toEqual(before);
  etcd.thaw();
  await expectRecovery();
});

test("the connection is half-open", async () => {
  const { proxy, expectRecovery } = await startFleet();
  proxy.halfOpen();
  await expectRecovery();
});

test("etcd is compacted past the watch", async () => {
  const { etcd, proxy, ledger, expectRecovery } = await startFleet();
  await ledger.writeWithEtcdctl(etcd, { deleted: "soon" });
  await ledger.expectConvergence(etcd);
  proxy.refuse();
  await ledger.writeWithEtcdctl(etcd, { deleted: undefined });
  await ledger.writeWithEtcdctl(etcd);
  await etcd.compact();
  proxy.heal();
  await ledger.expectConvergence(etcd);
  await expectRecovery();
});

test("etcd is restored from an older snapshot", async () => {
  const { etcd, ledger, expectRecovery } = await startFleet();
  const [snapshot, before, kept] = [await etcd.snapshot(), await ledger.answers(), new Set(ledger.acknowledged)];
  for (let n = 0; n < 10; n++) await ledger.writeWithEtcdctl(etcd);
  await ledger.expectConvergence(etcd);
  await etcd.restore(snapshot);
  ledger.acknowledged = kept;
  await expect.poll(() => ledger.answers()).toEqual(before);
  await expectRecovery();
});

test("the cluster loses its leader", async () => {
  const { etcd, ledger, daemon, other, expectRecovery } = await startFleet({ members: 3 });
  const leader = await etcd.leader();
  // These race with the election. They may fail, but none may be acknowledged and then lost.
  await Promise.all([
    ledger.keepSetting(daemon, () => leader!.running),
    sleep(50)
      .then(() => leader!.kill())
      .then(() => ledger.set(other)),
  ]);
  await expect.poll(() => etcd.leader()).toBeDefined();
  await expectRecovery();
});

test("the cluster loses its quorum", async () => {
  const { etcd, ledger, daemon, expectRecovery } = await startFleet({ members: 3 });
  const before = await ledger.answers();
  await Promise.all(etcd.members.slice(1).map((member) => member.kill()));
  await expectProblem(daemon, /no leader.*stale/);
  expect(await ledger.set(daemon)).toContain("majority");
  expect(await ledger.answers()).toEqual(before);
  await etcd.start();
  await expectRecovery();
});

test("the auth token expires", async () => {
  const { etcd, proxy, ledger, daemon, expectRecovery } = await startFleet({
    auth: true,
    flags: ["--auth-token-ttl=1"],
  });
  const refusals = () => etcdMetric(etcd, /^grpc_server_handled_total.*"Unauthenticated".*"etcdserverpb.KV"/);
  const before = await refusals();
  // Each use prolongs a token, so the pauses are longer than its life.
  const results: unknown[] = [];
  const write = async () => results.push(await ledger.set(daemon));
  await expect.poll(() => write().then(refusals), { interval: 2500 }).toBeGreaterThan(before);
  expect(new Set(results)).toEqual(new Set(["acknowledged"]));
  proxy.cut();
  await expectRecovery();
});

test("etcd asks for TLS and a password", async () => {
  const etcd = await etcdForTest({ tls: true, auth: true });
  const ledger = new Ledger();
  const { ca, cert, key } = etcd.tls!;
  const options = { etcd: etcd.url, args: ["--etcd-ca", ca, "--etcd-cert", cert, "--etcd-key", key], env: LOGIN };
  const [daemon, wrongPassword, unknownAuthority] = await Promise.all([
    ledger.startPod(options),
    ledger.startDaemon({ ...options, env: { ...LOGIN, CONFWIRE_ETCD_PASSWORD: "hunter2" }, ready: false }),
    ledger.startDaemon({ ...options, args: [], ready: false }),
  ]);
  await wrongPassword.line(/Check the user and the password/);
  await unknownAuthority.line(/certificate.*authority/);
  expect(await ledger.set(daemon)).toBe("acknowledged");
  await ledger.expectConvergence(etcd);
  for (const { stderr } of [daemon, wrongPassword, unknownAuthority]) {
    expect(stderr).not.toMatch(/hunter2|writer-password|Warning|\bat .*:\d+:\d+/);
  }
});

test("etcd comes back wiped", async () => {
  const { etcd, ledger, daemon, other, expectRecovery } = await startFleet();
  const snapshot = await etcd.snapshot();
  async function wipe() {
    const before = await ledger.answers();
    await etcd.wipe();
    await Promise.all([daemon, other].map((each) => expectProblem(each, /wiped.*confwire store accept/)));
    expect(await ledger.answers()).toEqual(before);
    expect(await etcd.etcdctl(["get", "/confwire/config-identity"])).toBe("");
  }
  await wipe();
  await etcd.restore(snapshot);
  await expectRecovery();

  await wipe();
  ledger.acknowledged.clear();
  expect(await other.run("store", "accept")).toMatchObject({ status: 0 });
  await expect.poll(() => ledger.answers()).toEqual([{ file: "first" }, { file: "first" }]);
  await expectRecovery();
});

test("the daemon starts while etcd is down", async () => {
  const { etcd, ledger, daemon, expectRecovery } = await startFleet();
  const [before] = await ledger.answers();
  await etcd.kill();
  expect(await daemon.stop()).toBe(0);
  const restarted = await daemon.startAgain();
  await expectProblem(restarted, /last good content, which may be stale/);
  await ledger.startService(restarted);
  expect(await ledger.answers()).toEqual([before, before, before]);
  await etcd.start();
  await expectRecovery(restarted);
});

test("a new daemon starts while etcd is down", async () => {
  const etcd = await etcdForTest();
  const ledger = new Ledger();
  await ledger.writeWithEtcdctl(etcd);
  await etcd.kill();
  const daemon = await ledger.startDaemon({ etcd: etcd.url, ready: false });
  const starting = ledger.startService(daemon);
  const refusal = { status: 1, stdout: "", stderr: expect.stringMatching(/not ready.*Cannot reach etcd/) };
  expect(await daemon.run("get", "orders")).toMatchObject(refusal);
  expect(await ledger.answers()).toEqual([]);
  await etcd.start();
  expect(await (await starting).ask()).toMatchObject({ a: "1" });
  await ledger.expectConvergence(etcd);
});
