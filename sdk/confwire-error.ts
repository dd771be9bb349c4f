import { inspect } from "node:util";

/** Stable: programs may branch on these. New codes may be added. */
export type ErrorCode =
  | "NO_SUCH_BEAN"
  | "AMBIGUOUS_BEAN"
  | "DUPLICATE_BEAN"
  | "DEPENDENCY_CYCLE"
  | "INVALID_PROPERTY"
  | "INVALID_CONDITION"
  | "INVALID_DEFINITION"
  | "CREATE_FAILED"
  | "START_FAILED"
  | "START_TIMEOUT"
  | "NOT_RUNNING"
  | "INVALID_SOURCE"
  | "INVALID_ARGUMENT"
  | "LIMIT_EXCEEDED"
  | "NOT_FOUND"
  | "CONFLICT"
  | "UNAVAILABLE"
  | "OUTCOME_UNKNOWN"
  | "UNAUTHENTICATED"
  | "PERMISSION_DENIED"
  | "INTERNAL";

export interface ErrorDetails {
  /** What to do about it, as a sentence. */
  readonly action?: string | undefined;
  /** The bean at fault. */
  readonly bean?: string | undefined;
  readonly cause?: unknown;
}

const BRAND = Symbol.for("confwire.error");

/** Every error that confwire raises. Its message is the description, then the action on a line of its own. */
export class ConfwireError extends Error {
  override readonly name = "ConfwireError";
  readonly code: ErrorCode;
  /** What went wrong, and where. */
  readonly description: string;
  readonly action: string | undefined;
  readonly bean: string | undefined;

  constructor(code: ErrorCode, description: string, { action, bean, cause }: ErrorDetails = {}) {
    super(action ? `${description}\n${action}` : description, cause === undefined ? undefined : { cause });
    this.code = code;
    this.description = description;
    this.action = action;
    this.bean = bean;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Also true of the errors of a starter's own copy of confwire. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (this !== ConfwireError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

/** The text of anything that can be thrown. */
export function messageOf(error: unknown): string {
  // A connection that every address refuses fails with an AggregateError that has no message of its own.
  if (error instanceof AggregateError && error.message === "") return error.errors.map(messageOf).join("; ");
  if (error instanceof Error) return error.message;
  return typeof error === "object" && error !== null ? inspect(error, { breakLength: Infinity }) : String(error);
}
