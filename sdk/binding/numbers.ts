const DIGITS = "\\d+(?:_\\d+)*";

/** The pattern of an unsigned number with no exponent: `1_000`, `1.5`, `5.`, `.5`. */
export const DECIMAL = `(?:${DIGITS}(?:\\.(?:${DIGITS})?)?|\\.${DIGITS})`;

const NUMBER = new RegExp(`^[+-]?${DECIMAL}(?:e[+-]?\\d+)?$`, "i");
const HEXADECIMAL = /^([+-]?)(?:0x|#)([\da-f]+(?:_[\da-f]+)*)$/i;

/** A finite number, decimal or hexadecimal. A leading zero never means octal. */
export function parseNumber(text: string): number | undefined {
  const trimmed = text.trim();
  const [, sign, digits] = HEXADECIMAL.exec(trimmed) ?? [];
  if (digits === undefined && !NUMBER.test(trimmed)) return undefined;
  const size = Number((digits === undefined ? trimmed : `0x${digits}`).replaceAll("_", ""));
  if (!Number.isFinite(size)) return undefined;
  return sign === "-" ? 0 - size : size + 0;
}

/** A whole number that JavaScript holds exactly. */
export function parseInteger(text: string): number | undefined {
  const value = parseNumber(text);
  return Number.isSafeInteger(value) ? value : undefined;
}

/** An amount times its unit, without the noise of binary fractions: 1.1 × 1000 is 1100. */
export function scaled(amount: string, unit: number): number {
  const product = Number(amount.replaceAll("_", "")) * unit;
  return Number.isInteger(product) ? product : Number(product.toPrecision(15));
}
