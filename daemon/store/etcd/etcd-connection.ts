import { randomInt } from "node:crypto";
import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { ConfwireError } from "../../../sdk/confwire-error.js";
import { EtcdLink } from "./etcd-link.js";
import type { EtcdSettings } from "./etcd-settings.js";
import { explainFailure, isConnectionFailure } from "./explain-failure.js";

/** Keeps one link to the cluster, made on demand, and turns to the next member whenever it fails. */
export class EtcdConnection {
  readonly #closed = new AbortController();
  /** Aborted by `close`. */
  readonly signal: AbortSignal = this.#closed.signal;
  /** Called when a new link finds etcd at an earlier revision than was seen before: it was restored or wiped. */
  onRewound = (): void => {};
  #link: EtcdLink | undefined;
  #connecting: Promise<EtcdLink> | undefined;
  #nextEndpoint: number;
  #latestRevision = 0;

  constructor(readonly settings: EtcdSettings) {
    // Spreads a fleet over the members.
    this.#nextEndpoint = randomInt(settings.endpoints.length);
    setMaxListeners(0, this.signal);
  }

  get connected(): boolean {
    return !this.#connecting && this.#link?.signal.aborted === false;
  }

  /** Runs `use` once. Any failure comes back as a ConfwireError. */
  async run<Result>(use: (link: EtcdLink) => Promise<Result>, { writing = false } = {}): Promise<Result> {
    const link = await this.#connect();
    try {
      return await use(link);
    } catch (error) {
      if (isConnectionFailure(error)) link.close();
      throw explainFailure(error, this.settings, writing);
    }
  }

  /** Like `run`, but a read is safe to repeat, so it gets a second try, through another member if this one failed. */
  async read<Result>(use: (link: EtcdLink) => Promise<Result>): Promise<Result> {
    await this.#connect();
    return this.run(use).catch((error: ConfwireError) => {
      if (error.code !== "UNAVAILABLE") throw error;
      return this.run(use);
    });
  }

  noteRevision(revision: number): void {
    this.#latestRevision = Math.max(this.#latestRevision, revision);
  }

  /** Waits longer the more attempts have failed, with jitter, or until the signal is aborted. */
  async pause(failures: number, signal: AbortSignal): Promise<void> {
    const longest = Math.min(this.settings.timings.retry, 50 * 2 ** failures);
    await sleep((longest * (1 + Math.random())) / 2, undefined, { signal }).catch(() => {});
  }

  close(): void {
    this.#closed.abort();
    this.#link?.close();
  }

  async #connect(): Promise<EtcdLink> {
    if (this.#link && this.connected) return this.#link;
    this.#connecting ??= this.#tryEachEndpoint().finally(() => {
      this.#connecting = undefined;
    });
    return this.#connecting;
  }

  async #tryEachEndpoint(): Promise<EtcdLink> {
    const { endpoints } = this.settings;
    const failures: ConfwireError[] = [];
    while (failures.length < endpoints.length) {
      const link = await EtcdLink.create(endpoints[this.#nextEndpoint++ % endpoints.length] as string, this.settings);
      this.#link = link;
      try {
        if (this.signal.aborted)
          throw new ConfwireError("UNAVAILABLE", "The store is closed, because the daemon is stopping.");
        const revision = await link.connect();
        if (revision !== undefined) {
          if (revision < this.#latestRevision) this.onRewound();
          this.#latestRevision = revision;
        }
        return link;
      } catch (error) {
        link.close();
        if (!isConnectionFailure(error)) throw explainFailure(error, this.settings);
        failures.push(explainFailure(error, this.settings));
      }
    }
    // A member that answers knows more than one that does not.
    throw failures.find(({ description }) => description.includes("etcdserver:")) ?? failures[0];
  }
}
