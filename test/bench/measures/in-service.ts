import type { Measure } from "../bench.js";
import { inTurns, ratioRow } from "../figures.js";

export const get: Measure = async (bench) => {
  const samples = await bench.worker("in-process").call("lookUps");
  return [
    ratioRow("`app.get`", "ns", samples.get, "awilix's cached `resolve`", samples.awilix, 1),
    ratioRow("`await app.use(…)` with one `get`", "ns", samples.use, "awilix's cached `resolve`", samples.awilix),
  ];
};

export const web: Measure = async (bench) => {
  const [client, starter, plain] = [bench.worker("web"), bench.worker("web"), bench.worker("web")];
  const ports = [await starter.call("serveWithStarter"), await plain.call("servePlainly")];
  const [ours, theirs] = await inTurns(20, ...ports.map((port) => () => client.call("load", port, 10_000)));
  return [ratioRow("a request through the web starter, under full load", "µs", ours!, "plain `node:http`", theirs!)];
};
