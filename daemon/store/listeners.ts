import type { Logger } from "../../sdk/logger.js";

/** A set of callbacks, of which one that throws is logged and stops nothing else. */
export class Listeners<Event = void> {
  readonly #listeners = new Set<(event: Event) => void>();

  constructor(private readonly logger: Logger) {}

  /** Returns an unsubscribe function. */
  add(listener: (event: Event) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  call(event: Event): void {
    for (const listener of this.#listeners) {
      try {
        listener(event);
      } catch (error) {
        this.logger.error({ err: error }, "A listener to the store failed");
      }
    }
  }
}
