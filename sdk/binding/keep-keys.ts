import type { StandardSchemaV1 } from "@standard-schema/spec";
import { type Reading, readingsIn } from "./reading.js";
import { isPlainObject } from "./same-value.js";
import { validateNow } from "./standard-schema.js";

/** zod drops the first from a map without a word, and valibot all three. */
const SHUNNED = new Set(["__proto__", "constructor", "prototype"]);

/** Validates. If the library drops one of the keys that it shuns, validates again with those keys under other names. */
export function validateKeepingKeys<T>(
  schema: StandardSchemaV1<unknown, T>,
  reading: Reading,
): StandardSchemaV1.Result<T> {
  // Copied, since a library may fill in defaults in place.
  const result = validateNow(schema, inputOf(reading, new Map()));
  if (result.issues || !losesKeys(reading, result.value)) return result;

  const taken = new Set([...readingsIn(reading)].flatMap(({ children }) => [...(children?.keys() ?? [])]));
  let suffix = "x";
  while ([...SHUNNED].some((key) => taken.has(key + suffix))) suffix += "x";
  const second = validateNow(schema, inputOf(reading, new Map([...SHUNNED].map((key) => [key, key + suffix]))));
  const original = new Map([...SHUNNED].map((key) => [key + suffix, key]));
  if (!second.issues) return { value: renamed(second.value, original) as T };
  const restore = (step: PropertyKey | StandardSchemaV1.PathSegment): PropertyKey => {
    const key = typeof step === "object" ? step.key : step;
    return original.get(String(key)) ?? key;
  };
  return { issues: second.issues.map(({ message, path = [] }) => ({ message, path: Array.from(path, restore) })) };
}

const isEntry = ({ type }: Reading, key: string): boolean => type.kind === "object" && !type.fields.has(key);

function inputOf(reading: Reading, aliases: ReadonlyMap<string, string>): unknown {
  const { value, children } = reading;
  if (!children || typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return [...children.values()].map((child) => inputOf(child, aliases));
  const entries = [...children]
    .filter(([, child]) => child.value !== undefined)
    .map(([key, child]) => [(isEntry(reading, key) && aliases.get(key)) || key, inputOf(child, aliases)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), Object.getPrototypeOf(value) as object | null);
}

function losesKeys(reading: Reading, output: unknown): boolean {
  if (!Array.isArray(output) && !isPlainObject(output)) return false;
  return [...(reading.children ?? [])].some(([key, child]) =>
    Object.hasOwn(output, key)
      ? losesKeys(child, Reflect.get(output, key))
      : SHUNNED.has(key) && isEntry(reading, key) && child.value !== undefined,
  );
}

function renamed(value: unknown, names: ReadonlyMap<string, string>): unknown {
  if (Array.isArray(value)) return value.map((item) => renamed(item, names));
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [names.get(key) ?? key, renamed(inner, names)]),
  );
}
