import { entriesOf, entriesSettings } from "../binding/entries.js";
import type { Bound, Shape } from "../binding/properties.js";
import type { Bean } from "./bean.js";
import { type Definition, define, type EntriesSpec, invalidDefinition } from "./definition.js";

/**
 * The beans of each entry of the map at `prefix`, which come and go with it. `beansOf` must only define: it also runs
 * in dry runs, and again whenever the entry's settings change.
 */
export function forEachEntry<S extends Shape>(
  prefix: string,
  shape: S,
  beansOf: (key: string, settings: Bound<S>) => Bean | readonly Bean[],
): Definition {
  const name = `forEachEntry("${prefix}")`;
  if (typeof beansOf !== "function") {
    throw invalidDefinition(`${name} was not given a function.`, "Add (key, settings) => bean(…).");
  }
  return define({
    kind: "entries",
    name,
    settings: entriesSettings(prefix, shape),
    entries: entriesOf(prefix, shape),
    define: beansOf as EntriesSpec["define"],
  });
}
