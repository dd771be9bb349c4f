import { type App, type Beans, type Lease, optional } from "../../index.js";
import { RequestHandler, UpgradeHandler } from "./tokens.js";

const UPGRADE_HANDLER = optional(UpgradeHandler);

/** One lease for all the requests of a generation. An app that is stopping gives no new lease, yet must serve them. */
export class SharedPin {
  readonly beans: Beans;
  readonly handler: RequestHandler;
  readonly upgradeHandler: UpgradeHandler | undefined;
  readonly #lease: Lease;
  #holds = 1;

  private constructor(lease: Lease) {
    this.#lease = lease;
    this.beans = Object.freeze({ get: lease.get });
    this.handler = lease.get(RequestHandler);
    this.upgradeHandler = lease.get(UPGRADE_HANDLER);
  }

  /** Held once. Undefined when the current generation has no handler, or the app is stopping. */
  static of(app: App): SharedPin | undefined {
    let lease: Lease | undefined;
    try {
      lease = app.lease();
      return new SharedPin(lease);
    } catch {
      lease?.release();
      return undefined;
    }
  }

  hold(): void {
    this.#holds++;
  }

  release(): void {
    if (--this.#holds === 0) this.#lease.release();
  }
}
