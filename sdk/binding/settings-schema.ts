import { elementKey, parseName } from "../properties/names.js";
import { isSecretName } from "../properties/secrets.js";
import { type InputType, inputTypeOf, type JsonSchema, type Literal, optionsOf } from "./input-type.js";
import { kebabCase } from "./kebab-case.js";
import { isPlainObject } from "./same-value.js";
import { lettersAndDigits } from "./scalars.js";
import { declarationOf, type Settings } from "./settings.js";

const PLACEHOLDER = { $ref: "#/definitions/placeholder" };
const TEXT = { type: ["string", "number", "boolean"] };

const anyCase = (word: string, between = ""): string =>
  Array.from(word, (letter) => (/\d/.test(letter) ? letter : `[${letter}${letter.toUpperCase()}]`)).join(between);
const spelt = (pattern: string): JsonSchema => ({ type: "string", pattern: `^\\s*(?:${pattern})\\s*$` });

const NUMBER_TEXT = spelt("[+-]?(?:[0-9_.]+(?:[eE][+-]?[0-9]+)?|(?:0[xX]|#)[0-9a-fA-F_]+)");
const SWITCH_TEXT = spelt(["true", "false", "yes", "no", "on", "off", "0", "1"].map((word) => anyCase(word)).join("|"));
const DURATION_TEXT = spelt("[+-]?(?:[0-9_.]+|(?:[0-9_.]+\\s*[a-zA-Zµμ]+\\s*)+|[pP][-+0-9.,wWdDtThHmMsS]+)");
const SIZE_TEXT = spelt("[+-]?[0-9_.]+\\s*(?:[kKmMgGtTpP][iI]?[bB]?|[bB](?:ytes?)?)?");

/** What several settings declare at one name. */
interface Node {
  readonly types: InputType[];
  readonly children: Map<string, { readonly label: string; readonly node: Node }>;
}

/**
 * A JSON Schema (draft 7) of `application.yml`, for editors. Nothing is required and other keys are allowed, since a
 * file is one layer of many and names have other spellings.
 */
export function settingsSchema(settings: Iterable<Settings>): Record<string, unknown> {
  const root: Node = { types: [], children: new Map() };
  for (const one of new Set(settings)) {
    const declaration = declarationOf(one);
    nodeAt(root, declaration.name).types.push(inputTypeOf(declaration.jsonSchema()));
  }
  const schema = {
    $schema: "http://json-schema.org/draft-07/schema#",
    ...schemaAt(root, "", []),
    definitions: { placeholder: { type: "string", pattern: "\\$\\{.+\\}" } },
  };
  return JSON.parse(JSON.stringify(schema)) as JsonSchema;
}

function nodeAt(from: Node, name: string): Node {
  let node = from;
  for (const element of parseName(name)) {
    const label = element.exact ? `[${element.text}]` : kebabCase(element.text);
    const child = node.children.get(elementKey(element)) ?? { label, node: { types: [], children: new Map() } };
    node.children.set(elementKey(element), child);
    node = child.node;
  }
  return node;
}

const nodeOf = (types: InputType[]): Node => ({ types, children: new Map() });

/** A type that contains itself is described once, and takes anything where it recurs. */
function schemaAt(node: Node, name: string, outer: readonly unknown[]): JsonSchema {
  const options = node.types.flatMap(optionsOf);
  const notes = notesOf([...node.types, ...options], name);
  const identities = options.flatMap((type): unknown[] =>
    type.kind === "object" ? [type.fields] : type.kind === "list" ? [type.rest] : [],
  );
  if (options.some(({ kind }) => kind === "any") || identities.some((one) => outer.includes(one))) return notes;
  const inner = [...outer, ...identities];

  const objects = options.filter((type) => type.kind === "object");
  for (const { fields } of objects) for (const [key, { type }] of fields) nodeAt(node, key).types.push(type);
  const values = objects.flatMap(({ rest }) => (typeof rest === "string" ? [] : [rest.type]));
  const isGroup = objects.length > 0 || node.children.size > 0;
  const group = isGroup && {
    properties: Object.fromEntries(
      [...node.children.values()]
        .sort((a, b) => (a.label < b.label ? -1 : 1))
        .map(({ label, node: child }) => [label, schemaAt(child, `${name}.${label}`, inner)]),
    ),
    additionalProperties: values.length > 0 ? mapValue(values, name, inner) : undefined,
  };

  const forms = options.flatMap((type) => formsOf(type, name, inner));
  if (forms.length === 0) return { ...notes, type: ["object", "null"], ...group };
  const all = [...forms, ...(isGroup ? [{ type: "object" }] : []), PLACEHOLDER, { type: "null" }];
  return { ...notes, ...group, anyOf: [...new Map(all.map((form) => [JSON.stringify(form), form])).values()] };
}

/** A scalar's key may have dots in it, which YAML can spell as nesting. */
function mapValue(types: InputType[], name: string, outer: readonly unknown[]): JsonSchema {
  const schema = schemaAt(nodeOf(types), name, outer);
  return Array.isArray(schema.anyOf) ? { ...schema, anyOf: [...schema.anyOf, { type: "object" }] } : schema;
}

function formsOf(type: InputType, name: string, outer: readonly unknown[]): JsonSchema[] {
  const limits = Object.fromEntries(
    ["minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum"]
      .map((keyword) => [keyword, type.keywords[keyword]] as const)
      .filter(([, limit]) => typeof limit === "number" && Math.abs(limit) < Number.MAX_SAFE_INTEGER),
  );
  switch (type.kind) {
    case "string":
      return [TEXT];
    case "number":
    case "integer":
      return [{ type: type.kind, ...limits }, NUMBER_TEXT];
    case "boolean":
      return [{ type: "boolean" }, { type: "integer", minimum: 0, maximum: 1 }, SWITCH_TEXT];
    case "duration":
      return [{ type: "number", ...limits }, DURATION_TEXT];
    case "dataSize":
      return [{ type: "integer", ...limits }, SIZE_TEXT];
    case "enum":
      return enumForms(type.values.filter((value) => value !== null));
    case "list": {
      const elements = [...type.leading, type.rest].map((slot) => slot.type);
      const ofObjects = elements.every(({ kind }) => kind === "object");
      return [{ type: "array", items: schemaAt(nodeOf(elements), name, outer) }, ...(ofObjects ? [] : [TEXT])];
    }
    default:
      return [];
  }
}

/** The values themselves, for completion, and then their relaxed spellings. */
function enumForms(values: readonly Literal[]): JsonSchema[] {
  if (values.length === 0) return [];
  const words = values.map((value) => lettersAndDigits(String(value))).filter(Boolean);
  const gap = "[^a-zA-Z0-9]*";
  const forms = [{ enum: values }, spelt(words.map((word) => anyCase(word, gap)).join("|"))];
  // YAML reads an unquoted 1.2 or true as something other than text.
  const unquoted = values.flatMap((value): Literal[] => {
    if (typeof value !== "string") return [];
    return /^(true|false)$/.test(value) ? [value === "true"] : /^-?\d+(\.\d+)?$/.test(value) ? [Number(value)] : [];
  });
  return unquoted.length > 0 ? [...forms, { enum: unquoted }] : forms;
}

function notesOf(types: readonly InputType[], name: string): JsonSchema {
  const note = (keyword: string): unknown =>
    types.find(({ keywords }) => keywords[keyword] !== undefined)?.keywords[keyword];
  const fallback = isSecretName(name) ? undefined : note("default");
  return {
    title: note("title"),
    description: note("description"),
    // An object's default has keys that are not spelt as the file spells them.
    default: isPlainObject(fallback) ? undefined : fallback,
    examples: note("examples"),
    deprecated: note("deprecated"),
  };
}
