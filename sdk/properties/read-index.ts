import { placeOf } from "./names.js";
import type { Reads } from "./property-reader.js";

/** Who read which property, so that a change finds its readers without asking everyone. */
export class ReadIndex<T> {
  readonly #reads = new Map<T, Reads>();
  readonly #byKey = new Map<string, Set<T>>();
  readonly #byPrefix = new Map<string, Set<T>>();
  readonly #ofProfiles = new Set<T>();

  /** Replaces what the owner read before. */
  set(owner: T, reads: Reads): void {
    this.delete(owner);
    this.#reads.set(owner, reads);
    for (const [index, key] of this.#slots(reads)) index.set(key, (index.get(key) ?? new Set<T>()).add(owner));
    if (reads.profiles) this.#ofProfiles.add(owner);
  }

  delete(owner: T): void {
    const reads = this.#reads.get(owner);
    if (!reads) return;
    this.#reads.delete(owner);
    this.#ofProfiles.delete(owner);
    for (const [index, key] of this.#slots(reads)) {
      const owners = index.get(key);
      if (owners?.delete(owner) && owners.size === 0) index.delete(key);
    }
  }

  readersOf(changedNames: Iterable<string>, profilesChanged = false): Set<T> {
    const readers = new Set(profilesChanged ? this.#ofProfiles : undefined);
    for (const name of changedNames) {
      const { key, ancestors } = placeOf(name);
      for (const owner of this.#byKey.get(key) ?? []) readers.add(owner);
      if (this.#byPrefix.size === 0) continue;
      for (const prefix of ancestors) for (const owner of this.#byPrefix.get(prefix) ?? []) readers.add(owner);
    }
    return readers;
  }

  *#slots({ names, prefixes }: Reads): Generator<[Map<string, Set<T>>, string]> {
    for (const key of names.keys()) yield [this.#byKey, key];
    for (const key of prefixes.keys()) yield [this.#byPrefix, key];
  }
}
