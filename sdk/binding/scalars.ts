import { parseDataSize } from "./data-size.js";
import { parseDuration } from "./duration.js";
import { type InputType, type Literal, optionsOf } from "./input-type.js";
import { parseInteger, parseNumber } from "./numbers.js";

/** `true`, `yes` and `on`, or `false`, `no` and `off`, in any case. */
export function parseSwitch(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  if (word === "true" || word === "yes" || word === "on") return true;
  return word === "false" || word === "no" || word === "off" ? false : undefined;
}

function parseBoolean(text: string): boolean | undefined {
  return /^[01]$/.test(text.trim()) ? text.trim() === "1" : parseSwitch(text);
}

export const lettersAndDigits = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();

function parseLiteral(text: string, values: readonly Literal[]): Literal | undefined {
  const trimmed = text.trim();
  const exact = [text, trimmed, parseNumber(text), parseBoolean(text), trimmed === "null" ? null : undefined];
  const found = exact.find((value) => value !== undefined && values.includes(value));
  const relaxed = lettersAndDigits(text);
  if (found !== undefined || relaxed === "") return found;
  const alike = values.filter((value) => typeof value === "string" && lettersAndDigits(value) === relaxed);
  return alike.length === 1 ? alike[0] : undefined;
}

/** The order in which a union's options are tried: the pickiest first. */
const PICKINESS = ["enum", "integer", "number", "duration", "dataSize", "boolean", "string", "any"];

/** The value that a text stands for, or undefined when the type has no such scalar. */
export function parseScalar(text: string, type: InputType): Literal | undefined {
  switch (type.kind) {
    case "string":
    case "any":
      return text;
    case "number":
      return parseNumber(text);
    case "integer":
      return parseInteger(text);
    case "boolean":
      return parseBoolean(text);
    case "duration":
      return parseDuration(text);
    case "dataSize":
      return parseDataSize(text);
    case "enum":
      return parseLiteral(text, type.values);
    case "union":
      return parseOption(text, type.options);
    default:
      return undefined;
  }
}

/** Where any text would do, `01234` and `NO` stay as typed: only what reads back the same is converted. */
function parseOption(text: string, options: readonly InputType[]): Literal | undefined {
  const takesAnyText = options.some(({ kind, keywords }) => kind === "string" && !keywords.format && !keywords.pattern);
  for (const option of options.toSorted((a, b) => PICKINESS.indexOf(a.kind) - PICKINESS.indexOf(b.kind))) {
    const value = parseScalar(text, option);
    if (value === undefined) continue;
    const hasUnit = option.kind === "duration" || option.kind === "dataSize";
    if (!takesAnyText || hasUnit || (value !== null && String(value) === text)) return value;
  }
  return undefined;
}

const EXPECTED = {
  string: "text",
  any: "a value",
  number: "a number",
  integer: "an integer",
  boolean: "true or false",
  duration: "a duration such as 500ms, 30s or 1h30m",
  dataSize: "a size such as 512B, 64KB or 10MB",
  list: "a list",
  object: "a group of properties",
};

/** What follows "not" in a message. */
export function expectedOf(type: InputType): string {
  if (type.kind === "union") return [...new Set(optionsOf(type).map(expectedOf))].join(" or ");
  if (type.kind !== "enum") return EXPECTED[type.kind];
  return `${type.values.length > 1 ? "one of " : ""}${type.values.map((value) => JSON.stringify(value)).join(", ")}`;
}
