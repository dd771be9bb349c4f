import { statSync } from "node:fs";
import { messageOf } from "../../sdk/confwire-error.js";
import { Listeners } from "../../sdk/listeners.js";
import type { Logger } from "../../sdk/logger.js";
import type { Problem } from "../problem.js";

/** In milliseconds. Polling also sees a swapped symbolic link and a replaced directory, which file events miss. */
const POLL_INTERVAL = 500;
/** In milliseconds. A file's times are coarse, so one this young may change again without their showing it. */
const TIME_GRAIN = 20;
/** In milliseconds: a file that is broken for a shorter time was only being saved. */
const SETTLE_TIME = 900;

export interface WatchedOptions<T> {
  readonly paths: readonly [string, ...string[]];
  /** Throws when the files cannot be used; at first, so does the constructor. */
  readonly read: () => T;
  /** What takes the place of the last good value once `read` has kept failing in this way, if anything does. */
  readonly fallback?: (error: unknown) => T | undefined;
  /** What the daemon does meanwhile, as a sentence. */
  readonly meanwhile: (value: T) => string;
  readonly logger: Logger;
}

/** The last good value made from some small files. */
export class Watched<T> {
  /** `value` has been replaced. */
  readonly changes = new Listeners();
  /** `problem` has changed. */
  readonly problemChanges = new Listeners();
  value: T;
  problem: Problem | undefined;
  readonly #options: WatchedOptions<T>;
  readonly #timer: NodeJS.Timeout;
  #stamp: string;
  #failingSince: number | undefined;

  constructor(options: WatchedOptions<T>) {
    this.#options = options;
    this.#stamp = options.paths.map(stampOf).join();
    this.value = options.read();
    this.#timer = setInterval(() => this.refresh(), POLL_INTERVAL).unref();
  }

  /** Looks now. It costs one `stat` for each file, unless one has changed. */
  refresh(): void {
    const { paths, read, fallback, meanwhile, logger } = this.#options;
    const stamp = paths.map(stampOf).join();
    const isSettling = this.#failingSince !== undefined;
    if (stamp === this.#stamp && !isSettling) return;
    this.#stamp = stamp;
    let value: T | undefined;
    let message: string | undefined;
    try {
      value = read();
    } catch (error) {
      this.#failingSince ??= Date.now();
      if (Date.now() - this.#failingSince < SETTLE_TIME) return;
      value = fallback?.(error);
      message = `${messageOf(error).replace("\n", ". ")} ${meanwhile(value ?? this.value)}`;
    }
    this.#failingSince = undefined;
    if (value !== undefined) {
      this.value = value;
      this.changes.emit();
    }
    const [source] = paths;
    if (message === undefined) logger.info({ source }, "reloaded");
    if (message === this.problem?.message) return;
    if (message !== undefined) logger.error({ source }, message);
    this.problem = message === undefined ? undefined : { source, message, since: this.problem?.since ?? Date.now() };
    this.problemChanges.emit();
  }

  close(): void {
    clearInterval(this.#timer);
  }
}

function stampOf(path: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(path);
    return `${ino} ${size} ${ctimeMs} ${Math.abs(Date.now() - ctimeMs) < TIME_GRAIN}`;
  } catch (error) {
    return messageOf(error);
  }
}
