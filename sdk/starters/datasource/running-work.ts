/** Counts work, so that a database is closed only after it: both drivers drop what is still queued. */
export class RunningWork {
  readonly #running = new Set<Promise<unknown>>();

  track<T>(work: Promise<T>): Promise<T> {
    const forget = (): boolean => this.#running.delete(work);
    this.#running.add(work);
    work.then(forget, forget);
    return work;
  }

  async finished(): Promise<void> {
    while (this.#running.size > 0) await Promise.allSettled(this.#running);
  }
}
