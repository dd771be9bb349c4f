import type { Problem } from "../problem.js";
import type { StoreBatch, StoreEntry } from "./store.js";

/** Where configuration lives in the store. Everything else there is the daemons' own records. */
export const CONFIG_PREFIX = "config/";

/**
 * The last good content of the store under `config/`. It outlives an unreachable or wiped etcd, and a restart of the
 * daemon while etcd is down.
 */
export interface StoreContent {
  /** By store key, `config/` included. Already updated when a listener is called. */
  readonly entries: ReadonlyMap<string, StoreEntry>;
  /** Of the last batch. */
  readonly revision: number;
  /** Resolves once there is content to serve, from the store or from the data directory. It never rejects. */
  readonly ready: Promise<void>;
  /** Why the content is stale, or why there is none yet. */
  readonly problem: Problem | undefined;
  /** The store was wiped or replaced, so `entries` does not follow it, and edits have no effect, until `accept`. */
  readonly held: boolean;
  /** What tells this etcd from others, and is the same for all of its daemons. The embedded store has none. */
  readonly identity: string | undefined;
  /** Called for every batch after `ready`. Returns an unsubscribe function. */
  onBatch(listener: (batch: StoreBatch) => void): () => void;
  /** Called when `problem` changes. Returns an unsubscribe function. */
  onProblem(listener: () => void): () => void;
  /** Takes a store that was wiped or replaced as it now is. Gives false if there was nothing to accept. */
  accept(): Promise<boolean>;
  close(): Promise<void>;
}
