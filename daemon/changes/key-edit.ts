import { keyOf } from "../../sdk/properties/names.js";
import { fields, list, optional, type Shape, text } from "../fleet/shape.js";
import type { StoreEdit } from "../store/store.js";
import { bytesOf, type StoredValue } from "../store/stored-value.js";
import { type ConfigKey, parseConfigKey } from "../views/store-keys.js";

const BASE64 = fields({ base64: text });
export const STORED_VALUE: Shape<StoredValue> = (value) => (typeof value === "string" ? value : BASE64(value));

/** One key under `config/`, before and after a change. A value that is left out stands for an absent key. */
export const KEY_EDIT = fields({
  key: text,
  before: optional(STORED_VALUE),
  after: optional(STORED_VALUE),
  /** The names in it that override a secret in a file. Other daemons may not have that file. */
  secrets: optional(list(text)),
});
export type KeyEdit = ReturnType<typeof KEY_EDIT>;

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
