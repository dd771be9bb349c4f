import { ConfwireError } from "../../../sdk/confwire-error.js";
import { type EntriesRecord, entriesOf, formatEntryLines } from "../entry-lines.js";
import { formatRecordLine, parseRecordLine } from "../record-line.js";
import type { StoreEdit, StoreEntry } from "../store.js";
import { bytesOf, type StoredValue, storedValueOf } from "../stored-value.js";

// The embedded store's file is record lines: a header, the entries as of the last compaction, then a line for each
// transaction. The header is rewritten in place with the length that has been acknowledged, which tells a write that a
// crash cut short, and that nobody was promised, from a file that has lost its end.

const FORMAT = 1;
const HEADER_WIDTH = 86;

interface Header {
  readonly format: number;
  readonly length: number;
}

interface TransactionRecord {
  readonly revision: number;
  readonly edits: readonly (readonly [key: string, value: StoredValue | null])[];
}

export interface LogContent {
  readonly entries: Map<string, StoreEntry>;
  readonly revision: number;
  /** In bytes, of the whole lines. What follows them was never acknowledged. */
  readonly length: number;
}

export function formatHeader(length: number): string {
  return formatRecordLine({ kind: "confwire-store", format: FORMAT, length }, HEADER_WIDTH);
}

export function formatTransaction(revision: number, edits: readonly StoreEdit[]): string {
  return formatRecordLine({
    revision,
    edits: edits.map(({ key, value }) => [key, value ? storedValueOf(value) : null]),
  });
}

/** A whole file, as lines. */
export function formatLog(revision: number, entries: readonly StoreEntry[]): string[] {
  const lines = [...formatEntryLines(entries), formatTransaction(revision, [])];
  const length = lines.reduce((sum, line) => sum + Buffer.byteLength(line), formatHeader(0).length);
  return [formatHeader(length), ...lines];
}

export function parseLog(path: string, file: Buffer): LogContent {
  const header = parseRecordLine<Header>(file, 0);
  if (!header) throw damaged(path, 1, "is not the header of a store");
  if (header.record.format !== FORMAT) {
    throw new ConfwireError(
      "INVALID_SOURCE",
      `${path} has format ${header.record.format}, and this confwire reads format ${FORMAT}.`,
      { action: "Run the newer confwire that wrote it." },
    );
  }
  const entries = new Map<string, StoreEntry>();
  let revision = 0;
  let length = header.end;
  for (let number = 2; ; number++) {
    const line = parseRecordLine<EntriesRecord | TransactionRecord>(file, length);
    if (!line) {
      if (length >= header.record.length) return { entries, revision, length };
      const cut = file.length < header.record.length && !file.includes("\n", length);
      throw damaged(path, number, cut ? "and whatever followed it are missing" : "does not match its checksum");
    }
    length = line.end;
    if ("entries" in line.record) {
      for (const entry of entriesOf(line.record)) entries.set(entry.key, entry);
      continue;
    }
    revision = line.record.revision;
    for (const [key, value] of line.record.edits) {
      if (value === null) entries.delete(key);
      else entries.set(key, { key, value: bytesOf(value), revision });
    }
  }
}

function damaged(path: string, line: number, fault: string): ConfwireError {
  return new ConfwireError("INVALID_SOURCE", `The embedded store ${path} is damaged: line ${line} ${fault}.`, {
    action:
      "The file was left as it is. Put back a copy of it, or move it away to start with an empty store; " +
      "it is text, so its values can still be read.",
  });
}
