import { mkdir } from "node:fs/promises";
import { join } from "node:path";
import { ConfwireError, messageOf } from "../../../sdk/confwire-error.js";
import type { Logger } from "../../../sdk/logger.js";
import { checkTransaction } from "../check-transaction.js";
import { Mirror } from "../mirror.js";
import type { Store, StoreBatch, StoreEdit, StoreEntry, StoreListing, StoreWatch, Transaction } from "../store.js";
import { lockDirectory } from "./lock-directory.js";
import { LogFile } from "./log-file.js";
import type { LogContent } from "./log-format.js";
import { SortedEntries } from "./sorted-entries.js";

/** Leased keys take revisions without reaching the disk. At most this many go unrecorded, and a restart skips them. */
const UNRECORDED_REVISIONS = 1000;

/** The store of a daemon without etcd: everything in memory, and all but leased keys in one file. */
export class EmbeddedStore implements Store {
  readonly prefix = "/confwire/";
  readonly #entries: SortedEntries;
  readonly #leased = new Set<string>();
  readonly #watches = new Map<Mirror, string>();
  #revision: number;
  #recordedRevision: number;
  #queue: Promise<unknown> = Promise.resolve();
  #closing: Promise<void> | undefined;

  private constructor(
    readonly description: string,
    private readonly log: LogFile,
    content: LogContent,
    private readonly unlock: () => Promise<void>,
    private readonly logger: Logger,
  ) {
    this.#entries = new SortedEntries(content.entries);
    this.#recordedRevision = content.revision;
    this.#revision = content.revision === 0 ? 1 : content.revision + UNRECORDED_REVISIONS;
  }

  static async open(directory: string, logger: Logger): Promise<EmbeddedStore> {
    let unlock: (() => Promise<void>) | undefined;
    try {
      await mkdir(directory, { recursive: true, mode: 0o700 });
      unlock = await lockDirectory(directory);
      const { log, content } = await LogFile.open(join(directory, "store.log"), logger);
      return new EmbeddedStore(`the embedded store in ${directory}`, log, content, unlock, logger);
    } catch (cause) {
      await unlock?.();
      if (cause instanceof ConfwireError) throw cause;
      throw new ConfwireError("UNAVAILABLE", `Cannot open the embedded store in ${directory}: ${messageOf(cause)}.`, {
        action: "Give --data-dir a directory on a local disk that has room, and that this user may write to.",
        cause,
      });
    }
  }

  async get(key: string): Promise<StoreEntry | undefined> {
    this.#checkOpen();
    return this.#entries.get(key);
  }

  async list(prefix: string, options?: Parameters<Store["list"]>[1]): Promise<StoreListing> {
    this.#checkOpen();
    return { revision: this.#revision, entries: this.#entries.under(prefix, options) };
  }

  async commit(transaction: Transaction): Promise<number | undefined> {
    this.#checkOpen();
    checkTransaction(this.prefix, transaction);
    const result = this.#queue.then(() => this.#commit(transaction));
    this.#queue = result.then(
      () => this.#compactIfNeeded(),
      () => {},
    );
    return result;
  }

  watch(prefix: string, listener: (batch: StoreBatch) => void): StoreWatch {
    const mirror = new Mirror(this.logger);
    mirror.listeners.add(listener);
    let closed = false;
    queueMicrotask(() => {
      if (closed || this.#closing) return;
      this.#watches.set(mirror, prefix);
      mirror.replace(this.#revision, this.#entries.under(prefix));
    });
    const close = (): void => {
      closed = true;
      this.#watches.delete(mirror);
    };
    return { entries: mirror.entries, ready: mirror.ready, close };
  }

  onLeaseLost(): () => void {
    return () => {};
  }

  close(): Promise<void> {
    this.#watches.clear();
    this.#closing ??= this.#queue.then(() => this.log.close()).finally(this.unlock);
    return this.#closing;
  }

  async #commit(transaction: Transaction): Promise<number | undefined> {
    if (!this.#meets(transaction)) return undefined;
    const edits = transaction.edits.filter(({ key, value }) => value !== undefined || this.#entries.get(key));
    if (edits.length === 0) return this.#revision;
    const revision = this.#revision + 1;
    await this.#record(revision, edits);
    this.#revision = revision;
    for (const { key, value, leased } of edits) {
      if (value === undefined) this.#entries.delete(key);
      else this.#entries.set({ key, value, revision });
      if (leased && value !== undefined) this.#leased.add(key);
      else this.#leased.delete(key);
    }
    for (const [mirror, prefix] of this.#watches) {
      const seen = edits.filter(({ key }) => key.startsWith(prefix));
      if (seen.length > 0) mirror.apply(revision, seen);
    }
    return revision;
  }

  #meets({ expect = [], expectUntouched = [] }: Transaction): boolean {
    return (
      expect.every(({ key, revision }) => (this.#entries.get(key)?.revision ?? 0) === revision) &&
      expectUntouched.every(({ prefix, since }) =>
        this.#entries.under(prefix).every(({ revision }) => revision <= since),
      )
    );
  }

  async #record(revision: number, edits: Transaction["edits"]): Promise<void> {
    const durable = edits.flatMap(({ key, value, leased }): StoreEdit[] => {
      if (value !== undefined && !leased) return [{ key, value }];
      return this.#entries.get(key) && !this.#leased.has(key) ? [{ key, value: undefined }] : [];
    });
    const skippedByRestart = this.#recordedRevision > 0 && revision <= this.#recordedRevision + UNRECORDED_REVISIONS;
    if (durable.length === 0 && skippedByRestart) return;
    try {
      await this.log.append(revision, durable);
      this.#recordedRevision = revision;
    } catch (error) {
      // Leased keys carry the fleet's status, which must go on working on a full disk.
      if (durable.length > 0) throw error;
    }
  }

  async #compactIfNeeded(): Promise<void> {
    if (!this.log.needsCompaction) return;
    const durable = this.#entries.under("").filter(({ key }) => !this.#leased.has(key));
    await this.log.compact(this.#revision, durable);
  }

  #checkOpen(): void {
    if (this.#closing) throw new ConfwireError("UNAVAILABLE", "The store is closed, because the daemon is stopping.");
  }
}
