import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { useFakeTimers } from "../../support/container.js";
import { scenarioModel } from "./model.js";
import { Simulation } from "./simulation.js";

/** Set them to search further: MODEL_SEED=7 MODEL_RUNS=20000. */
const seed = Number(process.env.MODEL_SEED ?? 1);
const numRuns = Number(process.env.MODEL_RUNS ?? 300);

test("the six promises hold for generated beans, changes, failing and slow hooks, pins and stops", async () => {
  useFakeTimers();
  // Retries are spread at random.
  vi.spyOn(Math, "random").mockReturnValue(0);
  const seen = new Map<string, number>();
  await fc.assert(
    fc.asyncProperty(scenarioModel, async (scenario) => {
      vi.clearAllTimers();
      const simulation = new Simulation(scenario);
      await simulation.play();
      expect([...simulation.violations].join("; ")).toBe("");
      for (const [what, count] of Object.entries(simulation.seen)) seen.set(what, (seen.get(what) ?? 0) + count);
    }),
    { seed, numRuns, endOnFailure: true },
  );
  for (const [what, count] of seen) expect(count, what).toBeGreaterThan(10);
}, 600_000);
