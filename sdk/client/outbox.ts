import type { Request } from "./connection.js";

// In milliseconds.
/** "Applied" is said once no update has been applied for this long. */
const QUIET = 10;
/** It is said after this long in any case. */
const LONGEST_WAIT = 250;

/** Shared by the apps of a process, so that none is rewired late because another is busy answering. */
const waiting = new Set<Outbox>();
let timer: NodeJS.Timeout | undefined;
let since = 0;

/** What an instance says on one stream. "Applied" comes after the work, and not in its way. */
export class Outbox {
  readonly #write: (request: Request) => void;
  #applied = 0;

  constructor(write: (request: Request) => void) {
    this.#write = write;
  }

  /** At once, after anything that was waiting. */
  send(request: Request): void {
    this.flush();
    this.#write(request);
  }

  applied(sequence: number): void {
    this.#applied = sequence;
    // The daemon holds back a third update until it has an answer.
    if (waiting.has(this)) setImmediate(() => this.flush());
    waiting.add(this);
    if (!timer) {
      timer = setTimeout(flushAll, QUIET).unref();
      since = performance.now();
    } else if (performance.now() - since < LONGEST_WAIT - QUIET) timer.refresh();
  }

  flush(): void {
    if (waiting.delete(this)) this.#write({ answer: { sequence: this.#applied } });
  }
}

function flushAll(): void {
  timer = undefined;
  for (const outbox of waiting) outbox.flush();
}
