import type { Bench, Measure } from "../bench.js";
import { inTurns, ratioRow } from "../figures.js";

type Fleet = Awaited<ReturnType<Bench["fleet"]>>;

/** 2,000 puts for each, 5 ms apart, after 2,000 that warm the compiler up. */
async function singlePuts(...contestants: [Fleet, string][]) {
  for (const [fleet, name] of contestants) await fleet.call("timePuts", name, 2000, 0);
  return inTurns(
    10,
    ...contestants.map(
      ([fleet, name]) =>
        () =>
          fleet.call("timePuts", name, 200, 5),
    ),
  );
}

export const one: Measure = async (bench) => {
  const [{ address }, ours, bare] = await Promise.all([bench.daemon(), bench.fleet(), bench.fleet()]);
  await ours.call("addInstances", "orders", address, 1);
  await bare.call("addBareWatches", "bare", 1);
  const [rewired, watched] = await singlePuts([ours, "orders"], [bare, "bare"]);
  return [ratioRow("etcd put → bean rewired, one instance", "ms", rewired!, "a bare watch", watched!, 1.5)];
};

export const thousand: Measure = async (bench) => {
  const [{ address }, ours, bare, idle] = await Promise.all([
    bench.daemon(),
    bench.fleet(),
    bench.fleet(),
    bench.fleet(),
  ]);
  await ours.call("addInstances", "orders", address, 1000);
  await bare.call("addBareWatches", "bare", 1000);
  await idle.call("addListeners", "idle", address, 1000);
  const [rewired, watched, heard] = await inTurns(
    10,
    () => ours.call("timePuts", "orders", 10, 200),
    () => bare.call("timePuts", "bare", 10, 200),
    () => idle.call("timePuts", "idle", 10, 200),
  );
  return [
    ratioRow("the same, until the last of 1,000 has rewired", "ms", rewired!, "1,000 bare watches", watched!, 1.25),
    ratioRow("the same, for 1,000 clients that only decode the update", "ms", heard!, "1,000 bare watches", watched!),
  ];
};

/** Each size has an etcd prefix, a daemon and a process of its own, so that the small one carries none of the large. */
export const properties: Measure = async (bench) => {
  const contestants: [Fleet, string][] = [];
  for (const size of [100_000, 1000]) {
    const fleet = await bench.fleet(`/size-${size}/`);
    await fleet.call("fill", "orders", size);
    const { address } = await bench.daemon({ args: ["--etcd-prefix", `/size-${size}/`] });
    await fleet.call("addInstances", "orders", address, 1);
    contestants.push([fleet, "orders"]);
  }
  const [large, small] = await singlePuts(...contestants);
  return [ratioRow("one key changed among 100,000 properties", "ms", large!, "among 1,000", small!, 2)];
};

export const beans: Measure = async (bench) => {
  const [{ address }, large, small] = await Promise.all([bench.daemon(), bench.fleet(), bench.fleet()]);
  await large.call("addInstances", "large", address, 1, 5000);
  await small.call("addInstances", "small", address, 1, 50);
  const [many, few] = await singlePuts([large, "large"], [small, "small"]);
  const alone = await bench.worker("in-process").call("rewires", [5000, 50]);
  const micro = (nanoseconds: number[]) => nanoseconds.map((value) => value / 1000);
  return [
    ratioRow("one bean rewired among 5,000", "ms", many!, "among 50", few!, 3),
    ratioRow("the same, counting only the SDK's work", "µs", micro(alone[5000]), "among 50", micro(alone[50]), 3),
  ];
};
