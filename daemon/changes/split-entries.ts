import { meaningOf, subjectOf } from "./key-edit.js";

/** In bytes. Well under what etcd takes in a transaction, and gRPC in a message. */
const PART_SIZE = 1024 * 1024;
/** Half of what a change may have, since each key may have another spelling in the store already. */
const KEYS_IN_TRANSACTION = 60;

interface Entry {
  readonly key: string;
  readonly value: Uint8Array;
}

/** In order, in parts of bounded size and number. An entry that is larger than a part is one by itself. */
export function bySize<T extends Entry>(
  entries: readonly T[],
  fits: (part: readonly T[], entry: T) => boolean = (part) => part.length < 1000,
): T[][] {
  const parts: T[][] = [];
  let room = 0;
  for (const entry of entries) {
    const size = 2 * Buffer.byteLength(entry.key) + entry.value.length + 100;
    const part = parts.at(-1);
    if (part && size <= room && fits(part, entry)) part.push(entry);
    else {
      parts.push([entry]);
      room = PART_SIZE;
    }
    room -= size;
  }
  return parts;
}

/** Each of one application. Of two spellings of a name the later write wins, so those keep their order and go apart. */
export function importTransactions<T extends Entry>(entries: readonly T[]): T[][] {
  const subjects = new Map(entries.map((entry) => [entry, subjectOf(entry.key)]));
  const byApp = new Map<string | undefined, T[]>();
  for (const entry of entries) {
    const app = meaningOf(entry.key)?.app;
    if (!byApp.get(app)?.push(entry)) byApp.set(app, [entry]);
  }
  const fits = (part: readonly T[], entry: T): boolean =>
    part.length < KEYS_IN_TRANSACTION && part.every((other) => subjects.get(other) !== subjects.get(entry));
  return [...byApp.values()].flatMap((own) => bySize(own, fits));
}
