import { childName, elementKey, type NameElement, parseName } from "../properties/names.js";
import type { ResolvedProperty, Source } from "../properties/property.js";
import type { PropertyReader } from "../properties/property-reader.js";
import { type InputType, optionsOf } from "./input-type.js";

/** A property below some name, with the elements that lead from there to it. */
export interface Descendant {
  readonly property: ResolvedProperty;
  readonly steps: readonly NameElement[];
}

/** One entry of a map or element of a list. */
export interface Branch {
  readonly key: string;
  /** Its full name. */
  readonly name: string;
  /** Of the properties in it, the one that spells the key. */
  readonly property: ResolvedProperty;
  /** A property of equal rank that gives the same key under another name, such as `a.b` beside `[a.b]`. */
  readonly rival?: ResolvedProperty;
}

const SOURCES: readonly Source[] = ["defaults", "file", "environment", "store", "override"];

export const rankOf = ({ source }: ResolvedProperty): number => SOURCES.indexOf(source);

/** A variable's name has lost its case and its hyphens, so any other source spells a key better. */
const spellingRank = (property: ResolvedProperty): number =>
  property.source === "environment" ? -1 : rankOf(property);

export const isIndex = ({ text }: NameElement): boolean => /^\d+$/.test(text);

export function descendantsOf(name: string, reader: PropertyReader): Descendant[] {
  const depth = parseName(name).length;
  return reader
    .under(name)
    .map((property) => ({ property, steps: parseName(property.name).slice(depth) }))
    .filter(({ steps }) => steps.length > 0);
}

/** How many steps make a map's key: all for a scalar, so that `com.shop.web` is one key, and one for an object. */
function keyLength(steps: readonly NameElement[], value: InputType): number {
  const kinds = optionsOf(value).map(({ kind }) => kind);
  if (kinds.includes("object") || kinds.includes("any")) return 1;
  const index = kinds.includes("list") ? steps.findIndex((step, at) => at > 0 && step.exact && isIndex(step)) : -1;
  return index > 0 ? index : steps.length;
}

/** Groups properties into the entries of a map whose values have the given type. */
export function branchesOf(parent: string, descendants: readonly Descendant[], value: InputType): Branch[] {
  const byName = new Map<string, Branch>();
  for (const { property, steps } of descendants) {
    const own = steps.slice(0, keyLength(steps, value));
    const id = own.map(elementKey).join(".");
    const known = byName.get(id);
    if (known && spellingRank(known.property) >= spellingRank(property)) continue;
    byName.set(id, { key: own.map(({ text }) => text).join("."), name: own.reduce(childName, parent), property });
  }
  const byKey = new Map<string, Branch>();
  for (const branch of byName.values()) {
    const known = byKey.get(branch.key);
    const lead = known ? rankOf(branch.property) - rankOf(known.property) : 1;
    if (lead >= 0) byKey.set(branch.key, lead === 0 ? { ...branch, rival: known?.property } : branch);
  }
  return [...byKey.values()];
}

export const rivalryOf = ({ name, origin }: ResolvedProperty): string => `gives the same key as ${name} (${origin})`;
