import { distance } from "fastest-levenshtein";
import { keyOf } from "./names.js";

/** The names that `name` could be a slip for, nearest first. */
export function nearestNames(name: string, names: Iterable<string>, most: number): string[] {
  const wanted = keyOf(name);
  const limit = Math.min(4, Math.max(1, Math.floor(wanted.length / 4)));
  const near: [name: string, distance: number][] = [];
  for (const other of names) {
    const key = keyOf(other);
    const isSlip = Math.abs(key.length - wanted.length) <= limit;
    const score = isSlip ? distance(key, wanted) : Infinity;
    if (score <= limit) near.push([other, score]);
    else if (key.startsWith(`${wanted}.`) || key.endsWith(`.${wanted}`)) near.push([other, limit + 1]);
  }
  return near
    .sort((a, b) => a[1] - b[1] || (a[0] < b[0] ? -1 : 1))
    .slice(0, most)
    .map(([other]) => other);
}
