import { ConfwireError } from "../../../sdk/confwire-error.js";
import { type Deferred, deferred } from "../../../sdk/container/lifecycle/deferred.js";
import { Listeners } from "../../../sdk/listeners.js";
import type { Logger } from "../../../sdk/logger.js";
import type { Problem } from "../../problem.js";
import { Mirror } from "../mirror.js";
import type { StoreBatch, StoreEntry, StoreWatch } from "../store.js";
import { CONFIG_PREFIX, type StoreContent } from "../store-content.js";
import type { EtcdStore } from "./etcd-store.js";
import {
  acceptIdentity,
  createIdentity,
  disputeIdentity,
  IDENTITY_KEY,
  isDisputed,
  parseIdentity,
} from "./identity.js";
import type { LastGood, LastGoodFile } from "./last-good-file.js";

/** Covers `config/` and the identity key. */
const WATCHED_PREFIX = "config";

const isConfig = ({ key }: { readonly key: string }): boolean => key.startsWith(CONFIG_PREFIX);

/** Follows etcd while it is the store that this daemon knew, and keeps the last good content while it is not. */
export class EtcdContent implements StoreContent {
  readonly ready: Promise<void>;
  problem: Problem | undefined;
  held = false;
  identity: string | undefined;
  /** What is served. The watch's own entries are what etcd holds. */
  readonly #served: Mirror;
  readonly #batchListeners: Listeners<[StoreBatch]>;
  readonly #problemListeners: Listeners;
  readonly #waiting: NodeJS.Timeout | undefined;
  #watch: StoreWatch;
  #watchedPrefix = WATCHED_PREFIX;
  #etcdRevision = 0;
  /** The identity that etcd last showed, followed or not. */
  #shownIdentity: string | undefined;
  #hasContent: boolean;
  #failure: ConfwireError | undefined;
  /** While it is set, a listing is followed whichever store it shows. */
  #accepting: Deferred | undefined;
  #closed = false;
  #markReady = (): void => {};

  constructor(
    private readonly store: EtcdStore,
    private readonly file: LastGoodFile,
    lastGood: LastGood | undefined,
    /** In milliseconds: how long the last good content waits for etcd's first answer. */
    patience: number,
    private readonly logger: Logger,
  ) {
    this.#served = new Mirror(logger);
    this.#batchListeners = new Listeners(logger);
    this.#problemListeners = new Listeners(logger);
    this.identity = lastGood?.identity;
    this.#hasContent = lastGood !== undefined;
    if (lastGood) this.#served.replace(lastGood.revision, lastGood.entries);
    this.ready = new Promise<void>((resolve) => {
      this.#markReady = resolve;
    }).then(() => void this.#served.listeners.add((batch) => this.#batchListeners.emit(batch)));
    this.#watch = this.#startWatch();
    // Members that are silent take a timeout each before the watch reports a failure.
    const silence = new ConfwireError("UNAVAILABLE", `${store.description} has not answered yet.`);
    this.#waiting = lastGood && setTimeout(() => this.#onStale(silence), patience);
  }

  get entries(): ReadonlyMap<string, StoreEntry> {
    return this.#served.entries;
  }

  get revision(): number {
    return this.#served.revision;
  }

  onBatch(listener: (batch: StoreBatch) => void): () => void {
    return this.#batchListeners.add(listener);
  }

  onProblem(listener: () => void): () => void {
    return this.#problemListeners.add(listener);
  }

  async accept(): Promise<boolean> {
    const held = this.held;
    const disputed = !held && this.#seesIdentity && (await isDisputed(this.store));
    // Also when none is known to object, since a daemon that may not write cannot say so.
    await acceptIdentity(this.store).catch((error: ConfwireError) => {
      // Such a daemon can still accept for itself.
      if (error.code !== "PERMISSION_DENIED" || disputed) throw error;
    });
    if (this.held && !this.#closed) {
      // The watch may be behind or cut off, and still show the empty store from before it was filled again.
      this.#accepting ??= deferred();
      this.#restartWatch();
      await this.#accepting.promise.finally(() => {
        this.#accepting = undefined;
      });
    }
    await this.file.flush();
    return held || disputed;
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#waiting);
    this.#watch.close();
    this.#accepting?.reject(new ConfwireError("UNAVAILABLE", "the daemon is stopping"));
    await this.file.close();
  }

  get #seesIdentity(): boolean {
    return this.#watchedPrefix === WATCHED_PREFIX;
  }

  #startWatch(): StoreWatch {
    return this.store.watch(
      this.#watchedPrefix,
      (batch) => this.#onBatch(batch),
      (error) => {
        if (error.code === "PERMISSION_DENIED" && this.#seesIdentity) void this.#narrowWatch(error);
        else this.#onStale(error);
      },
    );
  }

  /** The credentials may reach `config/` and nothing beside it. */
  async #narrowWatch(refusal: ConfwireError): Promise<void> {
    const readable = await this.store.list(CONFIG_PREFIX, { limit: 0 }).catch(() => undefined);
    if (this.#closed || !this.#seesIdentity) return;
    if (!readable) return this.#onStale(refusal);
    this.#watchedPrefix = CONFIG_PREFIX;
    this.#restartWatch();
  }

  #restartWatch(): void {
    this.#watch.close();
    this.#watch = this.#startWatch();
  }

  #onBatch(batch: StoreBatch): void {
    this.#etcdRevision = batch.revision;
    if (!batch.listed && !this.held && batch.edits.every(isConfig)) {
      this.#served.apply(batch.revision, batch.edits);
      if (batch.edits.length > 0) this.file.save(this.#lastGood);
      return;
    }
    clearTimeout(this.#waiting);
    this.#failure = undefined;
    const entry = this.#watch.entries.get(IDENTITY_KEY);
    const identity = parseIdentity(entry);
    // Deleting every key takes the leased ones too, and leaves the lease alive.
    if (this.#shownIdentity !== identity?.id && (this.#shownIdentity || this.held)) this.store.replaceLease();
    this.#shownIdentity = identity?.id;
    if (this.#accepting) {
      this.#follow(identity?.id);
      this.#accepting.resolve();
      return;
    }
    if (!this.#isSameStore(batch)) {
      this.held = true;
      this.#updateProblem();
      this.#markReady();
      if (entry && (batch.listed || !batch.edits.every(isConfig))) disputeIdentity(this.store, entry).catch(() => {});
      return;
    }
    this.#follow(identity?.id ?? this.identity);
    void this.#settle(this.identity === undefined && this.#seesIdentity);
  }

  #isSameStore({ listed }: StoreBatch): boolean {
    const found = parseIdentity(this.#watch.entries.get(IDENTITY_KEY));
    if (found && (found.accepted || found.id === this.identity || this.entries.size === 0)) return true;
    if (this.identity !== undefined && this.#seesIdentity) return false;
    // With no identity to go by, as when no daemon may write one, a wipe is a listing that comes back empty.
    if (!listed) return !this.held;
    return this.entries.size === 0 || [...this.#watch.entries.values()].some(isConfig);
  }

  #follow(identity: string | undefined): void {
    this.identity = identity;
    this.#hasContent = true;
    this.held = false;
    this.#served.replace(this.#etcdRevision, [...this.#watch.entries.values()].filter(isConfig));
    this.file.save(this.#lastGood);
    this.#updateProblem();
  }

  /** A daemon is ready only once it has done what it can to outlive a wipe and a restart. */
  async #settle(withNewIdentity: boolean): Promise<void> {
    if (withNewIdentity) {
      // If this fails, the next listing tries again.
      const created = await createIdentity(this.store).catch(() => undefined);
      this.identity ??= created;
      this.file.save(this.#lastGood);
    }
    await this.file.flush();
    this.#markReady();
  }

  #onStale(error: ConfwireError): void {
    clearTimeout(this.#waiting);
    this.#failure = error;
    this.#accepting?.reject(error);
    this.#updateProblem();
    if (this.#hasContent) this.#markReady();
  }

  #updateProblem(): void {
    const message = this.#describeProblem();
    if (message === this.problem?.message) return;
    this.problem =
      message === undefined ? undefined : { source: "store", message, since: this.problem?.since ?? Date.now() };
    if (message === undefined) this.logger.info({}, `Following ${this.store.description} again`);
    else this.logger.warn({}, message);
    this.#problemListeners.emit();
  }

  #describeProblem(): string | undefined {
    const meanwhile = this.#hasContent
      ? "Serving the last good content, which may be stale."
      : "There is no last good content, so nothing is served until it answers.";
    if (this.#failure) return `${this.#failure.description} ${meanwhile} ${this.#failure.action ?? ""}`.trim();
    if (!this.held) return undefined;
    return (
      `${this.store.description} was wiped or replaced: ${this.store.prefix} is not the store that this daemon knew. ` +
      `${meanwhile} Restore etcd from a snapshot, or run \`confwire store accept\` to take it as it now is.`
    );
  }

  readonly #lastGood = (): LastGood => ({
    identity: this.identity,
    revision: this.revision,
    entries: [...this.entries.values()],
  });
}
