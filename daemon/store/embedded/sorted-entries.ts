import { countLeading } from "../../../sdk/count-leading.js";
import type { StoreEntry } from "../store.js";

/** Entries by key, which can also be read by prefix, in etcd's order. */
export class SortedEntries {
  readonly #keys: string[];

  constructor(private readonly entries: Map<string, StoreEntry>) {
    this.#keys = [...entries.keys()].sort(compareAsUtf8);
  }

  get(key: string): StoreEntry | undefined {
    return this.entries.get(key);
  }

  set(entry: StoreEntry): void {
    if (!this.entries.has(entry.key)) this.#keys.splice(this.#indexOf(entry.key), 0, entry.key);
    this.entries.set(entry.key, entry);
  }

  delete(key: string): void {
    if (this.entries.delete(key)) this.#keys.splice(this.#indexOf(key), 1);
  }

  under(prefix: string, { limit = Infinity, descending = false } = {}): StoreEntry[] {
    const start = this.#indexOf(prefix);
    const end = countLeading(this.#keys, (key) => key.startsWith(prefix) || compareAsUtf8(key, prefix) < 0);
    const keys = descending
      ? this.#keys.slice(Math.max(start, end - limit), end).reverse()
      : this.#keys.slice(start, Math.min(end, start + limit));
    return keys.map((key) => this.entries.get(key) as StoreEntry);
  }

  #indexOf(wanted: string): number {
    return countLeading(this.#keys, (key) => compareAsUtf8(key, wanted) < 0);
  }
}

/** Unlike `<`, this follows code points, as UTF-8 bytes do. */
function compareAsUtf8(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
