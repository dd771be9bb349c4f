import { setTimeout as sleep } from "node:timers/promises";
import { Listeners } from "../../../sdk/listeners.js";
import type { Logger } from "../../../sdk/logger.js";
import type { EtcdConnection } from "./etcd-connection.js";
import type { EtcdLink } from "./etcd-link.js";

/** In milliseconds. A stopping daemon waits no longer for etcd: the lease runs out by itself. */
const REVOKE_TIMEOUT = 1000;

/** A daemon's one lease, granted when it is first needed, and again after it is lost. */
export class EtcdLease {
  readonly lost: Listeners;
  #held: { readonly id: string; readonly renewing: AbortController } | undefined;
  #granting: Promise<string> | undefined;

  constructor(
    private readonly connection: EtcdConnection,
    logger: Logger,
  ) {
    this.lost = new Listeners(logger);
    // A restore brings the lease back with the keys that it had then, which nobody would ever delete.
    connection.onRewound = () => {
      const id = this.#held?.id;
      if (id === undefined) return;
      this.forget(id);
      this.#revoke(id).catch(() => {});
    };
  }

  /** The old one is left to run out, so that no key is missing before it has been written again. */
  replace(): void {
    if (this.#held) this.forget(this.#held.id);
  }

  async id(): Promise<string> {
    if (this.#held) return this.#held.id;
    this.#granting ??= this.#grant().finally(() => {
      this.#granting = undefined;
    });
    return this.#granting;
  }

  /** For a lease that etcd no longer knows. */
  forget(id: string): void {
    if (this.#held?.id !== id) return;
    this.#held.renewing.abort();
    this.#held = undefined;
    this.lost.emit();
  }

  async close(): Promise<void> {
    const held = this.#held;
    this.#held = undefined;
    held?.renewing.abort();
    if (!held || !this.connection.connected) return;
    await Promise.race([this.#revoke(held.id).catch(() => {}), sleep(REVOKE_TIMEOUT, undefined, { ref: false })]);
  }

  async #grant(): Promise<string> {
    const seconds = Math.ceil(this.connection.settings.timings.lease / 1000);
    // A lease that a repeated request leaves over has no keys, and runs out.
    const { ID: id } = await this.connection.read((link) => link.leases.leaseGrant({ TTL: seconds }));
    this.#held = { id, renewing: new AbortController() };
    void this.#keepRenewing(id, this.#held.renewing.signal);
    return id;
  }

  #revoke(id: string): Promise<unknown> {
    return this.connection.run((link) => link.leases.leaseRevoke({ ID: id }));
  }

  /** Only etcd's word ends the lease, never a clock here: an etcd that restarts gives every lease its full time again. */
  async #keepRenewing(id: string, signal: AbortSignal): Promise<void> {
    const interval = this.connection.settings.timings.lease / 3;
    for (let failures = 0; ; ) {
      if (failures > 0) await this.connection.pause(failures, signal);
      else await sleep(interval, undefined, { signal, ref: false }).catch(() => {});
      if (signal.aborted || this.connection.signal.aborted) return;
      try {
        // The deadline leaves time to renew through another member.
        if (!(await this.connection.run((link) => renew(link, id, interval)))) return this.forget(id);
        failures = 0;
      } catch {
        failures++;
      }
    }
  }
}

/** Gives false if the lease is gone. */
async function renew(link: EtcdLink, id: string, timeout: number): Promise<boolean> {
  const stream = await link.leases.leaseKeepAlive({ deadline: Date.now() + timeout });
  const cancel = (): void => stream.cancel();
  link.signal.addEventListener("abort", cancel);
  return new Promise<boolean>((resolve, reject) => {
    stream.on("data", ({ TTL }) => resolve(Number(TTL) > 0));
    stream.on("error", reject);
    stream.on("end", () => reject(new Error("the renewal got no answer")));
    stream.write({ ID: id });
    stream.end();
  }).finally(() => link.signal.removeEventListener("abort", cancel));
}
