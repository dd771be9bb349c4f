import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { WATCH_STATUS } from "../../proto/fleet-service.js";
import { CONNECT } from "../../proto/instance-service.js";
import { openChannel } from "../../sdk/client/channel.js";
import { endpointOf } from "../../sdk/client/endpoint.js";
import { startDaemon } from "../support/daemon.js";
import { saveFile } from "../support/directory.js";
import { ETCD_USERS } from "../support/etcd.js";
import { clientOf, connectSilent, FILES, keysUnder, quiet, startFleet, startService } from "../support/fleet.js";
import { instancesOf } from "../support/metrics.js";
import { etcdForTest, etcdMetric } from "../support/store.js";

test("any daemon shows every instance, its beans and conditions, and every broken source, as they change", async () => {
  const { etcd, daemons, services } = await startFleet("etcd");
  const [a, b, c] = daemons;
  let watched: any;
  const watching = async () => {
    for await (const { status } of clientOf(a).stream(WATCH_STATUS, {})) watched = status;
  };
  watching().catch(() => {});

  const { instances, problems } = (await c.run("status", "--json")).json();
  expect(instances).toMatchObject(
    services.map(({ id }, at) => ({
      id,
      app: "orders",
      state: "applied",
      version: expect.stringMatching(/./),
      error: null,
      daemon: expect.stringContaining(daemons[at % 3]!.address),
    })),
  );
  expect(problems).toEqual([]);

  await etcd.etcdctl(["put", "/confwire/config/orders/pool.host", "dead-for-i02"]);
  await expect
    .poll(() => watched?.instances[1])
    .toMatchObject({ id: "i02", state: "rejected", rejection: { bean: "pool" } });
  saveFile(join(b.config, "orders.yml"), "cache: [");
  await expect.poll(() => watched.problems).toMatchObject([{ source: join(b.config, "orders.yml") }]);
  const { stdout } = await c.run("status", "orders");
  expect(stdout).toMatch(/i02 +rejected .*\n {2}! .*cannot connect to dead-for-i02/);
  expect(stdout).toContain(`(${b.address}) with ${join(b.config, "orders.yml")}:\n`);

  const beans = (await a.run("beans", "orders", "--instance", "i03", "--json")).json();
  expect(beans.instance).toBe("i03");
  expect(beans.beans).toContainEqual({
    name: "checkout",
    provides: ["checkout"],
    needs: ["memoryCache"],
    properties: [],
  });
  for (const service of services.filter((_, at) => at % 3 === 0)) await service.app.stop();
  await expect.poll(() => watched.instances).toHaveLength(8);
  const { instance, ...conditions } = (await a.run("conditions", "orders", "--json")).json();
  expect([instance, conditions]).toEqual(["i02", services[1]!.app.conditions()]);
  const missing = await a.run("beans", "orders", "--instance", "nobody");
  expect([missing.status, missing.stderr]).toEqual([1, expect.stringContaining('with the id "nobody"')]);

  await etcd.kill();
  await expect.poll(async () => (await clientOf(b).status()).problems.map(({ source }) => source)).toContain("store");
  expect(Object.keys(await clientOf(b).states())).toEqual(["i02", "i05", "i08", "i11"]);
});

test("a silent instance and a frozen daemon are pending, block nothing, and drop out by lease", async () => {
  const { etcd, daemons, services } = await startFleet("etcd");
  const client = clientOf(daemons[0]);
  connectSilent(daemons[1], "silent");
  await expect.poll(client.states).toMatchObject({ silent: "pending", i03: "applied" });
  const waited = await daemons[0].run("set", "orders", "a=1", "--timeout", "500ms", "--json");
  expect([waited.status, waited.json().outcome]).toEqual([0, "pending"]);
  expect(waited.stderr).toContain("did not answer the dry run in time");
  await quiet(etcd);

  daemons[2].child.kill("SIGSTOP");
  const [set, status] = await Promise.all([client.change({ "pool.size": "6" }, { timeoutMs: 6000 }), client.status()]);
  const pending = ["i03", "i06", "i09", "i12", "silent"];
  expect(set).toMatchObject({
    outcome: "pending",
    answers: [{ state: "applied" }, { state: "pending", instances: pending }],
  });
  expect(status.instances).toEqual(
    expect.arrayContaining(pending.map((id) => expect.objectContaining({ id, state: "pending" }))),
  );
  expect(status.problems).toMatchObject([{ source: "daemon", daemon: expect.stringContaining(daemons[2].address) }]);
  expect(services.map((service) => service.pool().size)).toEqual([6, 6, 5, 6, 6, 5, 6, 6, 5, 6, 6, 5]);

  await expect.poll(() => keysUnder(etcd, "fleet/daemons/"), { interval: 500 }).toHaveLength(2);
  expect(Object.keys(await client.states())).toHaveLength(9);
  daemons[2].child.kill("SIGCONT");
  await expect.poll(client.states).toMatchObject({ i03: "applied", i12: "applied" });
  expect(services[2]!.pool().size).toBe(6);
});

test("a change costs a few writes for each daemon that has instances, however many, and an idle fleet none", async () => {
  const { etcd, daemons } = await startFleet("etcd");
  const bystander = await startDaemon({ files: FILES, etcd: etcd.url });
  await startService(bystander.address, "b1", { name: "billing" });
  const client = clientOf(bystander);
  const writesOf = async (action: () => Promise<unknown>) => {
    const before = await quiet(etcd);
    await action();
    return (await quiet(etcd)) - before;
  };
  const watchers = () => etcdMetric(etcd, /^etcd_debugging_mvcc_watcher_total/);

  // The daemon that runs it asks twice, commits and tidies up. Each of the others answers twice and tidies up, and
  // may send word of its progress when its instances are slow.
  const [least, most] = [4 + 3 * 3, 4 + 3 * 7];
  const forDozen = await writesOf(() => client.change({ "pool.size": "6" }));
  expect(forDozen).toBeGreaterThanOrEqual(least);
  expect(forDozen).toBeLessThanOrEqual(most);

  const channel = openChannel(endpointOf({ address: daemons[0].address }));
  onTestFinished(() => channel.close());
  const connecting = await writesOf(async () => {
    for (let at = 0; at < 1000; at++) {
      const call = channel.makeBidiStreamRequest(CONNECT.path, CONNECT.requestSerialize, CONNECT.responseDeserialize);
      call.write({ hello: { app: "orders", instanceId: `plain-${at}` } });
      call.on("data", ({ update }) => call.write({ answer: { sequence: update.sequence } })).on("error", () => {});
    }
    await expect.poll(() => instancesOf(daemons[0].http)).toMatchObject({ applied: 1004 });
  });
  expect(connecting).toBeLessThan(20);
  const forThousand = await writesOf(async () => {
    const { outcome, answers } = await client.change({ "pool.size": "7" });
    expect([outcome, answers.flatMap(({ instances }) => instances).length]).toEqual(["applied", 1012]);
  });
  expect(forThousand).toBeLessThanOrEqual(most);

  // Longer than a lease's renewals are apart.
  const counts = () => etcdMetric(etcd, /^etcd_(debugging_)?mvcc_(put|delete|txn|range)_total/);
  const idle = await counts();
  expect(idle).toBeGreaterThan(0);
  await sleep(4000);
  expect(await counts()).toEqual(idle);
  // Each daemon watches the configuration and the board, and nobody's answers.
  expect(await watchers()).toBe(2 * 4);
  expect([...(await keysUnder(etcd, "fleet/answers/")), ...(await keysUnder(etcd, "fleet/board/questions/"))]).toEqual(
    [],
  );
});

test("a daemon that may only read serves, and says that its instances are left out", async () => {
  const etcd = await etcdForTest({ auth: true });
  const startAs = ({ user, password }: typeof ETCD_USERS.reader) =>
    startDaemon({ files: FILES, etcd: etcd.url, env: { CONFWIRE_ETCD_USER: user, CONFWIRE_ETCD_PASSWORD: password } });
  const writer = await startAs(ETCD_USERS.writer);
  const reader = await startAs(ETCD_USERS.reader);
  const [, unseen] = await Promise.all([startService(writer.address, "seen"), startService(reader.address, "unseen")]);

  expect((await reader.record(({ readOnly }) => readOnly)).msg).toContain("left out of the dry runs");
  const { answers } = await clientOf(writer).change({ "pool.size": "6" });
  expect(answers.flatMap(({ instances }) => instances)).toEqual(["seen"]);
  await expect.poll(() => unseen.pool().size).toBe(6);
  expect((await reader.run("status", "--json")).json()).toMatchObject({
    instances: [
      { id: "seen", state: "pending" },
      { id: "unseen", state: "applied" },
    ],
    problems: [{ source: "store", message: expect.stringContaining("left out") }],
  });
  await expect(clientOf(reader).change({ "pool.size": "7" })).rejects.toMatchObject({ code: "PERMISSION_DENIED" });
  expect(await clientOf(reader).history()).toHaveLength(1);
});
