import { matches } from "./matches.js";
import { asText, ExpressionError, equal, typeName, type Value } from "./values.js";

export interface Method {
  readonly arity: number;
  readonly call: (target: Value, argument: Value) => Value;
}

type Bodies = readonly [
  arity: 0 | 1,
  ofText: ((text: string, argument: string) => Value) | undefined,
  ofList?: (list: readonly Value[], argument: Value) => Value,
];

const BODIES = new Map<string, Bodies>([
  ["length", [0, (text) => BigInt(text.length)]],
  ["size", [0, undefined, (list) => BigInt(list.length)]],
  ["isEmpty", [0, (text) => text === "", (list) => list.length === 0]],
  ["isBlank", [0, (text) => text.trim() === ""]],
  ["trim", [0, (text) => text.trim()]],
  ["toLowerCase", [0, (text) => text.toLowerCase()]],
  ["toUpperCase", [0, (text) => text.toUpperCase()]],
  ["startsWith", [1, (text, start) => text.startsWith(start)]],
  ["endsWith", [1, (text, end) => text.endsWith(end)]],
  ["contains", [1, (text, part) => text.includes(part), (list, item) => list.some((one) => equal(one, item))]],
  ["indexOf", [1, (text, part) => BigInt(text.indexOf(part))]],
  ["equalsIgnoreCase", [1, (text, other) => text.toLowerCase() === other.toLowerCase()]],
  ["matches", [1, matches]],
]);

export const METHOD_NAMES: readonly string[] = ["equals", ...BODIES.keys()];

/** The only things that an expression can call. A name is looked up in this table, never on a value. */
export function methodNamed(name: string): Method | undefined {
  if (name === "equals") return { arity: 1, call: equal };
  const [arity, ofText, ofList] = BODIES.get(name) ?? [];
  if (arity === undefined) return undefined;
  const call = (target: Value, argument: Value): Value => {
    if (ofText && typeof target === "string") return ofText(target, asText(argument, name));
    if (ofList && Array.isArray(target)) return ofList(target, argument);
    const hint = ofText ? "; a placeholder in quotes is always text" : "";
    throw new ExpressionError(`"${name}" does not apply to ${typeName(target)}${hint}`);
  };
  return { arity, call };
}
