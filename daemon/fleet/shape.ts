/** Reads a value out of parsed JSON, and throws if it has another shape. Fields that it does not know are dropped. */
export type Shape<T> = (value: unknown) => T;

function mismatch(): never {
  throw new TypeError("the record has another shape");
}

export const text: Shape<string> = (value) => (typeof value === "string" ? value : mismatch());
export const number: Shape<number> = (value) => (typeof value === "number" ? value : mismatch());
export const flag: Shape<boolean> = (value) => (typeof value === "boolean" ? value : mismatch());

export function oneOf<const T extends string | number>(...choices: T[]): Shape<T> {
  return (value) => choices.find((choice) => choice === value) ?? mismatch();
}

export function optional<T>(shape: Shape<T>): Shape<T | undefined> {
  return (value) => (value === undefined ? undefined : shape(value));
}

export function list<T>(shape: Shape<T>): Shape<T[]> {
  return (value) => (Array.isArray(value) ? value.map((item) => shape(item)) : mismatch());
}

export function dictionary<T>(shape: Shape<T>): Shape<Record<string, T>> {
  return (value) => Object.fromEntries(Object.entries(objectOf(value)).map(([name, item]) => [name, shape(item)]));
}

/** A field that may be undefined may also be left out. */
type Fields<T> = { [Name in keyof T as undefined extends T[Name] ? never : Name]: T[Name] } & {
  [Name in keyof T as undefined extends T[Name] ? Name : never]?: T[Name];
};

export function fields<T>(shapes: { [Name in keyof T]: Shape<T[Name]> }): Shape<Fields<T>> {
  const named = Object.entries<Shape<unknown>>(shapes);
  return (value) => Object.fromEntries(named.map(([name, shape]) => [name, shape(objectOf(value)[name])])) as Fields<T>;
}

function objectOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" && value !== null ? (value as Record<string, unknown>) : mismatch();
}
