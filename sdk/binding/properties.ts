import type { StandardSchemaV1 } from "@standard-schema/spec";
import { ConfwireError, messageOf } from "../confwire-error.js";
import type { PropertyReader } from "../properties/property-reader.js";
import { boundFields } from "./bound-fields.js";
import { type Bound, type Shape, schemaOf, setting } from "./built-in-schemas.js";
import { inputTypeOf, type Slot } from "./input-type.js";
import { validateKeepingKeys } from "./keep-keys.js";
import { problemsOf } from "./problems.js";
import { type Reading, readInput } from "./reading.js";
import { isPlainObject, rememberMaking } from "./same-value.js";
import { type Binding, defineSettings, type Settings } from "./settings.js";
import { acceptsAbsence, FAULT, jsonSchemaOf } from "./standard-schema.js";

export type { Bound, Shape };

/** The properties under a prefix, converted by the types that `shape` declares, validated and frozen. */
export function properties<S extends Shape>(prefix: string, shape: S): Settings<Bound<S>> {
  const name = checkedName(prefix, "properties");
  return settingsOf(name, schemaOf(shape, name || "the settings")) as Settings<Bound<S>>;
}

/** One property. With no schema it is its text, or undefined when it is not set. */
export function property(name: string): Settings<string | undefined>;
export function property<S extends Shape>(name: string, schema: S): Settings<Bound<S>>;
export function property(name: string, schema: Shape = setting.string({ optional: true })): Settings {
  const checked = checkedName(name, "property");
  if (checked === "") throw unnamed("property");
  return settingsOf(checked, schemaOf(schema, checked));
}

const unnamed = (call: string): ConfwireError =>
  new ConfwireError("INVALID_DEFINITION", `${call}() needs the name of what it reads.`, {
    action: `Write the name first, as in ${call}("cache.redis", …).`,
  });

export function checkedName(name: unknown, call: string): string {
  if (typeof name !== "string") throw unnamed(call);
  if (name.trimStart().startsWith("${")) {
    throw new ConfwireError("INVALID_DEFINITION", `${call}() takes a name, not a placeholder.`, {
      action: 'Leave out the ${…}, and give a default in the schema: property("a.b", setting.integer({ default: 1 })).',
    });
  }
  return name.trim().replace(/\.$/, "");
}

/** The usual cause, as in `z.object({ timeout: duration() })`, of which a library's own error says nothing. */
const MIXING_HINT = ". If it holds a schema of another library, such as duration(), put both in a plain object instead";

const slots = new WeakMap<StandardSchemaV1, Slot>();

/** Worked out at first use, not when declared: importing stays cheap, and a schema may refer to a later one. */
export function slotOf(schema: StandardSchemaV1): Slot {
  const slot = slots.get(schema) ?? { type: inputTypeOf(jsonSchemaOf(schema)), required: !acceptsAbsence(schema) };
  slots.set(schema, slot);
  return slot;
}

export function settingsOf<T>(name: string, schema: StandardSchemaV1<unknown, T>): Settings<T> {
  function bind(reader: PropertyReader): { binding: Binding<T>; reading?: Reading } {
    let slot: Slot;
    try {
      slot = slotOf(schema);
    } catch (error) {
      const message = `cannot be read: ${FAULT}${messageOf(error)}${MIXING_HINT}`;
      return { binding: { problems: [{ name, origin: undefined, message }] } };
    }
    const reading = readInput(reader, name, slot);
    const result = validateKeepingKeys(schema, reading);
    const problems = problemsOf(reading, result.issues ?? []);
    if (result.issues && problems.length === 0) problems.push({ name, origin: undefined, message: "is invalid" });
    if (result.issues || problems.length > 0) return { binding: { problems } };
    rememberMaking(result.value, schema, reading.value);
    return { binding: { value: frozen(result.value) }, reading };
  }

  return defineSettings({
    name,
    bind: (reader) => bind(reader).binding,
    fields(reader) {
      const { binding, reading } = bind(reader);
      return reading ? boundFields(reading, binding.value) : [];
    },
    jsonSchema: () => jsonSchemaOf(schema),
  });
}

/** An instance that a transform made is left alone: freezing it could break its methods. */
function frozen<T>(value: T, seen = new Set<unknown>()): T {
  if (seen.has(value)) return value;
  seen.add(value);
  const plain = Array.isArray(value) || isPlainObject(value);
  const parts = plain ? Object.values(value) : value instanceof Map || value instanceof Set ? value.values() : [];
  for (const part of parts) frozen(part, seen);
  return plain ? Object.freeze(value) : value;
}
