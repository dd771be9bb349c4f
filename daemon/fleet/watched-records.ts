import type { ConfwireError } from "../../sdk/confwire-error.js";
import { Listeners } from "../../sdk/listeners.js";
import type { Store, StoreEntry, StoreWatch } from "../store/store.js";
import { type Found, readRecord, readRecords } from "./records.js";
import type { Shape } from "./shape.js";

/** The records under one prefix, kept current until it is closed. */
export class WatchedRecords {
  /** Resolves once the store has listed them, or has failed to. */
  readonly settled: Promise<void>;
  /** Why they may be out of date. */
  failure: ConfwireError | undefined;
  /** The store's, as far as these records tell. 0 until they have been listed. */
  revision = 0;
  readonly #watch: StoreWatch;
  readonly #listeners = new Listeners();

  constructor(store: Store, prefix: string) {
    this.settled = new Promise((resolve) => this.#listeners.add(resolve));
    this.#watch = store.watch(
      prefix,
      ({ revision }) => {
        this.failure = undefined;
        this.revision = revision;
        this.#listeners.emit();
      },
      (error) => {
        this.failure = error;
        this.#listeners.emit();
      },
    );
  }

  get isSettled(): boolean {
    return this.revision > 0 || this.failure !== undefined;
  }

  get entries(): ReadonlyMap<string, StoreEntry> {
    return this.#watch.entries;
  }

  /** 0 for a key that is absent. */
  revisionOf(key: string): number {
    return this.entries.get(key)?.revision ?? 0;
  }

  read<T>(shape: Shape<T>, key: string): T | undefined {
    return readRecord(shape, key, this.entries);
  }

  all<T>(shape: Shape<T>, prefix = ""): Found<T>[] {
    return readRecords(shape, prefix, this.entries);
  }

  /** Also called when `failure` changes. Returns an unsubscribe function. */
  readonly onChange = (listener: () => void): (() => void) => this.#listeners.add(listener);

  close(): void {
    this.#watch.close();
  }
}
