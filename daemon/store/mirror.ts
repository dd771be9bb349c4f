import { Listeners } from "../../sdk/listeners.js";
import type { Logger } from "../../sdk/logger.js";
import type { StoreBatch, StoreEdit, StoreEntry } from "./store.js";

/** A local copy of part of a store, which turns listings and transactions into batches. */
export class Mirror {
  readonly entries = new Map<string, StoreEntry>();
  readonly listeners: Listeners<[StoreBatch]>;
  /** Resolves after the first listing. */
  readonly ready: Promise<void>;
  revision = 0;
  #markReady = (): void => {};

  constructor(logger: Logger) {
    this.listeners = new Listeners(logger);
    this.ready = new Promise((resolve) => {
      this.#markReady = resolve;
    });
  }

  /** One transaction. It costs what it touches. */
  apply(revision: number, transaction: readonly StoreEdit[]): void {
    const edits = transaction.map(({ key, value }) => {
      const previous = this.entries.get(key);
      if (value === undefined) this.entries.delete(key);
      else this.entries.set(key, { key, value, revision });
      return { key, value, previous };
    });
    this.revision = revision;
    this.listeners.emit({ revision, listed: false, edits });
  }

  replace(revision: number, listing: Iterable<StoreEntry>): void {
    const edits: StoreBatch["edits"][number][] = [];
    const missing = new Map(this.entries);
    for (const entry of listing) {
      const previous = missing.get(entry.key);
      missing.delete(entry.key);
      // After a restore, one revision can stand for two values.
      if (previous?.revision === entry.revision && previous.value.equals(entry.value)) continue;
      this.entries.set(entry.key, entry);
      edits.push({ key: entry.key, value: entry.value, previous });
    }
    for (const [key, previous] of missing) {
      this.entries.delete(key);
      edits.push({ key, value: undefined, previous });
    }
    this.revision = revision;
    this.listeners.emit({ revision, listed: true, edits });
    this.#markReady();
  }
}
