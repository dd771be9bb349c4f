// `npm run bench [-- NAME…]`. Prints a Markdown table; docs/performance.md has the method.
import { cpus, totalmem } from "node:os";
import { type Measure, openBench, type Row } from "./bench.js";
import { flood } from "./measures/flood.js";
import { heap, sidecar, tenThousand } from "./measures/footprint.js";
import { get, web } from "./measures/in-service.js";
import { beans, one, properties, thousand } from "./measures/latency.js";

const measures: Record<string, Measure> = {
  one,
  thousand,
  properties,
  beans,
  get,
  web,
  sidecar,
  tenThousand,
  heap,
  flood,
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(measures);
if (!chosen.every((name) => Object.hasOwn(measures, name))) {
  console.error(`Choose among: ${Object.keys(measures).join(", ")}.`);
  process.exit(2);
}

const line = ({ measure, result, beside = "", target, met }: Row) =>
  `| ${measure} | ${result} | ${beside} | ${target ? `${target}: ${met ? "met" : "**missed**"}` : ""} |`;

console.log(
  `Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB\n`,
);
console.log("| measure | median / 99th percentile | beside | target, at most |\n| --- | --- | --- | --- |");
for (const name of chosen) {
  const bench = await openBench();
  try {
    for (const row of await measures[name]!(bench)) console.log(line(row));
  } finally {
    await bench.close();
  }
}
