import type { PersistentMap } from "../../properties/persistent-map.js";

/** Edits on top of a persistent map, applied in one go. */
export class Draft<V> {
  /** `undefined` deletes. */
  readonly edits = new Map<string, V | undefined>();
  readonly #base: PersistentMap<V>;

  constructor(base: PersistentMap<V>) {
    this.#base = base;
  }

  get(key: string): V | undefined {
    return this.edits.has(key) ? this.edits.get(key) : this.#base.get(key);
  }

  set(key: string, value: V | undefined): void {
    this.edits.set(key, value);
  }

  finish(): PersistentMap<V> {
    return this.edits.size === 0 ? this.#base : this.#base.with(this.edits);
  }
}
