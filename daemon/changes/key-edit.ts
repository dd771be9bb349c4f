import { isUtf8 } from "node:buffer";
import { keyOf } from "../../sdk/properties/names.js";
import { fields, optional, type Shape, text } from "../fleet/shape.js";
import type { StoreEdit } from "../store/store.js";
import { type ConfigKey, parseConfigKey } from "../views/store-keys.js";

/** A store key's bytes, as JSON holds them. */
export type StoredValue = string | { readonly base64: string };

const BASE64 = fields({ base64: text });
export const STORED_VALUE: Shape<StoredValue> = (value) => (typeof value === "string" ? value : BASE64(value));

/** One key under `config/`, before and after a change. A value that is left out stands for an absent key. */
export const KEY_EDIT = fields({ key: text, before: optional(STORED_VALUE), after: optional(STORED_VALUE) });
export type KeyEdit = ReturnType<typeof KEY_EDIT>;

export function storedValueOf(bytes: Buffer | undefined): StoredValue | undefined {
  return bytes && (isUtf8(bytes) ? bytes.toString() : { base64: bytes.toString("base64") });
}

export function bytesOf(value: StoredValue | undefined): Buffer | undefined {
  if (value === undefined) return undefined;
  return typeof value === "string" ? Buffer.from(value) : Buffer.from(value.base64, "base64");
}

export function isSameValue(a: StoredValue | undefined, b: StoredValue | undefined): boolean {
  return typeof a === "object" && typeof b === "object" ? a.base64 === b.base64 : a === b;
}

export function storeEditsOf(edits: readonly KeyEdit[]): StoreEdit[] {
  return edits.map(({ key, after }) => ({ key, value: bytesOf(after) }));
}

/** Undefined for a key that no view reads. */
export function meaningOf(key: string): ConfigKey | undefined {
  try {
    return parseConfigKey(key);
  } catch {
    return undefined;
  }
}

/** What the keys of all spellings of one property in one scope share. */
export function subjectOf(key: string): string {
  const meaning = meaningOf(key);
  return meaning?.name === undefined ? key : `${meaning.scope}/${keyOf(meaning.name)}`;
}
