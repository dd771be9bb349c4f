import { parseNumber } from "../../binding/numbers.js";
import { parseSwitch } from "../../binding/scalars.js";

/** An integer is a bigint, so that `7 / 2` is 3 and nothing wraps. There are no objects to reach. */
export type Value = null | boolean | bigint | number | string | readonly Value[];

/** Its message names types and never values, which may be secrets. */
export class ExpressionError extends Error {}

const LONGEST_TEXT = 100_000;
const LARGEST_INTEGER = 10n ** 40n;

export function typeName(value: Value): string {
  if (value === null) return "null";
  if (typeof value === "string") return "text";
  return typeof value === "boolean" ? "a boolean" : isNumeric(value) ? "a number" : "a list";
}

const isNumeric = (value: Value): value is bigint | number => typeof value === "bigint" || typeof value === "number";

/** What a placeholder outside quotes stands for: always one value, never code. */
export function valueOfText(text: string): Value {
  const trimmed = text.trim();
  if (/^[+-]?\d{1,40}$/.test(trimmed)) return BigInt(trimmed);
  const number = trimmed.startsWith("#") ? undefined : parseNumber(trimmed);
  if (number === undefined) return parseSwitch(trimmed) ?? text;
  return Number.isSafeInteger(number) && /x|^[^.e]*$/i.test(trimmed) ? BigInt(number) : number;
}

export function asBoolean(value: Value, operator: string): boolean {
  const truth = typeof value === "string" ? parseSwitch(value) : value;
  if (typeof truth === "boolean") return truth;
  throw new ExpressionError(`"${operator}" needs true or false, not ${typeName(value)}`);
}

export function asText(value: Value, operator: string): string {
  if (typeof value === "object" && value !== null) throw new ExpressionError(`"${operator}" needs text, not a list`);
  return typeof value === "number" && Number.isSafeInteger(value) ? value.toFixed(1) : String(value);
}

export function joined(parts: readonly string[]): string {
  if (parts.reduce((sum, part) => sum + part.length, 0) <= LONGEST_TEXT) return parts.join("");
  throw new ExpressionError(`it makes a text of more than ${LONGEST_TEXT} characters`);
}

export function equal(left: Value, right: Value): boolean {
  // Loose equality is what compares a bigint with a number exactly.
  if (isNumeric(left) && isNumeric(right)) return left == right;
  if (!Array.isArray(left) || !Array.isArray(right)) return left === right;
  return left.length === right.length && left.every((item: Value, index) => equal(item, right[index] as Value));
}

/** Negative, zero or positive; NaN when a number is. As in SpEL, null comes before everything. */
export function compare(left: Value, right: Value): number {
  if (left === null || right === null) return Number(left !== null) - Number(right !== null);
  if (typeName(left) !== typeName(right) || typeof left === "object" || typeof right === "object") {
    throw new ExpressionError(`${typeName(left)} cannot be compared with ${typeName(right)}`);
  }
  return left < right ? -1 : left > right ? 1 : equal(left, right) ? 0 : Number.NaN;
}

type Arithmetic = readonly [(left: bigint, right: bigint) => bigint, (left: number, right: number) => number];

const ARITHMETIC: Readonly<Record<string, Arithmetic>> = {
  "+": [(a, b) => a + b, (a, b) => a + b],
  "-": [(a, b) => a - b, (a, b) => a - b],
  "*": [(a, b) => a * b, (a, b) => a * b],
  "/": [(a, b) => a / b, (a, b) => a / b],
  "%": [(a, b) => a % b, (a, b) => a % b],
};

export function calculate(operator: string, left: Value, right: Value): Value {
  if (operator === "+" && (typeof left === "string" || typeof right === "string")) {
    return joined([asText(left, operator), asText(right, operator)]);
  }
  if (!isNumeric(left) || !isNumeric(right)) {
    throw new ExpressionError(`"${operator}" needs numbers, not ${typeName(isNumeric(left) ? right : left)}`);
  }
  const whole = typeof left === "bigint" && typeof right === "bigint";
  const [exact, inexact] = ARITHMETIC[operator] ?? [];
  if (!exact || !inexact) {
    const power = Number(left) ** Number(right);
    return whole && Number.isSafeInteger(power) ? BigInt(power) : power;
  }
  if (!whole) return inexact(Number(left), Number(right));
  if (right === 0n && (operator === "/" || operator === "%")) throw new ExpressionError("it divides by zero");
  const result = exact(left, right);
  if (result > LARGEST_INTEGER || result < -LARGEST_INTEGER)
    throw new ExpressionError("an integer grows past 40 digits");
  return result;
}
