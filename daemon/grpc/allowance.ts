import { ConfwireError } from "../../sdk/confwire-error.js";
import { MAX_MESSAGE, SMALL_MESSAGE } from "./limits.js";

/** In small messages: room for one of the largest size, and then some. */
const BURST = MAX_MESSAGE / SMALL_MESSAGE + 50;
const PER_SECOND = 10;

/** How much an instance may send besides a small receipt and answer for each message that it was sent. */
export class Allowance {
  #owed = 0;
  #left = BURST;
  #countedAt = performance.now();

  sent(): void {
    this.#owed += 2;
  }

  /** Throws LIMIT_EXCEEDED. */
  received(bytes: number): void {
    const cost = Math.max(1, Math.ceil(bytes / SMALL_MESSAGE));
    if (cost === 1 && this.#owed > 0) {
      this.#owed--;
      return;
    }
    const now = performance.now();
    this.#left = Math.min(BURST, this.#left + ((now - this.#countedAt) / 1000) * PER_SECOND) - cost;
    this.#countedAt = now;
    if (this.#left >= 0) return;
    throw new ConfwireError("LIMIT_EXCEEDED", "this instance sends far more than it was asked for", {
      action: `Answer each update once, and again only when the answer changes: ${PER_SECOND} times a second at most.`,
    });
  }

  /** The message was a reply that the daemon was waiting for, and those may be of any size. */
  refund(bytes: number): void {
    if (bytes > SMALL_MESSAGE) this.#left += Math.ceil(bytes / SMALL_MESSAGE);
  }
}
