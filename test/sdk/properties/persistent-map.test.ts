import fc from "fast-check";
import { expect, test } from "vitest";
import { PersistentMap } from "../../../sdk/properties/persistent-map.js";

test("every version behaves like a Map, stays as it was, and differs from the first by exactly the edited keys", () => {
  const edit = fc.tuple(fc.nat(600).map(String), fc.option(fc.nat(3), { nil: undefined, freq: 3 }));
  fc.assert(
    fc.property(
      fc.array(fc.array(edit, { maxLength: 300, size: "max" }), { minLength: 1, maxLength: 6 }),
      (batches) => {
        let [map, model] = [PersistentMap.empty<number>(), new Map<string, number>()];
        const versions = batches.map((batch) => {
          [map, model] = [map.with(batch), new Map(model)];
          for (const [key, value] of batch)
            if (value === undefined) model.delete(key);
            else model.set(key, value);
          return { map, model };
        });
        const [first] = versions;
        for (const version of versions) {
          expect([version.map.size, new Map(version.map.entries())]).toEqual([version.model.size, version.model]);
          const keys = [...new Set(batches.flat().map(([key]) => key))];
          expect(keys.map((key) => version.map.get(key))).toEqual(keys.map((key) => version.model.get(key)));
          const differing: string[] = [];
          version.map.diff(first!.map, (key) => differing.push(key));
          expect(differing.sort()).toEqual(
            keys.filter((key) => version.model.get(key) !== first!.model.get(key)).sort(),
          );
        }
      },
    ),
    { seed: 4, numRuns: 40 },
  );
});
