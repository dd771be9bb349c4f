import { compareSlots, type Slot } from "./layout.js";

/** The slots still to be decided, earliest first: a binary heap that takes each slot once. */
export class SlotQueue {
  readonly #heap: Slot[] = [];
  readonly #seen = new Set<Slot>();

  add(slot: Slot): void {
    if (this.#seen.has(slot)) return;
    this.#seen.add(slot);
    let at = this.#heap.length;
    while (at > 0) {
      const above = (at - 1) >> 1;
      const parent = this.#heap[above];
      if (!parent || compareSlots(parent, slot) <= 0) break;
      this.#heap[at] = parent;
      at = above;
    }
    this.#heap[at] = slot;
  }

  take(): Slot | undefined {
    const [first] = this.#heap;
    const last = this.#heap.pop();
    if (!last || last === first) return first;
    let at = 0;
    for (;;) {
      const [left, right] = [this.#heap[2 * at + 1], this.#heap[2 * at + 2]];
      const child = left && right && compareSlots(right, left) < 0 ? right : left;
      if (!child || compareSlots(last, child) <= 0) break;
      this.#heap[at] = child;
      at = 2 * at + (child === left ? 1 : 2);
    }
    this.#heap[at] = last;
    return first;
  }
}
