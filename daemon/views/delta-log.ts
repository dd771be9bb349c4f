import type { PropertyChanges } from "../../sdk/properties/merged-properties.js";
import type { ResolvedProperty } from "../../sdk/properties/property.js";

/**
 * In changed properties, besides those of the latest delta. A reader that is further behind gets a snapshot. Between
 * these two, it is the size of the view, since a snapshot then costs no more.
 */
const CAPACITY = { least: 256, most: 4096 };

/** A view's recent deltas, so that a reader who fell behind catches up with one, and nothing is queued per reader. */
export class DeltaLog {
  readonly #deltas: { readonly from: number; readonly changes: PropertyChanges }[] = [];
  #weight = 0;

  /** `from` is the view's sequence before these changes. */
  add(from: number, changes: PropertyChanges, viewSize: number): void {
    const capacity = Math.min(Math.max(viewSize, CAPACITY.least), CAPACITY.most);
    while (this.#weight > capacity) this.#weight -= weightOf(this.#deltas.shift()?.changes);
    this.#deltas.push({ from, changes });
    this.#weight += weightOf(changes);
  }

  latestNames(most: number): string[] {
    const names: string[] = [];
    for (const { before, after } of this.#deltas.at(-1)?.changes.values() ?? []) {
      if (names.push((after ?? before)?.name ?? "") === most) break;
    }
    return names;
  }

  since(sequence: number): PropertyChanges | undefined {
    const first = this.#deltas.findLastIndex(({ from }) => from === sequence);
    if (first < 0) return undefined;
    if (first === this.#deltas.length - 1) return this.#deltas[first]?.changes;
    const joined: PropertyChanges = new Map();
    for (const { changes } of this.#deltas.slice(first)) {
      for (const [key, change] of changes)
        joined.set(key, { before: (joined.get(key) ?? change).before, after: change.after });
    }
    return joined;
  }
}

/** A large value counts as one property for each KiB, so that the log's memory is bounded too. */
function weightOf(changes: PropertyChanges | undefined): number {
  let weight = 1;
  for (const { before } of changes?.values() ?? []) weight += 1 + ((before?.value.length ?? 0) >> 10);
  return weight;
}

/** The changes as a reader gets them. A property whose spelling changed is removed and sent anew. */
export function splitChanges(changes: PropertyChanges): { properties: ResolvedProperty[]; removed: string[] } {
  const properties: ResolvedProperty[] = [];
  const removed: string[] = [];
  for (const { before, after } of changes.values()) {
    if (before && before.name !== after?.name) removed.push(before.name);
    if (after) properties.push(after);
  }
  return { properties, removed };
}
