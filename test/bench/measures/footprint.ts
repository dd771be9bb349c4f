import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Measure, Row } from "../bench.js";
import { inTurns, median, ratioRow, rounded, spread } from "../figures.js";

const MIB = 1024 * 1024;

export const sidecar: Measure = async (bench) => {
  const fleet = await bench.fleet();
  await fleet.call("fill", "orders", 100);
  const args = ["--app", "orders", "--config", join(import.meta.dirname, "../../../examples/orders/config")];
  const timed = (start: () => Promise<{ stop: () => Promise<unknown> }>) => async () => {
    const begun = performance.now();
    const started = await start();
    const elapsed = performance.now() - begun;
    await started.stop();
    return [elapsed];
  };
  const importsOnly = async () => {
    const node = bench.start(join(import.meta.dirname, "../workers/imports-only.mjs"), [], []);
    await node.logged("imported");
    return node;
  };
  const [ready, imported] = await inTurns(
    20,
    timed(() => bench.daemon({ args })),
    timed(importsOnly),
  );

  const [daemon, bare] = [await bench.daemon({ args }), await importsOnly()];
  await fleet.call("addInstances", "orders", daemon.address, 1);
  await fleet.call("timePuts", "orders", 10, 5);
  const resident: number[] = [];
  for (let second = 0; second < 30; second++) resident.push(await sleep(1000).then(daemon.residentMiB));
  return [
    {
      measure: "an idle sidecar, resident",
      result: spread(resident, "MiB"),
      beside: `the imports alone: ${rounded(bare.residentMiB())} MiB`,
      target: "100 MiB",
      met: median(resident) <= 100,
    },
    ratioRow("a sidecar, from spawn to ready", "ms", ready!, "importing grpc-js and etcd3", imported!, 2),
  ];
};

export const tenThousand: Measure = async (bench) => {
  const daemon = await bench.daemon();
  const fleets = await Promise.all([bench.fleet(), bench.fleet()]);
  await Promise.all(fleets.map((fleet) => fleet.call("addInstances", "orders", daemon.address, 5000)));
  const times: number[] = [];
  // Long enough for every connection's keepalive to have its turn several times.
  for (let round = 0; round < 20; round++) {
    await sleep(2000);
    const start = await fleets[0].call("put", "/confwire/config/orders/bench.value", `round-${round}`);
    times.push(
      Math.max(...(await Promise.all(fleets.map((fleet) => fleet.call("reached", "orders", `round-${round}`))))) -
        start,
    );
  }
  const dropped = (await fleets[0].call("disconnects")) + (await fleets[1].call("disconnects"));
  const peak = daemon.peakMiB();
  return [
    {
      measure: "10,000 instances on one daemon",
      result: `${rounded(peak)} MiB at its peak, ${dropped} dropped`,
      beside: `put → the last has rewired: ${spread(times, "ms")}`,
      target: "1 GiB, none dropped",
      met: peak <= 1024 && dropped === 0,
    },
  ];
};

export const heap: Measure = async (bench) => {
  const [daemon, fleet] = await Promise.all([bench.daemon({ probed: true }), bench.fleet()]);
  const apps = Array.from({ length: 10 }, (_, n) => `app${n}`);
  for (const app of apps) await fleet.call("addInstances", app, daemon.address, 1);

  /** Flat is less than 1 MiB of growth over ten rounds, after three in which the compiler settles. */
  async function growth(measure: string, round: () => Promise<unknown>): Promise<Row> {
    const heaps = async () => {
      await sleep(3000);
      return [(await daemon.call("heap")) / MIB, (await fleet.call("heap")) / MIB];
    };
    for (let done = 0; done < 3; done++) await round();
    const before = await heaps();
    for (let done = 0; done < 10; done++) await round();
    const after = await heaps();
    const side = (index: number) => `${before[index]!.toFixed(1)} → ${after[index]!.toFixed(1)} MiB`;
    return {
      measure,
      result: `daemon ${side(0)}`,
      beside: `SDK ${side(1)}`,
      target: "flat",
      met: after.every((size, index) => size - before[index]! < 1),
    };
  }

  return [
    await growth("heap over 100,000 rewires", () =>
      Promise.all(apps.map((app) => fleet.call("timePuts", app, 1000, 0))),
    ),
    await growth("heap over 10,000 connects and disconnects", () =>
      fleet.call("connectAndDisconnect", "visitor", daemon.address, 1000),
    ),
  ];
};
