import { describe, expect, test } from "vitest";
import { clientOf, type Service, startCommand, startFleet, startService } from "../support/fleet.js";

const HOUR = 3_600_000;

const withSize = (services: Service[], size: number) =>
  services.flatMap((each) => (each.pool().size === size ? each.id : []));

/** By instance, every pool size that it takes on from now. */
function recordSizes(services: Service[]) {
  return services.map((service) => {
    const sizes: number[] = [];
    service.app.on("applied", ({ replaced }) => replaced.includes("pool") && sizes.push(service.pool().size));
    return sizes;
  });
}

describe.each(["etcd", "embedded"] as const)("with a dozen instances on the %s store", (store) => {
  test("a rollout reaches a growing share, and no instance sees the old value again", async () => {
    const { daemons, services } = await startFleet(store);
    const sizes = recordSizes(services);
    const order: string[] = [];
    for (const { app, id } of services) app.on("applied", () => order.includes(id) || order.push(id));

    const { status, stderr, json } = await daemons[1].run(
      ..."set orders pool.size=6 --rollout 10%,50%,100% --bake 200ms --message wider --json".split(" "),
    );
    expect([status, json().outcome, json().instances.length]).toEqual([0, "applied", 12]);
    expect(stderr.match(/\d+ of 12/g)).toEqual(["2 of 12", "6 of 12", "12 of 12"]);
    expect([order.slice(0, 2).sort(), order.slice(2, 6).sort()]).toEqual([
      ["i01", "i02"],
      ["i03", "i04", "i05", "i06"],
    ]);
    expect(sizes).toEqual(Array(12).fill([6]));
    const client = clientOf(daemons[0]);
    expect(await client.value("pool.size")).toBe("6");
    expect(await client.history()).toMatchObject([{ id: json().id, kind: "rollout", message: "wider" }]);

    const rejected = await client.change(
      { "pool.size": "7", "pool.host": "dead-for-i04" },
      { rollout: ["10%", "50%"] },
    );
    expect(rejected).toMatchObject({ outcome: "reverted", reason: "i04 rejected the change (bean pool)." });
    expect(rejected.answers[0]!.rejection!.reason).toContain("cannot connect to dead-for-i04");
    expect(withSize(services, 6)).toHaveLength(12);
    expect([sizes[0], sizes[6]]).toEqual([[6, 7, 6], [6]]);
    expect(await client.history()).toMatchObject([
      {
        id: rejected.id,
        kind: "reverted-rollout",
        message: "Reverted at step 2 of 3 (50%): i04 rejected the change (bean pool).",
        edits: [{ after: { text: "7" } }, { after: { text: "dead-for-i04" } }],
      },
      { id: json().id },
    ]);
    // The store never had it, so there is nothing of it to restore or undo.
    expect((await client.change({}, { rollback: { to: rejected.id } })).edits).toEqual([]);
    expect((await client.change({}, { rollback: {} })).edits).toMatchObject([{ before: { text: "6" }, after: null }]);
  });

  test("a rollout to a label can be seen and aborted, and lets other edits through meanwhile", async () => {
    const { daemons, services } = await startFleet(store);
    const client = clientOf(daemons[2]);
    for (const dryRun of [true, false])
      await expect(client.change({ a: "1" }, { rollout: ["zone=z"], dryRun })).rejects.toThrow("has the label zone=z");

    const command = startCommand(daemons[0], "set", "orders", "pool.size=6", "--rollout", "zone=b", "--bake", "1h");
    const canaries = ["i02", "i05", "i08", "i11"];
    await expect
      .poll(client.rollout)
      .toMatchObject({ state: "running", canaries, bakingUntil: expect.stringMatching(/Z$/) });
    expect([withSize(services, 6), await client.value("pool.size")]).toEqual([canaries, "5"]);
    expect((await daemons[1].run("status")).stdout).toContain(
      "is at step 1 of 2 (zone=b), on 4 of 12 instances, baking",
    );

    await expect(client.change({ poolSize: "1", "pool.size": "9" })).rejects.toMatchObject({ code: "CONFLICT" });
    await expect(client.change({ a: "1" }, { app: "application", rollout: ["50%"] })).rejects.toThrow("is running");
    expect((await client.change({ "cache.type": "redis" })).outcome).toBe("applied");
    expect([services[1]!.cache(), withSize(services, 6)]).toEqual(["redis", canaries]);

    expect((await daemons[1].run("rollout", "abort", "orders")).status).toBe(0);
    expect([await command.exited, command.stderr]).toEqual([1, expect.stringContaining("aborted it")]);
    expect(withSize(services, 5)).toHaveLength(12);
    expect((await client.history())[0]!.message).toMatch(/^Reverted at step 1 of 2 \(zone=b\): .+ aborted it\.$/);
    expect((await daemons[2].run("rollout", "status", "orders", "--json")).json().rollout.state).toBe("reverted");
    expect((await daemons[1].run("rollout", "abort", "orders")).stderr).toContain("no rollout of orders is running");
  });

  test("a rollout finishes though its command and its daemon are killed, and canaries keep their place", async () => {
    const { daemons, services } = await startFleet(store);
    const sizes = recordSizes(services);
    const command = startCommand(daemons[0], "set", "orders", "pool.size=6", "--rollout", "25%", "--bake", "2s");
    await expect.poll(() => withSize(services, 6)).toEqual(["i01", "i02", "i03"]);

    await Promise.all([command.kill(), daemons[0].kill()]);
    const client = clientOf(await daemons[0].startAgain());
    await expect.poll(client.rollout, { interval: 250 }).toMatchObject({ state: "applied" });
    await expect.poll(() => client.value("pool.size")).toBe("6");
    expect(sizes).toEqual(Array(12).fill([6]));
  });
});

test("a rollout is reverted when a canary turns unhealthy, dies, restarts or hangs, or its key is edited", async () => {
  const { etcd, daemons, services } = await startFleet("etcd");
  const client = clientOf(daemons[0]);
  async function during(disturb: () => unknown, request = {}) {
    const ending = client.change({ "pool.size": "6" }, { rollout: ["25%"], bakeMs: HOUR, ...request });
    await expect.poll(client.rollout).toMatchObject({ state: "running", bakingUntil: expect.stringMatching(/Z$/) });
    await disturb();
    const { outcome, reason } = await ending;
    expect([outcome, withSize(services, 6)]).toEqual(["reverted", []]);
    return reason;
  }

  expect(await during(() => (services[1]!.healthy = false))).toBe("i02 turned unhealthy (bean pool).");
  // It is down before this one begins, which is no fault of the change.
  const despite = await client.change({ "pool.host": "replica" }, { rollout: ["25%"] });
  expect(despite.outcome).toBe("applied");
  services[1]!.healthy = true;
  // With no bake, only asking before the next step can find this.
  const sick = await client.change({ "pool.host": "sick" }, { rollout: ["1%"] });
  expect(sick.reason).toBe("i01 turned unhealthy (bean pool).");
  expect(services.filter(({ hosts }) => hosts.includes("sick"))).toHaveLength(1);

  const restart = async () => {
    await services[1]!.app.stop();
    services[1] = await startService(daemons[1].address, "i02");
  };
  expect(await during(restart)).toBe("i02 went away.");
  expect(await during(() => services.splice(2, 1)[0]!.app.stop(), { timeoutMs: 3000 })).toBe("i03 went away.");
  const hung = await client.change({ "pool.host": "slow" }, { rollout: ["1%"], timeoutMs: 3000 });
  expect(hung.reason).toBe("i01 fell silent.");

  const edit = () => etcd.etcdctl(["put", "/confwire/config/orders/pool.size", "9"]);
  expect(await during(edit)).toBe("orders/pool.size was edited meanwhile.");
  expect(withSize(services, 9)).toHaveLength(11);
});
