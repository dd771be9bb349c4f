import type { ConfwireError } from "../../sdk/confwire-error.js";

/** Keys are relative to the store's prefix: `config/orders/cache.type`. */
export interface StoreEntry {
  readonly key: string;
  readonly value: Buffer;
  /** Of the transaction that last wrote it. Revisions can go backwards when etcd is restored. */
  readonly revision: number;
}

export interface StoreListing {
  readonly revision: number;
  /** In key order. */
  readonly entries: readonly StoreEntry[];
}

export interface StoreEdit {
  readonly key: string;
  /** `undefined` deletes the key. */
  readonly value: Buffer | undefined;
}

/** One whole transaction, or the difference that a fresh listing showed. */
export interface StoreBatch {
  readonly revision: number;
  /** It comes from a listing (the first, or one after a lost watch), so it may cover many transactions, or none. */
  readonly listed: boolean;
  readonly edits: readonly (StoreEdit & { readonly previous: StoreEntry | undefined })[];
}

/** A local copy of everything under a prefix, kept current until it is closed. */
export interface StoreWatch {
  /** Already updated when the listener is called. */
  readonly entries: ReadonlyMap<string, StoreEntry>;
  /** Resolves after the first listing has been delivered. It never rejects: the watch keeps trying. */
  readonly ready: Promise<void>;
  close(): void;
}

export interface Transaction {
  /** Each key must still have this revision; 0 means that it must be absent. */
  readonly expect?: readonly { readonly key: string; readonly revision: number }[];
  /** No key under the prefix may have been written after the revision. Deletions go unseen. */
  readonly expectUntouched?: readonly { readonly prefix: string; readonly since: number }[];
  /** A leased key vanishes when this daemon closes the store or stops renewing its lease. */
  readonly edits: readonly (StoreEdit & { readonly leased?: boolean })[];
}

/**
 * The editable source, and the daemons' only meeting place. Calls may overlap. Each has a deadline and fails with a
 * ConfwireError: UNAVAILABLE (nothing was written), OUTCOME_UNKNOWN (a commit's reply was lost: look before you repeat
 * it), LIMIT_EXCEEDED (too large for one transaction; nothing was written), UNAUTHENTICATED or PERMISSION_DENIED.
 */
export interface Store {
  /** For messages: `etcd at http://…`, `the embedded store in …`. */
  readonly description: string;
  /** What stands before every key, as an operator sees it: `/confwire/`. */
  readonly prefix: string;
  get(key: string): Promise<StoreEntry | undefined>;
  /** At one revision. With `limit`, the first keys, or with `descending` the last, in that order. */
  list(prefix: string, options?: { readonly limit?: number; readonly descending?: boolean }): Promise<StoreListing>;
  /** All or nothing, and durable once it resolves. Gives its revision, or `undefined` if an expectation failed. */
  commit(transaction: Transaction): Promise<number | undefined>;
  /**
   * The listener gets batches in order, never half of a transaction, and never before `watch` has returned. `onStale`
   * is called after each failed attempt to catch up; the next batch, a listed one, means that it has.
   */
  watch(prefix: string, listener: (batch: StoreBatch) => void, onStale?: (error: ConfwireError) => void): StoreWatch;
  /**
   * Called once the store answers again and the lease proves to be gone. The listener must write its leased keys again.
   * Returns an unsubscribe function.
   */
  onLeaseLost(listener: () => void): () => void;
  close(): Promise<void>;
}
