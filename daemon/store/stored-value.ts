import { isUtf8 } from "node:buffer";

/** A store key's bytes, as JSON holds them: text where they are text, so that an operator can read it. */
export type StoredValue = string | { readonly base64: string };

export function storedValueOf(bytes: Buffer): StoredValue;
export function storedValueOf(bytes: Buffer | undefined): StoredValue | undefined;
export function storedValueOf(bytes: Buffer | undefined): StoredValue | undefined {
  return bytes && (isUtf8(bytes) ? bytes.toString() : { base64: bytes.toString("base64") });
}

export function bytesOf(value: StoredValue): Buffer;
export function bytesOf(value: StoredValue | undefined): Buffer | undefined;
export function bytesOf(value: StoredValue | undefined): Buffer | undefined {
  if (value === undefined) return undefined;
  return typeof value === "string" ? Buffer.from(value) : Buffer.from(value.base64, "base64");
}

export function isSameValue(a: StoredValue | undefined, b: StoredValue | undefined): boolean {
  return typeof a === "object" && typeof b === "object" ? a.base64 === b.base64 : a === b;
}
