import type { IKeyValue, KVClient } from "etcd3/lib/rpc.js";
import type { Store, StoreEntry, StoreListing } from "../store.js";

/** etcd walks the rest of the range for each page, so small pages make a large listing slow. */
const PAGE_SIZE = 10_000;

/** The range of etcd's keys that begin with a text. */
export function rangeOf(prefix: string): { key: Buffer; range_end: Buffer } {
  const end = Buffer.from(prefix);
  // UTF-8 has no byte 0xff, so this never overflows.
  end.writeUInt8(end.readUInt8(end.length - 1) + 1, end.length - 1);
  return { key: Buffer.from(prefix), range_end: end };
}

export function entryOf(storePrefix: string, { key, value, mod_revision }: IKeyValue): StoreEntry {
  return { key: key.toString().slice(storePrefix.length), value, revision: Number(mod_revision) };
}

/** Reads page by page, all at the first page's revision. */
export async function listRange(
  kv: KVClient,
  storePrefix: string,
  prefix: string,
  { limit = Infinity, descending = false }: Parameters<Store["list"]>[1] = {},
): Promise<StoreListing> {
  const range = rangeOf(storePrefix + prefix);
  const order = descending ? ({ sort_order: "Descend", sort_target: "Key" } as const) : {};
  const entries: StoreEntry[] = [];
  let revision = 0;
  for (;;) {
    const wanted = Math.min(PAGE_SIZE, limit - entries.length);
    // To etcd, a limit of 0 is no limit.
    const page = await kv.range({ ...range, ...order, revision, limit: wanted, count_only: wanted === 0 });
    revision ||= Number(page.header.revision);
    for (const found of page.kvs) entries.push(entryOf(storePrefix, found));
    const last = page.kvs.at(-1)?.key;
    if (!page.more || !last || entries.length >= limit) return { revision, entries };
    if (descending) range.range_end = last;
    else range.key = Buffer.concat([last, Buffer.of(0)]);
  }
}
