import type { ConfwireError } from "../../sdk/confwire-error.js";
import type { Store } from "../store/store.js";
import { type Pace, Pacer } from "./pacer.js";
import { commitRecord, deletionsOf, packRecord } from "./records.js";

/** In milliseconds: how long after a refusal the store is tried again, in case the credentials have been given more. */
const REFUSAL_PAUSE = 60_000;

export interface LeasedRecordOptions {
  readonly key: string;
  readonly pace: Pace;
  /** What the record should now hold; undefined if it should not exist. */
  readonly content: () => object | undefined;
  /** Called after each attempt to bring it up to date. */
  readonly onResult?: (error: ConfwireError | undefined) => void;
}

/** Keeps one leased record up to date, through failures and lost leases, and writes only when it differs. */
export class LeasedRecord {
  readonly pacer: Pacer;
  readonly #store: Store;
  readonly #options: LeasedRecordOptions;
  readonly #unsubscribe: () => void;
  /** Those that may be in the store. */
  #keys = new Set<string>();
  #written: string | undefined;
  #leasesLost = 0;
  #retry: NodeJS.Timeout | undefined;

  constructor(store: Store, options: LeasedRecordOptions) {
    this.#store = store;
    this.#options = options;
    this.pacer = new Pacer(options.pace, () => this.#update());
    this.#unsubscribe = store.onLeaseLost(() => {
      this.#written = undefined;
      this.#leasesLost++;
      this.pacer.touch(true);
    });
  }

  /** Stops, and leaves the record to go with the lease. */
  abandon(): void {
    this.#unsubscribe();
    clearTimeout(this.#retry);
    void this.pacer.close();
  }

  /** Stops, and deletes the record. It keeps trying until `signal` is aborted, and never rejects. */
  async remove(signal: AbortSignal): Promise<void> {
    this.abandon();
    await this.pacer.close();
    if (signal.aborted) return;
    await this.#write(undefined).catch((error: ConfwireError) => {
      if (error.code !== "PERMISSION_DENIED") setTimeout(() => void this.remove(signal), 2000).unref();
    });
  }

  async #update(): Promise<void> {
    const { content, onResult } = this.#options;
    try {
      await this.#write(content());
      onResult?.(undefined);
    } catch (thrown) {
      const error = thrown as ConfwireError;
      clearTimeout(this.#retry);
      if (error.code !== "PERMISSION_DENIED") this.pacer.touch();
      else this.#retry = setTimeout(() => this.pacer.touch(), REFUSAL_PAUSE).unref();
      onResult?.(error);
    }
  }

  async #write(content: object | undefined): Promise<void> {
    const json = content && JSON.stringify(content);
    if (content ? json === this.#written : this.#keys.size === 0) return;
    this.#written = undefined;
    const leasesLost = this.#leasesLost;
    const packed = content && packRecord(this.#options.key, content);
    const keys = new Set(packed && [packed.head, ...packed.parts].map(({ key }) => key));
    // Parts from many failed attempts would overfill the transaction; those go with the lease.
    const edits = deletionsOf([...this.#keys].filter((key) => !keys.has(key)).slice(0, 100));
    for (const key of keys) this.#keys.add(key);
    await (packed ? commitRecord(this.#store, packed, { edits, leased: true }) : this.#store.commit({ edits }));
    this.#keys = keys;
    // What was written meanwhile may have gone with the old lease.
    if (leasesLost === this.#leasesLost) this.#written = json;
  }
}
