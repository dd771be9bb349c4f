import { ConfwireError } from "../confwire-error.js";

/** Names a kind of bean. Two tokens with one id are the same token. */
export interface Token<in out T> {
  readonly id: string;
  /** Only for the compiler: it does not exist at run time. */
  readonly "~token": (value: T) => T;
}

/** A token of any type. */
export interface AnyToken {
  readonly id: string;
  readonly "~token": (value: never) => unknown;
}

// Registered, so that a starter with its own copy of confwire is understood.
const TOKEN = Symbol.for("confwire.token");

export function token<T = unknown>(id: string): Token<T> {
  if (typeof id !== "string" || id === "") {
    throw new ConfwireError("INVALID_DEFINITION", "A token needs an id.", { action: 'Write token("cache").' });
  }
  return Object.freeze({ id, [TOKEN]: true }) as unknown as Token<T>;
}

export function isToken(value: unknown): value is AnyToken {
  return typeof value === "object" && value !== null && TOKEN in value;
}
