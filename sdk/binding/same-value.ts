import { isDeepStrictEqual } from "node:util";

/**
 * Whether two bound values are equal by value. When it cannot tell, it answers no: a needless rebuild is safe, and a
 * missed one is not. The order of a map's keys does not count, since no source promises one.
 */
export function sameValue(left: unknown, right: unknown): boolean {
  return same(left, right, new Map());
}

function same(left: unknown, right: unknown, comparing: Map<object, object>): boolean {
  if (Object.is(left, right)) return true;
  if (typeof left !== "object" || typeof right !== "object" || left === null || right === null) return false;
  if (Object.getPrototypeOf(left) !== Object.getPrototypeOf(right)) return false;
  if (comparing.get(left) === right) return true;
  comparing.set(left, right);

  if (left instanceof URL) return left.href === (right as URL).href;
  if (left instanceof Date || left instanceof RegExp || ArrayBuffer.isView(left)) return isDeepStrictEqual(left, right);
  if (left instanceof Map || left instanceof Set || left instanceof URLSearchParams) {
    return same([...left], [...(right as Iterable<unknown>)], comparing);
  }
  if (Array.isArray(left) && left.length !== (right as unknown[]).length) return false;
  const keys = Reflect.ownKeys(left);
  if (keys.length === 0 && !isPlainObject(left)) return false;
  return (
    keys.length === Reflect.ownKeys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && same(Reflect.get(left, key), Reflect.get(right, key), comparing))
  );
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}
