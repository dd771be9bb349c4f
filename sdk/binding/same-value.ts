import { isDeepStrictEqual } from "node:util";

/**
 * Whether two bound values are equal by value. When it cannot tell, it answers no: a needless rebuild is safe, and a
 * missed one is not. The order of a map's keys does not count, since no source promises one.
 */
export function sameValue(left: unknown, right: unknown): boolean {
  if (same(left, right, new Map())) return true;
  const [one, other] = [makings.get(left as object), makings.get(right as object)];
  return one !== undefined && one.schema === other?.schema && same(one.input, other.input, new Map());
}

const makings = new WeakMap<object, { readonly schema: object; readonly input: unknown }>();

/** Values that one schema made of equal inputs are equal, even if a transform made something opaque of them. */
export function rememberMaking(value: unknown, schema: object, input: unknown): void {
  if (Object(value) === value) makings.set(value as object, { schema, input });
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
  if (!isPlainObject(left) && !Array.isArray(left) && (keys.length === 0 || mayHideState(left))) return false;
  return (
    keys.length === Reflect.ownKeys(right).length &&
    keys.every((key) => Object.hasOwn(right, key) && same(Reflect.get(left, key), Reflect.get(right, key), comparing))
  );
}

/** Private fields show only in a class's source, and state in a WeakMap only through getters. */
function mayHideState(instance: object): boolean {
  const prototype = Object.getPrototypeOf(instance) as object | null;
  if (prototype === null || prototype === Object.prototype) return false;
  const hasGetter = Object.values(Object.getOwnPropertyDescriptors(prototype)).some((member) => "get" in member);
  return hasGetter || /\.#|\[native code\]/.test(String(prototype.constructor)) || mayHideState(prototype);
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}
