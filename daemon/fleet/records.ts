import { randomBytes } from "node:crypto";
import { gunzipSync, gzipSync } from "node:zlib";
import type { Store, StoreEdit, StoreEntry, Transaction } from "../store/store.js";
import { fields, list, oneOf, optional, type Shape, text } from "./shape.js";

const FORMAT = 1;
/** In characters. A longer record is compressed. */
const PLAIN_SIZE = 4096;
/** In bytes. Two thirds of what etcd takes in one request. */
const PART_SIZE = 1024 * 1024;
/** In bytes, once uncompressed. */
const MAX_SIZE = 256 * 1024 * 1024;
/** In a part's key, after its record's. */
const PART_MARK = "#";

/** A record as the store holds it. The parts are written first, so that whoever sees the head can read them. */
export interface PackedRecord {
  readonly head: StoreEdit;
  readonly parts: readonly StoreEdit[];
}

/** `room` is how many bytes the head may take. */
export function packRecord(key: string, data: object, room = PART_SIZE): PackedRecord {
  const plain = envelope(data);
  if (plain.length <= Math.min(room, PLAIN_SIZE)) return { head: { key, value: plain }, parts: [] };
  const gzip = gzipSync(plain).toString("base64");
  if (gzip.length + 32 <= Math.min(room, PART_SIZE)) return { head: { key, value: envelope({ gzip }) }, parts: [] };
  const stamp = newId();
  const parts = Array.from({ length: Math.ceil(gzip.length / PART_SIZE) }, (_, index) => ({
    key: `${key}${PART_MARK}${stamp}-${index}`,
    value: envelope({ gzip: gzip.slice(index * PART_SIZE, (index + 1) * PART_SIZE) }),
  }));
  return { head: { key, value: envelope({ parts: parts.map((part) => part.key.slice(key.length)) }) }, parts };
}

/** Commits a record along with a transaction. Gives what `Store.commit` gives. */
export async function commitRecord(
  store: Store,
  { head, parts }: PackedRecord,
  { edits = [], leased, ...expectations }: Partial<Transaction> & { readonly leased?: boolean } = {},
): Promise<number | undefined> {
  for (const part of parts) await store.commit({ edits: [{ ...part, leased }] });
  const revision = await store.commit({ ...expectations, edits: [...edits, { ...head, leased }] });
  if (revision !== undefined || parts.length === 0) return revision;
  // An earlier attempt, whose reply was lost, may be what stood in the way.
  const isInUse = head.value && (await store.get(head.key))?.value.equals(head.value);
  if (!isInUse) await store.commit({ edits: deletionsOf(parts.map(({ key }) => key)) });
  return undefined;
}

const ENVELOPE = fields({ format: oneOf(FORMAT), gzip: optional(text), parts: optional(list(text)) });
const decoded = new WeakMap<StoreEntry, unknown>();

/** Undefined for a record that is absent, garbage, or newer than this daemon knows. */
export function readRecord<T>(shape: Shape<T>, key: string, entries: ReadonlyMap<string, StoreEntry>): T | undefined {
  const entry = entries.get(key);
  if (!entry || key.includes(PART_MARK)) return undefined;
  if (!decoded.has(entry)) {
    try {
      const json: unknown = JSON.parse(entry.value.toString());
      const { gzip, parts } = ENVELOPE(json);
      const sliceOf = (part: string): unknown => ENVELOPE(JSON.parse(String(entries.get(key + part)?.value))).gzip;
      const packed = gzip ?? parts?.map(sliceOf).join("");
      const plain = packed && gunzipSync(Buffer.from(packed, "base64"), { maxOutputLength: MAX_SIZE }).toString();
      decoded.set(entry, shape(plain ? JSON.parse(plain) : json));
    } catch {
      decoded.set(entry, undefined);
    }
  }
  return decoded.get(entry) as T | undefined;
}

export interface Found<T> {
  readonly key: string;
  readonly revision: number;
  readonly record: T;
}

/** Every readable record under a prefix. */
export function readRecords<T>(shape: Shape<T>, prefix: string, entries: ReadonlyMap<string, StoreEntry>): Found<T>[] {
  return [...entries.values()].flatMap(({ key, revision }) => {
    const record = key.startsWith(prefix) ? readRecord(shape, key, entries) : undefined;
    return record === undefined ? [] : [{ key, revision, record }];
  });
}

export function byKey(entries: readonly StoreEntry[]): Map<string, StoreEntry> {
  return new Map(entries.map((entry) => [entry.key, entry]));
}

/** The key of the record that a key belongs to: its own, unless it is a part's. */
export function recordKeyOf(key: string): string {
  return key.split(PART_MARK, 1)[0] ?? key;
}

/** Its own key, and those of its parts. */
export function keysOfRecord(keys: Iterable<string>, key: string): string[] {
  return [...keys].filter((other) => recordKeyOf(other) === key);
}

export function deletionsOf(keys: Iterable<string>): StoreEdit[] {
  return Array.from(keys, (key) => ({ key, value: undefined }));
}

export function newId(bytes = 4): string {
  return randomBytes(bytes).toString("hex");
}

function envelope(data: object): Buffer {
  return Buffer.from(JSON.stringify({ format: FORMAT, ...data }));
}
