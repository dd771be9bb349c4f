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
  /** The latest update, until the daemon has been told of it. */
  #untold: number | undefined;

  constructor(write: (request: Request) => void) {
    this.#write = write;
  }

  /** At once, after anything that was waiting. */
  send(request: Request): void {
    this.flush();
    if (request.answer?.sequence === this.#untold) this.#untold = undefined;
    this.#write(request);
  }

  received(sequence: number): void {
    // The daemon holds back a third update until it hears of the first two.
    if (this.#untold !== undefined) setImmediate(() => this.#acknowledge());
    this.#untold = sequence;
  }

  applied(sequence: number): void {
    this.#applied = sequence;
    if (waiting.size === 0) since = performance.now();
    waiting.add(this);
    clearTimeout(timer);
    if (performance.now() - since < LONGEST_WAIT - QUIET) timer = setTimeout(flushAll, QUIET).unref();
    else flushAll();
  }

  flush(): void {
    if (waiting.delete(this)) this.send({ answer: { sequence: this.#applied } });
  }

  #acknowledge(): void {
    this.flush();
    if (this.#untold !== undefined) this.#write({ receipt: { sequence: this.#untold } });
    this.#untold = undefined;
  }
}

function flushAll(): void {
  for (const outbox of waiting) outbox.flush();
}
