import type { ConfwireError } from "../../confwire-error.js";
import type { PropertySnapshot } from "../../properties/property-reader.js";
import { type Deferred, deferred } from "./deferred.js";
import type { Transition } from "./transition.js";

/** Milliseconds. The delay doubles with each failure, and is spread by a quarter so that a fleet does not retry as one. */
const FIRST_RETRY = 500;
const LONGEST_RETRY = 30_000;
/** Milliseconds that a later change allows start hooks, which it would otherwise race for the same port. */
const START_GRACE = 1000;

export interface Rewire {
  readonly properties: PropertySnapshot;
  /** How the attempts before this one at the same properties failed. */
  readonly retryOf?: { readonly failures: number; readonly error: ConfwireError };
}

/** The steps of a rewire. The queue decides when they run. */
export interface RewireSteps {
  /** Throws when the properties cannot be wired. `swap` must follow `transition.prepare` at once. */
  plan(rewire: Rewire): { readonly transition: Transition; readonly swap: () => void };
  /** Reports a failure, and says what the caller is told. */
  reject(rewire: Rewire, error: unknown): { readonly error: ConfwireError; readonly retry: boolean };
}

interface Entry {
  readonly rewire: Rewire;
  readonly result: Deferred;
  transition?: Transition;
  grace?: NodeJS.Timeout;
}

/** Runs one rewire at a time, lets the latest win, and tries a failed one again. */
export class RewireQueue {
  readonly #steps: RewireSteps;
  #running: Entry | undefined;
  #waiting: Entry | undefined;
  #retry: NodeJS.Timeout | undefined;

  constructor(steps: RewireSteps) {
    this.#steps = steps;
  }

  /** The properties that are on their way in. */
  get candidate(): PropertySnapshot | undefined {
    return this.#running?.rewire.properties;
  }

  add(rewire: Rewire): Promise<void> {
    clearTimeout(this.#retry);
    const entry: Entry = { rewire, result: this.#waiting?.result ?? deferred() };
    this.#waiting = entry;
    const running = this.#running;
    if (!running) queueMicrotask(() => this.#next());
    else if (!running.transition?.isStarting) this.#supersede(running);
    else if (!running.transition.hasExclusiveBeans) {
      running.grace ??= setTimeout(() => this.#supersede(running), START_GRACE);
    }
    return entry.result.promise;
  }

  /** Rolls back what is under way, and fails every caller that waits. */
  close(error: ConfwireError): void {
    clearTimeout(this.#retry);
    const [running, waiting] = [this.#running, this.#waiting];
    this.#waiting = undefined;
    if (running) this.#abandon(running);
    running?.result.reject(error);
    waiting?.result.reject(error);
  }

  #supersede(entry: Entry): void {
    if (this.#waiting) entry.result.resolve(this.#waiting.result.promise);
    this.#abandon(entry);
  }

  #abandon(entry: Entry): void {
    this.#end(entry);
    void entry.transition?.rollBack();
  }

  #end(entry: Entry): void {
    clearTimeout(entry.grace);
    this.#running = undefined;
    if (this.#waiting) queueMicrotask(() => this.#next());
  }

  #next(): void {
    const entry = this.#waiting;
    if (!entry || this.#running) return;
    this.#waiting = undefined;
    this.#running = entry;
    void this.#attempt(entry);
  }

  async #attempt(entry: Entry): Promise<void> {
    let swap: () => void;
    try {
      const planned = this.#steps.plan(entry.rewire);
      ({ transition: entry.transition, swap } = planned);
      // A custom condition may have stopped the app, or superseded the entry.
      if (this.#running === entry) await planned.transition.prepare();
    } catch (error) {
      await entry.transition?.rollBack();
      if (this.#running === entry) this.#fail(entry, error);
      return;
    }
    if (this.#running !== entry) return;
    this.#end(entry);
    swap();
    entry.result.resolve();
  }

  #fail(entry: Entry, cause: unknown): void {
    this.#end(entry);
    const { properties, retryOf } = entry.rewire;
    const failures = retryOf?.failures ?? 0;
    const again = (): void => void this.add({ properties, retryOf: { failures: failures + 1, error } }).catch(() => {});
    // Armed first, so that a listener that rewires or stops the app clears it.
    const delay = Math.min(FIRST_RETRY * 2 ** failures, LONGEST_RETRY) * (1 - Math.random() / 4);
    const timer = setTimeout(again, delay).unref();
    this.#retry = timer;
    const { error, retry } = this.#steps.reject(entry.rewire, cause);
    if (!retry || this.#waiting) clearTimeout(timer);
    entry.result.reject(error);
  }
}
