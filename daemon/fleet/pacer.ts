/** In milliseconds: how long news waits for more. The wait doubles with each run, and starts over after a quiet spell. */
export interface Pace {
  readonly first: number;
  readonly longest: number;
}

/** How many runs of a burst may skip their wait. */
const URGENT_RUNS = 3;

/** Runs a job after news, one run at a time, so that a burst costs a few runs however large it is. */
export class Pacer {
  readonly #pace: Pace;
  readonly #job: () => void | Promise<void>;
  #timer: NodeJS.Timeout | undefined;
  #running: Promise<void> | undefined;
  #news: "urgent" | "plain" | undefined;
  #runs = 0;
  #urgentRuns = 0;
  #lastRun = 0;
  #closed = false;

  /** The job must not throw. */
  constructor(pace: Pace, job: () => void | Promise<void>) {
    this.#pace = pace;
    this.#job = job;
  }

  touch(urgent = false): void {
    if (this.#closed || this.#news === "urgent" || (this.#news && !urgent)) return;
    if (!this.#news && performance.now() - this.#lastRun > 2 * this.#pace.longest) this.#runs = this.#urgentRuns = 0;
    this.#news = urgent ? "urgent" : "plain";
    if (!this.#running) this.#schedule();
  }

  /** The next news is the first of a new burst. */
  startOver(): void {
    clearTimeout(this.#timer);
    this.#timer = this.#news = undefined;
    this.#runs = this.#urgentRuns = 0;
  }

  /** Resolves when no run is under way. */
  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#timer);
    await this.#running;
  }

  #schedule(): void {
    const atOnce = this.#news === "urgent" && this.#urgentRuns < URGENT_RUNS;
    if (this.#timer && !atOnce) return;
    clearTimeout(this.#timer);
    const { first, longest } = this.#pace;
    this.#timer = setTimeout(this.#run, atOnce ? 0 : Math.min(first * 2 ** this.#runs, longest));
  }

  readonly #run = (): void => {
    if (this.#news === "urgent") this.#urgentRuns++;
    this.#timer = this.#news = undefined;
    this.#runs++;
    this.#lastRun = performance.now();
    this.#running = Promise.resolve()
      .then(this.#job)
      .then(() => {
        this.#running = undefined;
        if (this.#news && !this.#closed) this.#schedule();
      });
  };
}
