import { ConfwireError, messageOf } from "../confwire-error.js";
import type { Logger } from "../logger.js";
import type { AppEvents } from "./app-interface.js";

type Listener<E extends keyof AppEvents> = (...event: AppEvents[E]) => unknown;

/** Unlike an EventEmitter's, a listener that throws or rejects is logged, and the others still run. */
export class Listeners {
  readonly #byEvent: { [E in keyof AppEvents]: Set<{ readonly listener: Listener<E> }> } = {
    applied: new Set(),
    rejected: new Set(),
    connected: new Set(),
    disconnected: new Set(),
  };
  readonly #log: Logger;

  constructor(log: Logger) {
    this.#log = log;
  }

  on<E extends keyof AppEvents>(event: E, listener: Listener<E>): () => void {
    if (!Object.hasOwn(this.#byEvent, event) || typeof listener !== "function") {
      throw new ConfwireError("INVALID_ARGUMENT", `app.on("${event}") was not given a known event and a function.`, {
        action: `The events are ${Object.keys(this.#byEvent).join(", ")}.`,
      });
    }
    const subscription = { listener };
    this.#byEvent[event].add(subscription);
    return () => void this.#byEvent[event].delete(subscription);
  }

  emit<E extends keyof AppEvents>(event: E, ...data: AppEvents[E]): void {
    const complain = (error: unknown): void => this.#log.error({ event }, `A listener failed: ${messageOf(error)}`);
    const subscriptions = this.#byEvent[event];
    for (const subscription of Array.from(subscriptions)) {
      try {
        const result = subscriptions.has(subscription) ? subscription.listener(...data) : undefined;
        if (result !== undefined) Promise.resolve(result).catch(complain);
      } catch (error) {
        complain(error);
      }
    }
  }
}
