import { messageOf } from "./confwire-error.js";
import type { Logger } from "./logger.js";

/** Those who wait for one kind of event. One that is added during an event waits for the next. */
export class Listeners<Args extends unknown[] = []> {
  readonly #subscriptions = new Set<{ readonly number: number; readonly listener: (...args: Args) => unknown }>();
  readonly #onFailure: ((error: unknown) => void) | undefined;
  #added = 0;

  /** With a logger, a listener that throws or rejects is logged and stops nothing else. Without, `emit` throws. */
  constructor(logger?: Logger, fields?: object) {
    this.#onFailure =
      logger && ((error) => logger.error(fields ?? { err: error }, `A listener failed: ${messageOf(error)}`));
  }

  /** Returns an unsubscribe function. */
  add(listener: (...args: Args) => unknown): () => void {
    const subscription = { number: ++this.#added, listener };
    this.#subscriptions.add(subscription);
    return () => void this.#subscriptions.delete(subscription);
  }

  emit(...args: Args): void {
    const last = this.#added;
    const onFailure = this.#onFailure;
    for (const { number, listener } of this.#subscriptions) {
      if (number > last) return;
      try {
        const result = listener(...args);
        if (onFailure && result !== undefined) Promise.resolve(result).catch(onFailure);
      } catch (error) {
        if (!onFailure) throw error;
        onFailure(error);
      }
    }
  }
}
