import type { ICompare, IRequestOp, ITxnRequest } from "etcd3/lib/rpc.js";
import type { ConfwireError } from "../../../sdk/confwire-error.js";
import { Listeners } from "../../../sdk/listeners.js";
import type { Logger } from "../../../sdk/logger.js";
import { checkTransaction } from "../check-transaction.js";
import { Mirror } from "../mirror.js";
import type { Store, StoreBatch, StoreEntry, StoreListing, StoreWatch, Transaction } from "../store.js";
import { EtcdConnection } from "./etcd-connection.js";
import { EtcdLease } from "./etcd-lease.js";
import type { EtcdSettings } from "./etcd-settings.js";
import { type Following, followPrefix } from "./follow-prefix.js";
import { keyFilter } from "./key-filter.js";
import { entryOf, listRange, rangeOf } from "./list-range.js";

export class EtcdStore implements Store {
  readonly description: string;
  readonly prefix: string;
  readonly #connection: EtcdConnection;
  readonly #lease: EtcdLease;
  readonly #watches = new Set<StoreWatch>();

  constructor(
    settings: EtcdSettings,
    private readonly logger: Logger,
  ) {
    this.description = `etcd at ${settings.endpoints.join(", ")}`;
    this.prefix = settings.prefix;
    this.#connection = new EtcdConnection(settings);
    this.#lease = new EtcdLease(this.#connection, logger);
  }

  async get(key: string): Promise<StoreEntry | undefined> {
    const { kvs } = await this.#connection.read(({ kv }) => kv.range({ key: Buffer.from(this.prefix + key) }));
    return kvs[0] && entryOf(this.prefix, kvs[0]);
  }

  list(prefix: string, options?: Parameters<Store["list"]>[1]): Promise<StoreListing> {
    return this.#connection.read(({ kv }) => listRange(kv, this.prefix, prefix, options));
  }

  async commit(transaction: Transaction): Promise<number | undefined> {
    checkTransaction(this.prefix, transaction);
    if (!transaction.edits.some(({ leased, value }) => leased && value)) return this.#send(transaction);
    const lease = await this.#lease.id();
    try {
      return await this.#send(transaction, lease);
    } catch (error) {
      if (!(error as ConfwireError).description.includes("requested lease not found")) throw error;
      this.#lease.forget(lease);
      return this.#send(transaction, await this.#lease.id());
    }
  }

  watch(prefix: string, listener: (batch: StoreBatch) => void, onStale?: (error: ConfwireError) => void): StoreWatch {
    const mirror = new Mirror(this.logger);
    mirror.listeners.add(listener);
    const stale = new Listeners<[ConfwireError]>(this.logger);
    if (onStale) stale.add(onStale);
    const ended = new AbortController();
    const close = (): void => {
      ended.abort();
      this.#watches.delete(watch);
    };
    const watch = { entries: mirror.entries, ready: mirror.ready, close };
    this.#watches.add(watch);
    const following: Following = {
      prefix,
      mirror,
      keeps: keyFilter(this.#connection.settings.apps),
      onStale: (error) => stale.emit(error),
      signal: ended.signal,
    };
    if (!this.#connection.signal.aborted) void followPrefix(this.#connection, following);
    return watch;
  }

  onLeaseLost(listener: () => void): () => void {
    return this.#lease.lost.add(listener);
  }

  /** Has every leased key written again, under a new lease. */
  replaceLease(): void {
    this.#lease.replace();
  }

  async close(): Promise<void> {
    for (const watch of this.#watches) watch.close();
    await this.#lease.close();
    this.#connection.close();
    // Those that were opened meanwhile.
    for (const watch of this.#watches) watch.close();
  }

  async #send(transaction: Transaction, lease?: string): Promise<number | undefined> {
    const request = requestOf(this.prefix, transaction, lease);
    const { header, succeeded } = await this.#connection.run(({ kv }) => kv.txn(request), { writing: true });
    this.#connection.noteRevision(Number(header.revision));
    return succeeded ? Number(header.revision) : undefined;
  }
}

function requestOf(storePrefix: string, transaction: Transaction, lease: string | undefined): ITxnRequest {
  const { expect = [], expectUntouched = [], edits } = transaction;
  const keyOf = (key: string): Buffer => Buffer.from(storePrefix + key);
  return {
    compare: [
      ...expect.map(
        ({ key, revision }): ICompare => ({ key: keyOf(key), target: "Mod", result: "Equal", mod_revision: revision }),
      ),
      ...expectUntouched.map(
        ({ prefix, since }): ICompare => ({
          ...rangeOf(storePrefix + prefix),
          target: "Mod",
          result: "Less",
          mod_revision: since + 1,
        }),
      ),
    ],
    success: edits.map(
      ({ key, value, leased }): IRequestOp =>
        value === undefined
          ? { request_delete_range: { key: keyOf(key) } }
          : { request_put: { key: keyOf(key), value, lease: leased ? lease : 0 } },
    ),
  };
}
