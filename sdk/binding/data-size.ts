import { DECIMAL, scaled } from "./numbers.js";

const SIZE = new RegExp(`^([+-]?${DECIMAL})\\s*(?:([kmgtp])i?b?|b|bytes?)?$`);

/** Bytes for `512`, `10MB`, `1.5 GiB` or `64k`. As in Spring, a kilobyte is 1024 bytes however it is spelt. */
export function parseDataSize(text: string): number | undefined {
  const [, amount, multiple] = SIZE.exec(text.trim().toLowerCase()) ?? [];
  if (amount === undefined) return undefined;
  const bytes = multiple ? Math.round(scaled(amount, 1024 ** ("kmgtp".indexOf(multiple) + 1))) : scaled(amount, 1);
  return Number.isSafeInteger(bytes) ? bytes + 0 : undefined;
}
