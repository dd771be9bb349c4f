import type { Logger } from "../../index.js";
import type { Listener } from "./listener.js";

const isInUse = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === "EADDRINUSE";

/**
 * The successive listeners of one server. Two can be open at once unless they share a port, as when only the address
 * changes; then the newer takes the port over, and gives it back if its rewire fails.
 */
export class Listeners {
  /** Oldest first. */
  readonly #wanted = new Set<Listener>();
  readonly #log: Logger;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(log: Logger) {
    this.#log = log;
  }

  open(listener: Listener): Promise<void> {
    return this.#inTurn(async () => {
      try {
        await listener.listen().catch((error: unknown) => {
          const rivals = isInUse(error) ? this.#rivalsOf(listener) : [];
          if (rivals.length === 0) throw error;
          for (const rival of rivals) rival.pause();
          return listener.listen();
        });
        this.#wanted.add(listener);
      } catch (error) {
        await this.#resume();
        throw listener.explain(error);
      }
    });
  }

  /** Stops listening. Open connections are left as they are. */
  close(listener: Listener): Promise<void> {
    return this.#inTurn(async () => {
      if (!this.#wanted.delete(listener)) return;
      listener.close();
      await this.#resume();
    });
  }

  #rivalsOf({ port }: Listener): Listener[] {
    return [...this.#wanted].filter((other) => other.server.listening && other.port === port);
  }

  async #resume(): Promise<void> {
    for (const listener of [...this.#wanted].reverse()) {
      if (this.#rivalsOf(listener).length > 0) continue;
      await listener.listen().catch((error: unknown) => this.#log.error({}, listener.explain(error).message));
    }
  }

  #inTurn(task: () => Promise<void>): Promise<void> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(() => {});
    return result;
  }
}
