import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { ConfwireError } from "../confwire-error.js";
import { parseDataSize } from "./data-size.js";
import { parseDuration } from "./duration.js";
import { DATA_SIZE_FORMAT, DURATION_FORMAT, inputTypeOf, type JsonSchema } from "./input-type.js";
import { isPlainObject } from "./same-value.js";
import { expectedOf } from "./scalars.js";
import {
  acceptsAbsence,
  isSchema,
  jsonSchemaOf,
  movedTo,
  pathOf,
  requireDescription,
  validateNow,
} from "./standard-schema.js";

/** A Standard Schema, or a plain object of shapes. */
export type Shape = StandardSchemaV1 | { readonly [field: string]: Shape };

/** The value that a shape binds to. */
export type Bound<S> = S extends StandardSchemaV1
  ? StandardSchemaV1.InferOutput<S>
  : { readonly [Field in keyof S]: Bound<S[Field]> };

/** One of confwire's own schemas. */
export type Schema<T> = StandardSchemaV1<unknown, T> & StandardJSONSchemaV1<unknown, T>;

/** With neither `default` nor `optional`, the property must be set. */
export interface SchemaOptions<Default> {
  readonly default?: Default;
  readonly optional?: boolean;
  /** Shown by editors. */
  readonly description?: string;
}

export interface RangeOptions<Amount> extends SchemaOptions<Amount> {
  readonly min?: Amount;
  readonly max?: Amount;
}

type Given<T, Options> = Options extends { readonly default: NonNullable<unknown> }
  ? T
  : "optional" extends keyof Options
    ? Options["optional"] extends false
      ? T
      : T | undefined
    : T;

type Result = StandardSchemaV1.Result<unknown>;
type NoOptions = Record<never, never>;

const refuse = (message: string): Result => ({ issues: [{ message }] });

const COMMON_OPTIONS = ["default", "optional", "description"];

/** From JavaScript, `duration("2s")` or `{ defaultValue: 5 }` would otherwise be passed over in silence. */
function checkOptions(options: unknown, known: readonly string[]): void {
  const action = `Give it an object with any of ${known.join(", ")}.`;
  if (!isPlainObject(options)) {
    throw new ConfwireError("INVALID_DEFINITION", "The options of a schema are not an object.", { action });
  }
  const unknown = Object.keys(options).find((option) => !known.includes(option));
  if (unknown === undefined) return;
  throw new ConfwireError("INVALID_DEFINITION", `This schema has no option ${JSON.stringify(unknown)}.`, { action });
}

function defineSchema<T>(
  describe: () => JsonSchema,
  check: (input: unknown) => Result,
  options: SchemaOptions<unknown> = {},
): Schema<T> {
  checkOptions(options, COMMON_OPTIONS);
  const { default: fallback, optional, description } = options;
  const [issue] = (fallback === undefined ? undefined : check(fallback).issues) ?? [];
  if (issue) {
    throw new ConfwireError("INVALID_DEFINITION", `The default ${JSON.stringify(fallback)} ${issue.message}.`, {
      action: "Give a default that the schema accepts.",
    });
  }
  const input = (): JsonSchema => ({
    ...describe(),
    ...(description === undefined ? {} : { description }),
    ...(fallback === undefined ? {} : { default: fallback }),
  });
  const validate = (value: unknown = fallback): Result => {
    if (value !== undefined) return check(value);
    return optional ? { value } : refuse("is missing");
  };
  return {
    "~standard": { version: 1, vendor: "confwire", validate, jsonSchema: { input, output: input } },
  } as Schema<T>;
}

const mustBe = (json: JsonSchema): Result => refuse(`must be ${expectedOf(inputTypeOf(json))}`);

function scalar<T>(
  json: JsonSchema,
  accepts: (input: unknown) => boolean,
  options?: SchemaOptions<unknown>,
): Schema<T> {
  return defineSchema(
    () => json,
    (value) => (accepts(value) ? { value } : mustBe(json)),
    options,
  );
}

function amount<T>(
  json: JsonSchema,
  parse: (text: string) => number | undefined,
  options: RangeOptions<number | string> = {},
): Schema<T> {
  checkOptions(options, [...COMMON_OPTIONS, "min", "max"]);
  const { min, max, ...common } = options;
  const read = (input: unknown): number | undefined => {
    const value = typeof input === "string" ? parse(input) : input;
    return (json.type === "integer" ? Number.isSafeInteger : Number.isFinite)(value) ? (value as number) : undefined;
  };
  const [minimum, maximum] = [min, max].map((limit) => {
    if (limit === undefined || read(limit) !== undefined) return read(limit);
    throw new ConfwireError("INVALID_DEFINITION", `The limit ${limit} is not ${expectedOf(inputTypeOf(json))}.`, {
      action: "Correct min or max.",
    });
  });
  const check = (input: unknown): Result => {
    const value = read(input);
    if (value === undefined) return mustBe(json);
    if (minimum !== undefined && value < minimum) return refuse(`must be at least ${min}`);
    return maximum !== undefined && value > maximum ? refuse(`must be at most ${max}`) : { value };
  };
  return defineSchema(() => ({ ...json, minimum, maximum }), check, common);
}

/** Milliseconds, from text such as `750`, `1.5s`, `1h30m` or `PT10S`. */
export function duration<const Options extends RangeOptions<number | string> = NoOptions>(
  options?: Options,
): Schema<Given<number, Options>> {
  return amount({ type: "number", format: DURATION_FORMAT }, parseDuration, options);
}

/** Bytes, from text such as `512`, `64KB` or `1.5GiB`. */
export function dataSize<const Options extends RangeOptions<number | string> = NoOptions>(
  options?: Options,
): Schema<Given<number, Options>> {
  return amount({ type: "integer", format: DATA_SIZE_FORMAT }, parseDataSize, options);
}

type Part = readonly [key: string, schema: StandardSchemaV1, input: unknown];

function checkParts(parts: readonly Part[], assemble: (entries: [string, unknown][]) => unknown): Result {
  const entries: [string, unknown][] = [];
  const issues: StandardSchemaV1.Issue[] = [];
  for (const [key, schema, input] of parts) {
    const result = validateNow(schema, input);
    if (!result.issues) entries.push([key, result.value]);
    for (const issue of result.issues ?? []) issues.push({ message: issue.message, path: [key, ...pathOf(issue)] });
  }
  return issues.length > 0 ? { issues } : { value: assemble(entries) };
}

function objectSchema<T>(shape: object, name: string, options?: SchemaOptions<unknown>): Schema<T> {
  const fields = Object.entries(shape).map(([key, field]) => [key, schemaOf(field, `${name}.${key}`)] as const);
  const pointer = (key: string): string => `/properties/${key.replaceAll("~", "~0").replaceAll("/", "~1")}`;
  const describe = (): JsonSchema => ({
    type: "object",
    properties: Object.fromEntries(fields.map(([key, field]) => [key, movedTo(pointer(key), jsonSchemaOf(field))])),
    required: fields.filter(([, field]) => !acceptsAbsence(field)).map(([key]) => key),
  });
  const check = (input: unknown): Result => {
    if (!isPlainObject(input)) return mustBe({ type: "object" });
    const parts = fields.map(([key, field]): Part => [key, field, Object.hasOwn(input, key) ? input[key] : undefined]);
    return checkParts(parts, (entries) => Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
  };
  return defineSchema(describe, check, options);
}

/** The one schema that a shape stands for. `name` says where it stands, for errors. */
export function schemaOf(shape: unknown, name: string): StandardSchemaV1 {
  if (isSchema(shape)) {
    requireDescription(shape, name);
    return shape;
  }
  if (isPlainObject(shape)) return objectSchema(shape, name);
  throw new ConfwireError("INVALID_DEFINITION", `The shape of ${name} is not a schema.`, {
    action: "Give a Standard Schema, such as z.string() or duration(), or a plain object of them.",
  });
}

/** Schemas for code that should not depend on a schema library, such as a starter. */
export const setting = {
  string<const Options extends SchemaOptions<string> = NoOptions>(options?: Options): Schema<Given<string, Options>> {
    return scalar({ type: "string" }, (input) => typeof input === "string", options);
  },

  boolean<const Options extends SchemaOptions<boolean> = NoOptions>(
    options?: Options,
  ): Schema<Given<boolean, Options>> {
    return scalar({ type: "boolean" }, (input) => typeof input === "boolean", options);
  },

  number<const Options extends RangeOptions<number> = NoOptions>(options?: Options): Schema<Given<number, Options>> {
    return amount({ type: "number" }, () => undefined, options);
  },

  integer<const Options extends RangeOptions<number> = NoOptions>(options?: Options): Schema<Given<number, Options>> {
    return amount({ type: "integer" }, () => undefined, options);
  },

  enum<const Value extends string, const Options extends SchemaOptions<NoInfer<Value>> = NoOptions>(
    values: readonly Value[],
    options?: Options,
  ): Schema<Given<Value, Options>> {
    if (!Array.isArray(values) || values.length === 0) {
      throw new ConfwireError("INVALID_DEFINITION", "setting.enum needs a list of values.", {
        action: 'Write it as in setting.enum(["memory", "redis"]).',
      });
    }
    return scalar({ type: "string", enum: values }, (input) => values.includes(input as Value), options);
  },

  list<S extends Shape, const Options extends SchemaOptions<readonly unknown[]> = NoOptions>(
    element: S,
    options?: Options,
  ): Schema<Given<readonly Bound<S>[], Options>> {
    const schema = schemaOf(element, "a list's element");
    const check = (input: unknown): Result => {
      if (!Array.isArray(input)) return mustBe({ type: "array" });
      const parts = input.map((item, index): Part => [String(index), schema, item]);
      return checkParts(parts, (entries) => entries.map(([, value]) => value));
    };
    return defineSchema(() => ({ type: "array", items: movedTo("/items", jsonSchemaOf(schema)) }), check, options);
  },

  map<S extends Shape, const Options extends SchemaOptions<Readonly<Record<string, unknown>>> = NoOptions>(
    value: S,
    options?: Options,
  ): Schema<Given<Readonly<Record<string, Bound<S>>>, Options>> {
    const schema = schemaOf(value, "a map's value");
    const describe = (): JsonSchema => ({
      type: "object",
      additionalProperties: movedTo("/additionalProperties", jsonSchemaOf(schema)),
    });
    const check = (input: unknown): Result => {
      if (!isPlainObject(input)) return mustBe({ type: "object" });
      const parts = Object.entries(input).map(([key, item]): Part => [key, schema, item]);
      return checkParts(parts, Object.fromEntries);
    };
    return defineSchema(describe, check, options);
  },

  /** A plain object of shapes does the same, but cannot be optional or described. */
  object<S extends Readonly<Record<string, Shape>>, const Options extends SchemaOptions<never> = NoOptions>(
    fields: S,
    options?: Options,
  ): Schema<Given<Bound<S>, Options>> {
    return objectSchema(fields, "an object", options);
  },
};
