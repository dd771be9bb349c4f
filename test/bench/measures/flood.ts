import { setTimeout as sleep } from "node:timers/promises";
import type { Measure, Row } from "../bench.js";
import { median, percentile, rounded, spread } from "../figures.js";

export const flood: Measure = async (bench) => {
  const [{ address }, writer] = await Promise.all([bench.daemon(), bench.fleet()]);
  const rows: Row[] = [];
  for (const count of [10, 100, 1000]) {
    const fleet = await bench.fleet();
    await fleet.call("addInstances", "orders", address, count);
    const lags: number[] = [];
    const rates: number[] = [];
    for (let round = 0; round < 3; round++) {
      await sleep(1000);
      const { value, start, end } = await writer.call("flood", "/confwire/config/orders/bench.value", 1000, 10);
      lags.push((await fleet.call("reached", "orders", value)) - end);
      rates.push(10_000_000 / (end - start));
    }
    await fleet.stop();
    rows.push({
      measure: `1,000 writes a second for 10 s → the last value, ${count.toLocaleString("en")} instances`,
      result: spread(lags, "ms"),
      beside: `${rounded(median(rates))} writes a second were made`,
      target: "100 ms",
      met: percentile(lags, 0.99) <= 100 && median(rates) >= 950,
    });
  }
  return rows;
};
