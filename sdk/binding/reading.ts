import { childName, elementKey, keyOf } from "../properties/names.js";
import type { ResolvedProperty } from "../properties/property.js";
import type { PropertyReader } from "../properties/property-reader.js";
import { branchesOf, type Descendant, descendantsOf, isIndex, rankOf, rivalryOf } from "./branches.js";
import {
  ANY,
  enumOf,
  type InputType,
  type ListType,
  type ObjectType,
  optionsOf,
  type Slot,
  type UnionType,
} from "./input-type.js";
import { kebabCase } from "./kebab-case.js";
import { isPlainObject } from "./same-value.js";
import { expectedOf, parseScalar } from "./scalars.js";
import { shownValue } from "./shown-value.js";

/** What the properties say at one name, converted by the declared type but not yet validated. */
export interface Reading {
  readonly name: string;
  readonly type: InputType;
  /** The schema's input. Undefined when nothing is set, and when there is a problem. */
  readonly value?: unknown;
  readonly property?: ResolvedProperty | undefined;
  /** What follows the name in a message. */
  readonly problem?: string;
  readonly children?: ReadonlyMap<string, Reading>;
}

interface Place {
  readonly reader: PropertyReader;
  readonly name: string;
  /** The types being read around this one. */
  readonly outer: readonly InputType[];
  /** By type and name. Each option of a union reads all below it, so nested unions would cost a power of their depth. */
  readonly unions: Map<InputType, Map<string, Reading>>;
}

/** Only a recursive or untyped schema can be led deeper than its author went. */
const DEEPEST = 64;

const UNTYPED: Slot = { type: ANY, required: true };
const UNTYPED_OPTIONS: readonly InputType[] = [
  ANY,
  { kind: "list", leading: [], rest: UNTYPED, keywords: {} },
  { kind: "object", fields: new Map(), rest: UNTYPED, keywords: {} },
];

export function readInput(reader: PropertyReader, name: string, slot: Slot): Reading {
  return readSlot({ reader, name, outer: [], unions: new Map() }, slot);
}

export function* readingsIn(reading: Reading): Generator<Reading> {
  yield reading;
  for (const child of reading.children?.values() ?? []) yield* readingsIn(child);
}

const isSet = ({ value, problem }: Reading): boolean => value !== undefined || problem !== undefined;

/** Whether a source has a say in it, as opposed to its having been made up for the sake of defaults. */
function isGiven(reading: Reading): boolean {
  if (reading.problem !== undefined || (reading.property && reading.value !== undefined)) return true;
  return [...(reading.children?.values() ?? [])].some(isGiven);
}

const inside = ({ reader, outer, unions }: Place, type: InputType, name: string): Place => ({
  reader,
  unions,
  name,
  outer: [...outer, type],
});

const propertyAt = ({ reader, name }: Place): ResolvedProperty | undefined =>
  name === "" ? undefined : reader.get(name);

/** An object with nothing set is still made when it must exist, since its fields' defaults apply only then. */
function readSlot(place: Place, { type, required }: Slot): Reading {
  const reading = read(place, type);
  if (isGiven(reading)) return reading;
  const fallback = type.keywords.default;
  const nullable = optionsOf(type).some((option) => option.kind === "enum" && option.values.includes(null));
  if (nullable && (required || reading.property)) return { ...reading, value: null };
  const wanted = required || (isPlainObject(fallback) && Object.keys(fallback).length === 0);
  return wanted ? reading : { ...reading, value: undefined };
}

function read(place: Place, type: InputType): Reading {
  const { name, outer, reader } = place;
  if (outer.length > DEEPEST) {
    const property = propertyAt(place) ?? reader.under(name)[0];
    return property ? { name, type, property, problem: `is nested more than ${DEEPEST} levels deep` } : { name, type };
  }
  if (type.kind === "object") return readObject(place, type);
  if (type.kind === "list") return readList(place, type);
  if (type.kind === "any") return readOptions(place, type, UNTYPED_OPTIONS);
  if (type.kind === "union") return readUnion(place, type);
  return readProperty(name, type, propertyAt(place));
}

function readProperty(name: string, type: InputType, property: ResolvedProperty | undefined): Reading {
  if (!property) return { name, type };
  if (property.error !== undefined) return { name, type, property, problem: `has no value: ${property.error}` };
  return readText(name, type, property, property.value);
}

/** Blank text sets nothing, unless the type takes it as text or as an empty list. */
function readText(name: string, type: InputType, property: ResolvedProperty, text: string): Reading {
  const value = parseScalar(text, type);
  if (value !== undefined) return { name, type, property, value };
  const list = optionsOf(type).find((option) => option.kind === "list");
  // A piece of a list that is a list again cannot be split further, and a recursive type would try for ever.
  if (list && name.split("[").length <= DEEPEST) {
    const pieces = text.trim() === "" ? [] : text.split(",").map((piece) => piece.trim());
    const elements = pieces.map((piece, at) => readText(`${name}[${at}]`, slotAt(list, at).type, property, piece));
    return listReading(name, type, property, elements);
  }
  if (text.trim() === "") return { name, type, property };
  const verb = text === property.value ? "is" : "has";
  return { name, type, property, problem: `${verb} ${shownValue(property, text)}, not ${expectedOf(type)}` };
}

const slotAt = ({ leading, rest }: ListType, index: number): Slot => leading[index] ?? rest;

function listReading(name: string, type: InputType, property: Reading["property"], elements: Reading[]): Reading {
  const children = new Map(elements.map((element, index) => [String(index), element]));
  return { name, type, property, children, value: elements.map(({ value }) => value) };
}

const outranks = (property: ResolvedProperty, descendants: readonly Descendant[]): boolean =>
  descendants.every((descendant) => rankOf(descendant.property) <= rankOf(property));

function readList(place: Place, type: ListType): Reading {
  const { name, reader } = place;
  const members = descendantsOf(name, reader).filter(({ steps: [first] }) => first && (first.exact || isIndex(first)));
  const whole = propertyAt(place);
  if (members.length === 0 || (whole && outranks(whole, members))) return readProperty(name, type, whole);

  const branches = new Map(branchesOf(name, members, ANY).map((branch) => [branch.key, branch]));
  const elements: Reading[] = [];
  for (let branch = branches.get("0"); branch; branch = branches.get(String(elements.length))) {
    const element = readSlot(inside(place, type, `${name}[${branch.key}]`), slotAt(type, elements.length));
    elements.push(present(element, branch.property));
    branches.delete(branch.key);
  }
  const [stray] = branches.values();
  if (!stray) return listReading(name, type, undefined, elements);
  const missing = `${name}[${elements.length}]`;
  const problem = /^\d+$/.test(stray.key)
    ? `leaves a gap in its list: ${missing} is not set, and one source must give the whole list`
    : `is not an element of a list: ${missing} would be the next`;
  const gap = { name: stray.name, type, property: stray.property, problem };
  return { name, type, children: listReading(name, type, undefined, [...elements, gap]).children };
}

/** An entry or element exists because some property names it, even if its type reads none of them. */
function present(reading: Reading, property: ResolvedProperty): Reading {
  if (isGiven(reading) || reading.property) return reading;
  if (reading.value !== undefined) return { ...reading, property };
  return { ...reading, property, problem: `stands where ${reading.name} should be ${expectedOf(reading.type)}` };
}

function readObject(place: Place, type: ObjectType): Reading {
  const { name, reader, outer } = place;
  const recursive = outer.some((around) => around.kind === "object" && around.fields === type.fields);
  if (recursive && reader.under(name).length === 0) return readProperty(name, type, propertyAt(place));

  const children = new Map<string, Reading>();
  for (const [key, slot] of type.fields) {
    const field = childName(name, { text: kebabCase(key), exact: false });
    children.set(key, readSlot(inside(place, type, field), slot));
  }
  for (const [key, entry] of readRest(place, type)) children.set(key, entry);

  const entries = [...children].filter(([, { value }]) => value !== undefined);
  const value: object = Object.fromEntries(entries.map(([key, child]) => [key, child.value]));
  // Otherwise a field named `constructor` would seem to be set.
  if ([...type.fields.keys()].some((key) => key in Object.prototype)) Object.setPrototypeOf(value, null);
  const reading = { name, type, value, children };
  if (isGiven(reading)) return reading;

  // A variable such as JAVA_HOME can share a group's name by chance.
  const property = propertyAt(place);
  if (!property || property.source === "environment") return reading;
  const scalar = readProperty(name, type, property);
  if (scalar.problem) return scalar;
  return type.fields.size === 0 ? { ...reading, property } : reading;
}

function readRest(place: Place, type: ObjectType): [string, Reading][] {
  const { rest, fields } = type;
  if (rest === "ignored") return [];
  const keys = [...fields.keys()].map(keyOf);
  const others = descendantsOf(place.name, place.reader).filter(({ property, steps }) => {
    const path = steps.map(elementKey);
    if (property.source !== "environment") return !keys.some((key) => `${path.join(".")}.`.startsWith(`${key}.`));
    // SHOP_MAX_SIZE appears as shop.max.size, and may well be the field maxSize, or no setting at all.
    return rest !== "refused" && !keys.some((key) => path.join("").startsWith(key.replaceAll(".", "")));
  });
  const slot = rest === "refused" ? UNTYPED : rest;
  return branchesOf(place.name, others, slot.type).map(({ key, name, property, rival }) => {
    const known = `is not a known setting; those here are ${[...fields.keys()].map(kebabCase).join(", ")}`;
    const problem = rest === "refused" ? known : rival && rivalryOf(rival);
    if (problem) return [key, { name, type: slot.type, property, problem }];
    return [key, present(readSlot(inside(place, type, name), slot), property)];
  });
}

function readUnion(place: Place, type: UnionType): Reading {
  const known = place.unions.get(type) ?? new Map<string, Reading>();
  place.unions.set(type, known);
  const reading = known.get(place.name) ?? readOptions(place, type, type.options);
  known.set(place.name, reading);
  return reading;
}

function readOptions(place: Place, type: InputType, options: readonly InputType[]): Reading {
  const list = options.find((option) => option.kind === "list");
  const objects = options.filter((option) => option.kind === "object");
  const whole = propertyAt(place);
  if (!list && objects.length === 0) return readProperty(place.name, type, whole);

  const descendants = descendantsOf(place.name, place.reader);
  const scalar = readProperty(place.name, type, whole);
  if (whole && descendants.length === 0 && (isSet(scalar) || objects.length === 0)) return scalar;
  if (whole?.value && scalar.value !== undefined && outranks(whole, descendants)) {
    if (type.kind !== "any") return scalar;
    const problem = "has both a value and properties below it; declare its type to say which is meant";
    return descendants.some(({ property }) => rankOf(property) === rankOf(whole))
      ? { ...scalar, value: undefined, problem }
      : scalar;
  }
  const listed = descendants.length > 0 && descendants.every(({ steps: [first] }) => first?.exact && isIndex(first));
  if (list && (listed || objects.length === 0)) return readList(place, list);
  if (descendants.length === 0 && objects.length < options.length) return scalar;
  return readOneOf(place, objects);
}

/** The object that a discriminating field names, or else the one that the properties fit best. */
function readOneOf(place: Place, objects: readonly ObjectType[]): Reading {
  const valuesAt = ({ fields }: ObjectType, key: string): readonly unknown[] => {
    const type = fields.get(key)?.type;
    return type?.kind === "enum" ? type.values : [];
  };
  const [first] = objects as [ObjectType];
  const tag = [...first.fields.keys()].find((key) => {
    const values = objects.map((object) => valuesAt(object, key));
    return values.every(({ length }) => length > 0) && new Set(values.flat()).size > (values[0]?.length ?? 0);
  });
  let candidates = objects;
  if (tag !== undefined) {
    const name = childName(place.name, { text: kebabCase(tag), exact: false });
    const tagged = read({ ...place, name }, enumOf(objects.flatMap((object) => valuesAt(object, tag))));
    candidates = objects.filter((object) =>
      isSet(tagged) ? valuesAt(object, tag).includes(tagged.value) : !object.fields.get(tag)?.required,
    );
    if (candidates.length === 0) {
      const trials = objects.map((object) => readObject(place, object));
      const given = [tagged, ...trials].some(isGiven);
      const missing = { ...tagged, problem: `is not set; it must be ${expectedOf(tagged.type)}` };
      const child = isSet(tagged) || !given ? tagged : missing;
      return { name: place.name, type: first, value: {}, children: new Map([[tag, child]]) };
    }
  }
  const trials = candidates.map((object) => {
    const reading = readObject(place, object);
    const parts = [...readingsIn(reading)];
    const missing = [...object.fields].filter(([key, { required }]) => {
      return required && reading.children?.get(key)?.value === undefined;
    });
    const faults = missing.length + parts.filter(({ problem }) => problem).length;
    return { reading, faults, used: parts.filter(({ property, children }) => property && !children).length };
  });
  trials.sort((a, b) => b.used - a.used || a.faults - b.faults);
  return (trials[0] as (typeof trials)[number]).reading;
}
