import { expect, test, vi } from "vitest";
import { z } from "zod";
import { bindSettings } from "../../../sdk/binding/settings.js";
import { properties } from "../../../sdk/index.js";
import { snapshotOf } from "./bind.js";

const Step: z.ZodType = z.lazy(() =>
  z.union([z.object({ run: z.string(), next: Step.optional() }), z.object({ wait: z.int(), next: Step.optional() })]),
);

function readsAtDepth(depth: number): number {
  let steps: any = { wait: 1 };
  for (let level = 0; level < depth; level++) steps = { run: "a", next: steps };
  const snapshot = snapshotOf({ steps });
  const get = vi.spyOn(snapshot, "get");
  expect(bindSettings(properties("steps", Step), snapshot)).toEqual({ value: steps });
  return get.mock.calls.length;
}

test("a recursive union with no discriminator is read in proportion to its depth", () => {
  expect(readsAtDepth(10)).toBeLessThan(3 * readsAtDepth(5));
});
