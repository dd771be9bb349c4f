import type { PropertyReader } from "../properties/property-reader.js";
import { branchesOf, descendantsOf, rivalryOf } from "./branches.js";
import { type Bound, type Shape, schemaOf, setting } from "./built-in-schemas.js";
import { checkedName, properties, settingsOf, slotOf } from "./properties.js";
import { invalidProperties, type Settings } from "./settings.js";
import { shownValue } from "./shown-value.js";

export interface Entry<T> {
  readonly key: string;
  /** A new object each time. */
  readonly settings: Settings<T>;
}

/**
 * Lists the entries of the map at `prefix`, sorted by key, without binding them, so that a change to one entry binds
 * only that one again. It throws INVALID_PROPERTY when what stands at `prefix` is no map.
 */
export function entriesOf<S extends Shape>(prefix: string, shape: S): (reader: PropertyReader) => Entry<Bound<S>>[] {
  const name = checkedName(prefix, "forEachEntry");
  const schema = schemaOf(shape, `the entries of ${name}`);
  return (reader) => {
    const branches = branchesOf(name, descendantsOf(name, reader), slotOf(schema).type);
    const problems = branches.flatMap(({ property: { name, origin }, rival }) =>
      rival ? [{ name, origin, message: rivalryOf(rival) }] : [],
    );
    const scalar = branches.length === 0 ? reader.get(name) : undefined;
    if (scalar && scalar.source !== "environment" && (scalar.error !== undefined || scalar.value.trim() !== "")) {
      const message = scalar.error ? `has no value: ${scalar.error}` : `is ${shownValue(scalar)}, not a map`;
      problems.push({ name: scalar.name, origin: scalar.origin, message });
    }
    if (problems.length > 0) throw invalidProperties(problems);
    return branches
      .sort((a, b) => (a.key < b.key ? -1 : 1))
      .map((branch) => ({ key: branch.key, settings: settingsOf(branch.name, schema) as Settings<Bound<S>> }));
  };
}

/** The whole map as one value, for metadata. */
export function entriesSettings(prefix: string, shape: Shape): Settings {
  return properties(prefix, setting.map(shape));
}
