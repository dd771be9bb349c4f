/** How many updates may be without an answer or a receipt before the next is held back. */
const SIZE = 2;
/** In milliseconds after the last update. A client that sends no receipts must still hear of a later change. */
const LONGEST_HOLD = 250;

/** Keeps updates from queueing up in the sockets of an instance that reads them more slowly than they come. */
export class UpdateWindow {
  readonly #onOpen: () => void;
  /** The sequences of the latest updates that are not known to have arrived. */
  readonly #underWay: number[] = [];
  #sentAt = 0;
  #hold: NodeJS.Timeout | undefined;

  constructor(onOpen: () => void) {
    this.#onOpen = onOpen;
  }

  /** If not, `onOpen` is called once it is worth asking again. */
  admits(): boolean {
    if (this.#underWay.length < SIZE) return true;
    const left = this.#sentAt + LONGEST_HOLD - performance.now();
    if (left > 0) this.#hold ??= setTimeout(() => this.#open(), left);
    return left <= 0;
  }

  sent(sequence: number): void {
    if (this.#underWay.push(sequence) > SIZE) this.#underWay.shift();
    this.#sentAt = performance.now();
  }

  /** The updates before it have arrived too. */
  received(sequence: number): void {
    this.#underWay.splice(0, this.#underWay.lastIndexOf(sequence) + 1);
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
