import type { Logger } from "../../logger.js";

/** A bean whose `create` or start hook is under way. */
export interface Busy {
  /** The app stops: hold nothing up. */
  detach(): void;
}

/** What the beans of one app share: its limits, and the work that `stop` must see to its end. */
export class Supervisor {
  readonly createTimeout: number;
  readonly drainTimeout: number;
  /** How long a stop hook or a cleanup is waited for. Never so short that beans would close out of order. */
  readonly hookTimeout: number;
  readonly log: Logger;
  /** The beans that are being created or started. */
  readonly busy = new Set<Busy>();
  readonly #work = new Set<Promise<unknown>>();

  constructor(limits: { readonly createTimeout: number; readonly drainTimeout: number }, log: Logger) {
    this.createTimeout = limits.createTimeout;
    this.drainTimeout = limits.drainTimeout;
    this.hookTimeout = Math.max(limits.drainTimeout, 1000);
    this.log = log;
  }

  /** The work must not reject. */
  track(work: Promise<unknown>): void {
    this.#work.add(work);
    void work.then(() => this.#work.delete(work));
  }

  async finish(): Promise<void> {
    for (const bean of this.busy) bean.detach();
    while (this.#work.size > 0) await Promise.all(this.#work);
  }
}
