import { describe, expect, test } from "vitest";
import { startGuardedDaemon } from "../support/credentials.js";
import { confwire, startDaemon } from "../support/daemon.js";
import { directoryWith } from "../support/directory.js";
import { clientOf, connectSilent, FILES, startCommand, startFleet, startService } from "../support/fleet.js";
import { etcdForTest, proxyForTest } from "../support/store.js";

const keys = (length: number, value = "v") => Object.fromEntries(Array.from({ length }, (_, at) => [`k${at}`, value]));

describe.each(["etcd", "embedded"] as const)("with a dozen instances on the %s store", (store) => {
  test("a dry run changes nothing, a good change is applied, a bad one refused, and a failing one reverted", async () => {
    const { daemons, services } = await startFleet(store);
    const [a, b, c] = daemons;
    const client = clientOf(a);

    const planned = await a.run("set", "orders", "cache.type=redis", "pool.siz=3", "hosts[0]=x", "--dry-run");
    expect(planned.stdout).toContain("+ cache.type=redis\n");
    expect(planned.stdout).toContain(
      "12 instances would rewire: i01, i02, i03, i04 and 8 more\n  + redisCache\n  ~ checkout\n  - memoryCache\n",
    );
    expect(planned.stderr).toContain("no instance reads pool.siz. Did you mean pool.size?");
    expect(planned.stderr).toContain("hides the rest of the list hosts (hosts[1], hosts[2])");
    expect(planned.stderr).not.toContain("reads cache.type");
    expect(planned.status).toBe(0);
    expect(services.flatMap(({ created }) => created)).toEqual([]);
    expect(await client.value("cache.type")).toBe("memory");

    const events: string[][] = [];
    services[4]!.app.on("applied", ({ changedKeys }) => events.push([...changedKeys].sort()));
    const applied = await b.run("set", "orders", "cache.type=redis", "pool.size=8", "--json");
    expect(applied.json().outcome).toBe("applied");
    expect(applied.json().instances).toMatchObject(
      services.map(({ id }) => ({ id, added: ["redisCache"], removed: ["memoryCache"], error: null })),
    );
    expect(services.map((service) => [service.cache(), service.pool().size])).toEqual(Array(12).fill(["redis", 8]));
    expect(events).toEqual([["cache.type", "pool.size"]]);

    const refused = await c.run("set", "orders", "pool.size=0", "cache.type=memory", "--json");
    expect([refused.status, refused.json().outcome]).toEqual([1, "refused"]);
    expect(refused.json().instances[0].error).toContain('pool.size is "0"');
    expect(await client.history()).toHaveLength(1);

    const reverted = await a.run("set", "orders", "pool.host=dead-for-i05", "pool.size=9");
    expect(reverted.status).toBe(1);
    expect(reverted.stdout).toMatch(/1 instance rejected it: i05\n.*"pool".*cannot connect to dead-for-i05/);
    expect(reverted.stderr).toMatch(/Reverted \w+: i05 rejected the change \(bean pool\)/);
    expect(services.map((service) => service.pool())).toEqual(Array(12).fill({ size: 8, host: "db" }));
    expect(Object.values(await client.states())).toEqual(Array(12).fill("applied"));

    expect((await b.run("unset", "orders", "cache.type", "--json")).json().outcome).toBe("applied");
    expect(services.map((service) => service.cache())).toEqual(Array(12).fill("memory"));
  });

  test("a forced change stays, and those that reject it block neither other changes nor the repair", async () => {
    const { daemons, services } = await startFleet(store);
    const client = clientOf(daemons[1]);

    const forced = await daemons[0].run("set", "orders", "pool.size=0", "--force");
    expect([forced.status, await client.value("pool.size")]).toEqual([1, "0"]);
    const { instances } = (await daemons[2].run("status", "orders", "--json")).json();
    const error = expect.stringContaining('pool.size is "0"');
    expect(instances).toMatchObject(services.map(({ id }) => ({ id, app: "orders", state: "rejected", error })));

    const other = await client.change({ "cache.type": "redis" });
    expect(other).toMatchObject({ outcome: "applied", answers: [{ state: "rejected", alreadyRejecting: true }] });
    expect((await client.change({ "pool.size": "-1" })).outcome).toBe("refused");
    expect((await client.change({ "pool.size": "2" })).outcome).toBe("applied");
    expect(services.map((service) => [service.cache(), service.pool().size])).toEqual(Array(12).fill(["redis", 2]));
  });

  test("racing operators get a conflict, and a revert outlives its command and spares a later edit", async () => {
    const { daemons, services } = await startFleet(store);
    const [a, b] = [clientOf(daemons[0]), clientOf(daemons[1])];

    const { basis } = await a.change({ "pool.size": "6" }, { dryRun: true });
    await b.change({ "pool.size": "7" });
    await expect(a.change({ "pool.size": "6" }, { basis })).rejects.toMatchObject({ code: "CONFLICT" });
    const again = await a.change({ "pool.size": "6" }, { dryRun: true });
    expect((await a.change({ "pool.size": "6" }, { basis: again.basis })).outcome).toBe("applied");

    // It holds both dry runs open, so that each operator has looked before either writes.
    const silent = connectSilent(daemons[2], "silent");
    await expect.poll(a.states).toMatchObject({ silent: "pending" });
    const raced = await Promise.allSettled([
      a.change({ "max-idle": "1" }, { timeoutMs: 2000, noWait: true }),
      b.change({ maxIdle: "2" }, { timeoutMs: 2000, noWait: true }),
    ]);
    expect(raced.map((result: any): string => result.reason?.code ?? "written").sort()).toEqual([
      "CONFLICT",
      "written",
    ]);
    await expect.poll(() => a.value("max-idle")).toBe(raced[0].status === "fulfilled" ? "1" : "2");
    silent.close();
    await expect.poll(a.states).not.toHaveProperty("silent");

    const command = startCommand(daemons[0], "set", "orders", "pool.host=slow", "pool.size=20", "note=first");
    await expect.poll(() => services.every(({ hosts }) => hosts.includes("slow"))).toBe(true);
    await command.kill();
    await b.change({ note: "second" }, { force: true, noWait: true });
    await expect.poll(() => services[1]!.hosts.filter((host) => host === "slow")).toHaveLength(2);
    services[1]!.release(new Error("no route"));
    await expect.poll(() => b.value("pool.host")).toBe("db");
    expect([await b.value("pool.size"), await b.value("note")]).toEqual(["6", "second"]);
  });
});

test("each daemon merges a change with its own files, and `application` reaches every application", async () => {
  const { etcd, daemons, services } = await startFleet("etcd", 3);
  const pinned = await startDaemon({
    files: { "application.yml": FILES["orders.yml"], "orders-eu.yml": "" },
    etcd: etcd.url,
    args: ["--set", "pool.size=99", "--app", "orders"],
  });
  const [own, billing, prod] = await Promise.all([
    startService(pinned.address, "pinned"),
    startService(daemons[1].address, "b1", { name: "billing" }),
    startService(daemons[2].address, "prod", { profiles: ["prod"] }),
  ]);
  const client = clientOf(daemons[0]);
  await expect.poll(async () => (await client.status()).instances).toHaveLength(6);

  const shared = await client.change({ "pool.size": "7" }, { app: "application" });
  expect(shared.outcome).toBe("applied");
  expect(shared.warnings).toEqual([expect.stringMatching(/pool.size is shadowed by .*--set/)]);
  expect(shared.answers.map(({ app, instances, replaced }) => [app, instances, replaced])).toEqual([
    ["orders", ["i01", "i02", "i03", "prod"], ["pool"]],
    ["billing", ["b1"], ["pool"]],
    ["orders", ["pinned"], []],
  ]);
  expect([services[0]!, own, billing].map((service) => service.pool().size)).toEqual([7, 99, 7]);

  expect((await daemons[0].run("set", "orders", "pool.size=3", "--profile", "prod")).status).toBe(0);
  expect([services[0]!, prod].map((service) => service.pool().size)).toEqual([7, 3]);
  const below = await client.change({ "pool.size": "4" }, { dryRun: true });
  expect(below.warnings).toContainEqual(expect.stringContaining("shadowed by store key /confwire/config/orders,prod/"));
  expect((await client.status()).applications).toEqual([
    { name: "application", profiles: [] },
    { name: "billing", profiles: [] },
    { name: "orders", profiles: ["prod"] },
  ]);

  // A sidecar that keeps only orders is not behind for want of an edit to billing.
  await client.change({ "pool.size": "2" }, { app: "billing" });
  expect(new Set(Object.values(await client.states()))).toEqual(new Set(["applied"]));
  expect((await clientOf(pinned).status()).applications).toEqual([{ name: "orders", profiles: ["eu", "prod"] }]);
});

test("set writes a value as it was typed, replaces other spellings, and refuses whole what is too large", async () => {
  const etcd = await etcdForTest();
  const daemon = await startDaemon({ etcd: etcd.url });
  const client = clientOf(daemon);
  await etcd.txn({ "/confwire/config/orders/maxSize": "1", "/confwire/config/orders/max_size": "2" });
  await expect.poll(() => client.value("max-size")).toBeDefined();

  const values = { "max-size": "01.10", pem: "line\n", crlf: "line\r\n", empty: "", "a/b": "=x=" };
  const { warnings } = await client.change(values);
  expect(warnings).toEqual(["no instance of orders is connected, so none has checked the change"]);
  for (const [key, value] of Object.entries(values)) expect(await client.value(key.replace("/", "."))).toBe(value);
  await client.change({}, { unset: ["MAX_SIZE"] });
  expect(await client.value("max-size")).toBeUndefined();
  expect(await client.change({ empty: "" })).toMatchObject({ outcome: "applied", id: "", edits: [] });
  await expect(client.change({ "a-b": "1", aB: "2" })).rejects.toThrow("names aB twice");

  const many = await daemon.run("set", "orders", ...Array.from({ length: 129 }, (_, at) => `k${at}=v`), "--json");
  const reason = expect.stringContaining("129 keys, and the limit is 128");
  expect([many.status, many.stderr]).toEqual([1, reason]);
  expect(many.json()).toEqual({ outcome: "refused", id: null, reason, edits: [], instances: [], warnings: [] });
  await expect(client.change({ k0: "v", big: "x".repeat(1_600_000) })).rejects.toMatchObject({
    code: "LIMIT_EXCEEDED",
  });
  expect(await client.value("k0")).toBeUndefined();
  await expect(client.change(keys(121), { rollout: ["100%"], dryRun: true })).rejects.toThrow("the limit is 120");
  expect((await client.change(keys(120), { rollout: ["100%"] })).outcome).toBe("applied");
  // Only the keys that differ count.
  expect((await client.change(keys(200))).edits).toHaveLength(80);
});

test.for(["etcd", "embedded"] as const)("a change may fill a transaction, and be undone (%s)", async (store) => {
  const { daemons, services } = await startFleet(store, 3);
  const [a, b] = [clientOf(daemons[0]), clientOf(daemons[1])];
  const updates: number[] = [];
  services[2]!.app.on("applied", ({ changedKeys }) => updates.push(changedKeys.length));

  for (const count of [126, 127, 128])
    expect((await a.change(keys(count, `${count}`), { message: `${count}` })).outcome).toBe("applied");
  expect((await b.change({}, { rollback: {} })).outcome).toBe("applied");
  expect(updates).toEqual([126, 127, 128, 128]);
  expect((await a.change({ ...keys(127), "pool.host": "dead" })).outcome).toBe("reverted");
  expect([await a.value("k0"), await a.value("k127")]).toEqual(["127", undefined]);
  expect((await b.history()).map(({ kind, edits }) => `${kind} ${edits.length}`)).toEqual([
    "revert 128",
    "edit 128",
    "rollback 128",
    "edit 128",
    "edit 127",
    "edit 126",
  ]);
});

test("a later edit is named to the operator whose value it replaced, and a later deletion outlives a revert", async () => {
  const { daemons, services } = await startFleet("embedded", 1);
  const [client, service] = [clientOf(daemons[0]), services[0]!];
  const attempts = () => service.hosts.filter((host) => host === "slow").length;
  const force = { force: true, noWait: true };

  const overtaken = client.change({ "pool.host": "slow", note: "kept" });
  await expect.poll(attempts).toBe(1);
  await client.change({ "pool.host": "replica" }, force);
  expect((await overtaken).warnings).toContain(
    "orders/pool.host was edited again meanwhile, and keeps that later edit",
  );

  const failing = client.change({ "pool.host": "slow" }, { unset: ["note"] });
  await expect.poll(attempts).toBe(2);
  await client.change({ note: "again" }, force);
  await expect.poll(attempts).toBe(3);
  await client.change({}, { unset: ["note"], ...force });
  await expect.poll(attempts).toBe(4);
  service.release(new Error("no route"));
  expect((await failing).outcome).toBe("reverted");
  expect([await client.value("pool.host"), await client.value("note")]).toEqual(["replica", undefined]);
});

test("a command that ends before its change does says what becomes of the change", async () => {
  const { daemons, services } = await startFleet("embedded", 1);
  const [daemon] = daemons;
  const rolling = startCommand(daemon, "set", "orders", "pool.size=6", "--rollout", "100%", "--bake", "1h");
  await rolling.line(/^Step 1/);
  expect([await rolling.stop("SIGINT"), rolling.stderr]).toEqual([
    "SIGINT",
    expect.stringContaining("`confwire rollout abort orders` ends it"),
  ]);

  const waiting = startCommand(daemon, "set", "orders", "pool.host=slow");
  await expect.poll(() => services[0]!.hosts).toContain("slow");
  await clientOf(daemon).status();
  await daemon.kill();
  expect([await waiting.exited, waiting.stderr]).toEqual([1, expect.stringContaining("may stay even if instances")]);
});

test("a value that overrides a config tree's secret is masked, also by a daemon that lacks the tree", async () => {
  const etcd = await etcdForTest();
  const files = { "orders.properties": "confwire.config.import=configtree:tree/", "tree/stripe": "original" };
  const [owner, other] = await Promise.all([startDaemon({ files, etcd: etcd.url }), startDaemon({ etcd: etcd.url })]);
  const outputs = [
    await owner.run("set", "orders", "stripe=sk-one", "plain=shown", "--message", "now sk-one"),
    await owner.run("get", "orders"),
    await other.run("rollback", "orders"),
    await other.run("history", "orders"),
  ];
  await etcd.txn({ "/confwire/config/orders.yml": "stripe: sk-two\nplain: shown" });
  await expect.poll(() => clientOf(owner).history()).toHaveLength(3);
  for (const { stdout } of [...outputs, await owner.run("history", "orders")]) {
    expect(stdout).toMatch(/stripe=\*{6}/);
    expect(stdout).toContain("plain=shown");
    expect(stdout).not.toContain("sk-");
  }
});

test("a commit whose reply is lost is found, and is written once", async () => {
  const etcd = await etcdForTest();
  const proxy = await proxyForTest(etcd.url);
  const [daemon, direct] = await Promise.all([startDaemon({ etcd: proxy.url }), startDaemon({ etcd: etcd.url })]);
  const [client, witness] = [clientOf(daemon), clientOf(direct)];
  await client.change({ size: "1" });

  proxy.dropReplies();
  const changing = client.change({ size: "2" }, { force: true });
  await expect.poll(() => witness.value("size")).toBe("2");
  proxy.cut();
  const { outcome, id } = await changing;
  expect(outcome).toBe("applied");
  expect((await witness.history()).map((change) => change.id)).toEqual([id, expect.any(String)]);
});

test("a token changes and sees only what it is for, signs its changes, and is shown no secret unasked", async () => {
  const daemon = await startGuardedDaemon(
    {
      admin: "--app * --level write",
      deploy: "--app orders --profiles prod --level write",
      viewer: "--app orders --level view",
    },
    { files: { ...FILES, "payroll.yml": "a: [" } },
  );
  const token = daemon.tokens.admin;
  await startService(daemon.address, "prod", { token, profiles: ["prod"] });
  await startService(daemon.address, "dev", { token, profiles: ["dev"] });
  await startService(daemon.address, "b1", { token, name: "billing" });
  const [admin, deploy, viewer] = (["admin", "deploy", "viewer"] as const).map((name) =>
    clientOf(daemon, daemon.tokens[name]),
  );
  const denied = { code: "PERMISSION_DENIED" };

  await expect(viewer!.change({ a: "1" }, { dryRun: true })).rejects.toMatchObject(denied);
  await expect(deploy!.change({ a: "1" })).rejects.toMatchObject(denied);
  await expect(deploy!.change({ a: "1" }, { app: "application", profile: "prod" })).rejects.toMatchObject(denied);
  await expect(viewer!.history("billing")).rejects.toMatchObject(denied);
  const own = await deploy!.change({ "pool.size": "6" }, { profile: "prod", author: "someone else" });
  expect(own.answers.flatMap(({ instances }) => instances)).toEqual(["prod"]);
  await admin!.change({ "pool.size": "7" }, { profile: "dev" });
  await expect(deploy!.change({}, { rollback: {} })).rejects.toMatchObject(denied);
  expect((await deploy!.history()).map(({ author }) => author)).toEqual(["deploy"]);
  expect(Object.keys(await deploy!.states())).toEqual(["prod"]);
  expect(await viewer!.status()).toMatchObject({
    problems: [{ source: "files", message: expect.not.stringContaining("payroll") }],
    applications: [{ name: "orders" }],
  });
  for (const command of ["export", "accept"])
    expect((await daemon.as("deploy", "store", command)).stderr).toContain("does not reach the whole store");

  const secrets = ["db.password=hunter2", "db.url=pg://u:swordfish@h/db", "b={cipher}AAAA", "c=${API_TOKEN:letmein}"];
  const outputs = [
    await daemon.as("admin", "set", "orders", ...secrets, "--message", "it is hunter2 now\u001b[2J"),
    await daemon.as("viewer", "history", "orders"),
    daemon,
  ];
  expect(outputs[1]!.stdout).toContain("+ db.url=pg://u:******@h/db");
  for (const { stdout, stderr } of outputs) {
    expect(stdout + stderr).not.toMatch(/hunter2|swordfish|AAAA|letmein/);
    expect(stdout + stderr).not.toContain("\u001b");
  }
  expect((await daemon.as("viewer", "history", "orders", "--reveal")).status).toBe(1);
  expect((await daemon.as("admin", "history", "orders", "--reveal")).stdout).toContain("+ db.password=hunter2");
});

test.for([
  ["set orders a", "KEY=VALUE"],
  ["set orders a=1 --bake 1s", "needs --rollout"],
  ["set orders a=1 --rollout 50%,10%", "growing shares"],
  ["set orders a=1 --rollout 50% --force", "cannot be used with"],
  ["set orders a=1 --timeout 30", "with a unit"],
  ["set orders a=1 --rollout 50% --bake 50d", "from 0 to 24d"],
])("`confwire %s` is wrong usage", async ([line, hint]) => {
  const { status, stderr } = await confwire(line!.split(" "), {
    env: { CONFWIRE_ADDRESS: `unix:${directoryWith()}/none` },
  });
  expect([status, stderr]).toEqual([2, expect.stringContaining(hint!)]);
});
