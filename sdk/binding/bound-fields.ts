import { childName } from "../properties/names.js";
import { isSecretName } from "../properties/secrets.js";
import { kebabCase } from "./kebab-case.js";
import { secretsWithin } from "./problems.js";
import type { Reading } from "./reading.js";
import { isPlainObject, sameValue } from "./same-value.js";
import { parseScalar } from "./scalars.js";
import type { BoundField } from "./settings.js";

/** That of a duration or a size may be declared as text. */
function defaultOf({ type }: Reading): unknown {
  const declared = type.keywords.default;
  return typeof declared === "string" ? parseScalar(declared, type) : declared;
}

/** The scalars of a bound value, each traced to the property that it was read from. */
export function boundFields(root: Reading, bound: unknown): BoundField[] {
  const fields: BoundField[] = [];
  const holdsSecrets = secretsWithin(root).length > 0;
  const around = new Set<unknown>();

  /** `reading` is the nearest one: a transform or a default can make keys that no property has. */
  function visit(
    value: unknown,
    path: string[],
    name: string,
    reading: Reading,
    exact: boolean,
    traced: boolean,
  ): void {
    if (value === undefined || around.has(value)) return;
    const known = traced || (exact && sameValue(value, reading.value ?? defaultOf(reading)));
    const entries = Array.isArray(value) || isPlainObject(value) ? Object.entries(value) : [];
    around.add(value);
    for (const [key, inner] of entries) {
      const child = exact ? reading.children?.get(key) : undefined;
      const element = Array.isArray(value) ? { text: key, exact: true } : { text: kebabCase(key), exact: false };
      visit(inner, [...path, key], child?.name ?? childName(name, element), child ?? reading, !!child, known);
    }
    around.delete(value);
    if (entries.length > 0) return;
    // A transform may have moved a secret into any field that is not what was read.
    const derived = !known && holdsSecrets && typeof value !== "boolean";
    const secret = derived || isSecretName(name) || reading.property?.secret === true;
    fields.push({
      name,
      path,
      value,
      origin: reading.value === undefined ? undefined : reading.property?.origin,
      secret,
    });
  }

  visit(bound, [], root.name, root, true, false);
  return fields;
}
