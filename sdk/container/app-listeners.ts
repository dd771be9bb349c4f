import { ConfwireError } from "../confwire-error.js";
import { Listeners } from "../listeners.js";
import type { Logger } from "../logger.js";
import type { AppEvents } from "./app-interface.js";

/** Unlike an EventEmitter's, a listener that throws or rejects is logged, and the others still run. */
export class AppListeners {
  readonly #byEvent: { [E in keyof AppEvents]: Listeners<AppEvents[E]> };

  constructor(log: Logger) {
    this.#byEvent = {
      applied: new Listeners(log, { event: "applied" }),
      rejected: new Listeners(log, { event: "rejected" }),
      connected: new Listeners(log, { event: "connected" }),
      disconnected: new Listeners(log, { event: "disconnected" }),
    };
  }

  on<E extends keyof AppEvents>(event: E, listener: (...event: AppEvents[E]) => unknown): () => void {
    if (!Object.hasOwn(this.#byEvent, event) || typeof listener !== "function") {
      throw new ConfwireError("INVALID_ARGUMENT", `app.on("${event}") was not given a known event and a function.`, {
        action: `The events are ${Object.keys(this.#byEvent).join(", ")}.`,
      });
    }
    return this.#byEvent[event].add(listener);
  }

  emit<E extends keyof AppEvents>(event: E, ...data: AppEvents[E]): void {
    this.#byEvent[event].emit(...data);
  }
}
