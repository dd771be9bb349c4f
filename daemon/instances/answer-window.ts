/** How many updates may be unanswered before the next is held back. */
const SIZE = 2;
/** In milliseconds after the last update. An instance that is still creating beans must hear of a later change. */
const LONGEST_HOLD = 250;

/** Keeps updates from queueing up in the sockets of an instance that applies them more slowly than they come. */
export class AnswerWindow {
  readonly #onOpen: () => void;
  /** The sequences of the latest updates that have no answer. */
  readonly #unanswered: number[] = [];
  #sentAt = 0;
  #hold: NodeJS.Timeout | undefined;

  constructor(onOpen: () => void) {
    this.#onOpen = onOpen;
  }

  /** If not, `onOpen` is called once it is worth asking again. */
  admits(): boolean {
    if (this.#unanswered.length < SIZE) return true;
    const left = this.#sentAt + LONGEST_HOLD - performance.now();
    if (left > 0) this.#hold ??= setTimeout(() => this.#open(), left);
    return left <= 0;
  }

  sent(sequence: number): void {
    if (this.#unanswered.push(sequence) > SIZE) this.#unanswered.shift();
    this.#sentAt = performance.now();
  }

  /** An answer settles the updates before it too. */
  answered(sequence: number): void {
    this.#unanswered.splice(0, this.#unanswered.lastIndexOf(sequence) + 1);
    if (this.#hold) this.#open();
  }

  close(): void {
    clearTimeout(this.#hold);
    this.#hold = undefined;
  }

  #open(): void {
    this.close();
    this.#onOpen();
  }
}
