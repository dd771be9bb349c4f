import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { ConfwireError, messageOf } from "../confwire-error.js";
import type { JsonSchema } from "./input-type.js";
import { isPlainObject } from "./same-value.js";

/** How to make each library describe what it can, where it would refuse a whole schema for one refinement or date. */
const LENIENCY = new Map<string, Record<string, unknown>>([
  ["zod", { unrepresentable: "any" }],
  ["valibot", { errorMode: "ignore" }],
  ["arktype", { fallback: ({ base }: { base: unknown }) => base }],
]);

export function isSchema(value: unknown): value is StandardSchemaV1 {
  const holder = typeof value === "function" || (typeof value === "object" && value !== null);
  return holder && typeof (value as Partial<StandardSchemaV1>)["~standard"]?.validate === "function";
}

const converterOf = (schema: StandardSchemaV1): StandardJSONSchemaV1.Converter | undefined =>
  (schema["~standard"] as Partial<StandardJSONSchemaV1.Props>).jsonSchema;

/** Without a description, neither the names to read nor their types are known, and a guess would lose values. */
export function requireDescription(schema: StandardSchemaV1, name: string): void {
  if (typeof converterOf(schema)?.input === "function") return;
  const { vendor } = schema["~standard"];
  throw new ConfwireError("INVALID_DEFINITION", `The ${vendor} schema of ${name} cannot describe its input.`, {
    action:
      vendor === "valibot"
        ? "Wrap it in toStandardJsonSchema, from @valibot/to-json-schema."
        : "Use a library that implements Standard JSON Schema, such as zod 4.2 or later (not zod/mini) or arktype.",
  });
}

export function jsonSchemaOf(schema: StandardSchemaV1): JsonSchema {
  const libraryOptions = LENIENCY.get(schema["~standard"].vendor);
  return converterOf(schema)?.input({ target: "draft-2020-12", libraryOptions }) ?? {};
}

/** A JSON Schema that is to stand at `pointer` inside another, with its references following it there. */
export function movedTo(pointer: string, schema: JsonSchema): JsonSchema {
  const move = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(move);
    if (!isPlainObject(node)) return node;
    const entries = Object.entries(node).map(([key, value]) =>
      key === "$ref" && typeof value === "string" ? [key, `#${pointer}${value.slice(1)}`] : [key, move(value)],
    );
    return Object.fromEntries(entries);
  };
  return move(schema) as JsonSchema;
}

/** Marks an issue that is the schema's fault, so that it is never passed over as "not set". */
export const FAULT = "its schema failed: ";

/** Validates at once. A schema that throws, or that answers with a promise, gives an issue. */
export function validateNow<T>(schema: StandardSchemaV1<unknown, T>, input: unknown): StandardSchemaV1.Result<T> {
  try {
    const result = schema["~standard"].validate(input);
    if (!(result instanceof Promise)) return result;
    result.catch(() => {});
    throw thrownBy(schema, input) ?? new Error("it is asynchronous, and settings are validated synchronously");
  } catch (error) {
    return { issues: [{ message: FAULT + messageOf(error) }] };
  }
}

/** zod also answers with a promise when a transform throws. Its own synchronous call tells the two apart. */
function thrownBy(schema: StandardSchemaV1, input: unknown): unknown {
  try {
    if (schema["~standard"].vendor === "zod") (schema as { safeParse?(input: unknown): unknown }).safeParse?.(input);
    return undefined;
  } catch (error) {
    return /Promise during synchronous/.test(messageOf(error)) ? undefined : error;
  }
}

export function pathOf({ path = [] }: StandardSchemaV1.Issue): string[] {
  return Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
}

/** Whether the schema has an answer of its own, such as a default, when nothing is set. */
export function acceptsAbsence(schema: StandardSchemaV1): boolean {
  return validateNow(schema, undefined).issues === undefined;
}
