import type { Logger } from "../sdk/logger.js";

/** Those who wait for one kind of event. */
export class Listeners<Args extends unknown[] = []> {
  readonly #listeners = new Set<(...args: Args) => void>();

  /** With a logger, a listener that throws is logged and stops nothing else. Without, `emit` throws. */
  constructor(private readonly logger?: Logger) {}

  /** Returns an unsubscribe function. */
  add(listener: (...args: Args) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  emit(...args: Args): void {
    for (const listener of this.#listeners) {
      try {
        listener(...args);
      } catch (error) {
        if (!this.logger) throw error;
        this.logger.error({ err: error }, "A listener failed");
      }
    }
  }
}
