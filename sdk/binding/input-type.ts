import { isPlainObject } from "./same-value.js";

export type JsonSchema = Record<string, unknown>;
export type Literal = string | number | boolean | null;

/** A part of a type. It is worked out when first asked for, which is what lets a type contain itself. */
export interface Slot {
  readonly type: InputType;
  readonly required: boolean;
}

interface Annotated {
  /** For `description`, `default`, `minimum` and the like. */
  readonly keywords: JsonSchema;
}

export interface PlainType extends Annotated {
  readonly kind: "string" | "number" | "integer" | "boolean" | "duration" | "dataSize" | "any";
}
export interface EnumType extends Annotated {
  readonly kind: "enum";
  readonly values: readonly Literal[];
}
export interface ListType extends Annotated {
  readonly kind: "list";
  /** The leading elements of a tuple. */
  readonly leading: readonly Slot[];
  readonly rest: Slot;
}
/** A map is an object with no fields and a `rest`. */
export interface ObjectType extends Annotated {
  readonly kind: "object";
  readonly fields: ReadonlyMap<string, Slot>;
  /** What becomes of other keys. */
  readonly rest: Slot | "ignored" | "refused";
}
/** It has at least two options, of which none is a union and at most one an enum. */
export interface UnionType extends Annotated {
  readonly kind: "union";
  readonly options: readonly InputType[];
}

/** What a schema accepts, as far as turning text into its input needs to know. */
export type InputType = PlainType | EnumType | ListType | ObjectType | UnionType;

export const DURATION_FORMAT = "confwire-duration";
export const DATA_SIZE_FORMAT = "confwire-data-size";

export const ANY: PlainType = { kind: "any", keywords: {} };

export function optionsOf(type: InputType): readonly InputType[] {
  return type.kind === "union" ? type.options : [type];
}

export function inputTypeOf(document: JsonSchema): InputType {
  const known = new Map<JsonSchema, InputType>();

  function typeOf(node: unknown): InputType {
    if (!isPlainObject(node)) return ANY;
    let type = known.get(node);
    if (type) return type;
    // A reference that leads straight back here says nothing about the type.
    known.set(node, ANY);
    const bare = bareTypeOf(node);
    type = withFormat({ ...bare, keywords: { ...bare.keywords, ...node } }, node.format);
    known.set(node, type);
    return type;
  }

  function slot(node: unknown, required = true): Slot {
    return {
      required,
      get type() {
        return typeOf(node);
      },
    };
  }

  function bareTypeOf(node: JsonSchema): InputType {
    if (typeof node.$ref === "string") return typeOf(follow(document, node.$ref));
    if ("const" in node) return enumOf([node.const]);
    if (Array.isArray(node.enum)) return enumOf(node.enum);
    const options = node.anyOf ?? node.oneOf;
    if (Array.isArray(options)) return unionOf(options.map(typeOf));
    const own = unionOf([node.type].flat().map((name) => namedType(name, node)));
    return listed(node.allOf).map(typeOf).reduce(intersect, own);
  }

  function namedType(name: unknown, node: JsonSchema): InputType {
    if (name === "string" || name === "number" || name === "integer" || name === "boolean") {
      return { kind: name, keywords: node };
    }
    if (name === "null") return enumOf([null]);
    if (name === "object") return objectType(node);
    if (name !== "array") return ANY;
    const leading = listed(node.prefixItems ?? node.items).map((item) => slot(item));
    return { kind: "list", leading, rest: slot(node.items), keywords: {} };
  }

  function objectType(node: JsonSchema): ObjectType {
    const required = new Set(listed(node.required));
    const [patterned] = isPlainObject(node.patternProperties) ? Object.values(node.patternProperties) : [];
    const others = patterned ?? node.additionalProperties ?? (node.properties ? undefined : true);
    const keys = typeOf(node.propertyNames);
    const declared = isPlainObject(node.properties) ? Object.entries(node.properties) : [];
    // The keys of a map that lists them are relaxed like any other field.
    if (keys.kind === "enum") declared.push(...keys.values.map((key): [string, unknown] => [String(key), others]));
    const fields = new Map(declared.map(([key, field]) => [key, slot(field, required.has(key))]));
    const closed = others === false || keys.kind === "enum";
    return { kind: "object", fields, rest: closed ? "refused" : others ? slot(others) : "ignored", keywords: {} };
  }

  return typeOf(document);
}

const listed = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function follow(document: JsonSchema, reference: string): unknown {
  const steps = reference.split("/").slice(1);
  return steps.reduce<unknown>((node, step) => {
    if (typeof node !== "object" || node === null) return undefined;
    const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
    return Reflect.get(node, Object.hasOwn(node, key) ? key : decodeURIComponent(key));
  }, document);
}

export function enumOf(values: readonly unknown[]): EnumType {
  const literals = values.filter((value): value is Literal => value === null || typeof value !== "object");
  return { kind: "enum", values: [...new Set(literals)], keywords: {} };
}

function unionOf(types: readonly InputType[]): InputType {
  const all = types.flatMap(optionsOf);
  const values = all.flatMap((type) => (type.kind === "enum" ? type.values : []));
  const options = [...(values.length > 0 ? [enumOf(values)] : []), ...all.filter(({ kind }) => kind !== "enum")];
  return options.length > 1 ? { kind: "union", options, keywords: {} } : (options[0] ?? ANY);
}

function intersect(left: InputType, right: InputType): InputType {
  if (left.kind === "any") return right;
  if (left.kind === "union" || right.kind === "union") {
    return unionOf(optionsOf(left).flatMap((one) => optionsOf(right).map((other) => intersect(one, other))));
  }
  if (left.kind !== "object" || right.kind !== "object") return left;
  const rest = left.rest === "ignored" ? right.rest : left.rest;
  return { ...left, fields: new Map([...left.fields, ...right.fields]), rest };
}

function withFormat(type: InputType, format: unknown): InputType {
  const kind = format === DURATION_FORMAT ? "duration" : format === DATA_SIZE_FORMAT ? "dataSize" : undefined;
  if (kind === undefined) return type;
  if (type.kind === "union") return { ...type, options: type.options.map((option) => withFormat(option, format)) };
  return type.kind === "number" || type.kind === "integer" ? { kind, keywords: type.keywords } : type;
}
