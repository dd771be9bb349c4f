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
    const end = this.#firstWhere(start, (key) => !key.startsWith(prefix));
    const keys = descending
      ? this.#keys.slice(Math.max(start, end - limit), end).reverse()
      : this.#keys.slice(start, Math.min(end, start + limit));
    return keys.map((key) => this.entries.get(key) as StoreEntry);
  }

  #indexOf(wanted: string): number {
    return this.#firstWhere(0, (key) => compareAsUtf8(key, wanted) >= 0);
  }

  #firstWhere(from: number, test: (key: string) => boolean): number {
    let [low, high] = [from, this.#keys.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (test(this.#keys[middle] as string)) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

/** Unlike `<`, this follows code points, as UTF-8 bytes do. */
function compareAsUtf8(a: string, b: string): number {
  let index = 0;
  while (index < a.length && a.charCodeAt(index) === b.charCodeAt(index)) index++;
  return (a.codePointAt(index) ?? -1) - (b.codePointAt(index) ?? -1);
}
