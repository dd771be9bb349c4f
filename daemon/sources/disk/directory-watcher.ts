import { realpathSync, statSync } from "node:fs";
import type { FSWatcher } from "chokidar";
import { messageOf } from "../../../sdk/confwire-error.js";
import type { Logger } from "../../../sdk/logger.js";

/** In milliseconds. A burst of events ends after `QUIET` without one, or after `LONGEST_BURST`. */
const QUIET = 20;
const LONGEST_BURST = 250;
/** In milliseconds. No event tells of a link that is retargeted, or of anything on a network file system. */
const RESCAN_INTERVAL = 2000;

/** Says when it is worth looking at the disk again. An event is only a hint: what it reports is never relied on. */
export class DirectoryWatcher {
  readonly #onHint: () => void;
  readonly #logger: Logger;
  readonly #rescan: NodeJS.Timeout;
  /** By real path. */
  readonly #watched = new Map<string, { readonly identity: string; readonly watcher: Promise<FSWatcher> }>();
  #closing: Promise<unknown> = Promise.resolve();
  #timer: NodeJS.Timeout | undefined;
  #burstEnd: number | undefined;
  #warned = false;
  #closed = false;

  constructor(onHint: () => void, logger: Logger) {
    this.#onHint = onHint;
    this.#logger = logger;
    this.#rescan = setInterval(() => this.hint(), RESCAN_INTERVAL).unref();
  }

  hint(delay = QUIET): void {
    if (this.#closed) return;
    this.#burstEnd ??= performance.now() + LONGEST_BURST;
    clearTimeout(this.#timer);
    const fire = (): void => {
      this.#burstEnd = undefined;
      this.#onHint();
    };
    this.#timer = setTimeout(fire, Math.max(0, Math.min(delay, this.#burstEnd - performance.now()))).unref();
  }

  /** Watches these and no others. A directory that has been replaced is watched anew. */
  follow(directories: Iterable<string>): void {
    const wanted = new Map([...new Set(this.#closed ? [] : directories)].flatMap(identify));
    for (const [path, { identity, watcher }] of this.#watched) {
      if (wanted.get(path) === identity) continue;
      this.#watched.delete(path);
      this.#closing = Promise.allSettled([this.#closing, watcher.then((open) => open.close())]).then(() => {});
    }
    for (const [path, identity] of wanted) {
      if (this.#watched.has(path)) continue;
      const watcher = this.#watch(path);
      watcher.catch((error: unknown) => this.#warn(path, error));
      this.#watched.set(path, { identity, watcher });
    }
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearInterval(this.#rescan);
    clearTimeout(this.#timer);
    this.follow([]);
    await this.#closing;
  }

  async #watch(directory: string): Promise<FSWatcher> {
    // chokidar shares one system watch for each path, so that of a replaced directory must be closed first.
    const [{ watch }] = await Promise.all([import("chokidar"), this.#closing]);
    // The directory's raw events tell of its files, so these need no watch of their own.
    return watch(directory, { depth: 0, atomic: false, ignoreInitial: true, ignored: (path) => path !== directory })
      .on("raw", () => this.hint())
      .on("ready", () => this.hint())
      .on("error", (error) => this.#warn(directory, error));
  }

  #warn(directory: string, error: unknown): void {
    if (this.#warned) return;
    this.#warned = true;
    const effect = `edits are noticed within ${RESCAN_INTERVAL / 1000} s instead of at once`;
    this.#logger.warn({ source: directory }, `${directory} cannot be watched (${messageOf(error)}), so ${effect}`);
  }
}

function identify(directory: string): [path: string, identity: string][] {
  try {
    const { dev, ino, birthtimeMs } = statSync(directory);
    return [[realpathSync.native(directory), `${dev} ${ino} ${birthtimeMs}`]];
  } catch {
    // The rescan finds it once it is there.
    return [];
  }
}
