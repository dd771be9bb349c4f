import { formatRecordLine } from "./record-line.js";
import type { StoreEntry } from "./store.js";
import { bytesOf, type StoredValue, storedValueOf } from "./stored-value.js";

/** Bounds how long the event loop is held for one line. */
const LINE_BYTES = 64 * 1024;

export interface EntriesRecord {
  readonly entries: readonly (readonly [key: string, value: StoredValue, revision: number])[];
}

/** Entries as record lines, made one at a time. */
export function* formatEntryLines(all: readonly StoreEntry[]): Generator<string> {
  let entries: EntriesRecord["entries"][number][] = [];
  let bytes = 0;
  for (const { key, value, revision } of all) {
    entries.push([key, storedValueOf(value), revision]);
    bytes += key.length + value.length;
    if (bytes < LINE_BYTES) continue;
    yield formatRecordLine({ entries });
    entries = [];
    bytes = 0;
  }
  if (entries.length > 0) yield formatRecordLine({ entries });
}

export function entriesOf(record: EntriesRecord): StoreEntry[] {
  return record.entries.map(([key, value, revision]) => ({ key, value: bytesOf(value), revision }));
}
