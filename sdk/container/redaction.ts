import { inspect } from "node:util";
import { ConfwireError, messageOf } from "../confwire-error.js";
import type { PropertySnapshot } from "../properties/property-reader.js";

export type Redact = (text: string) => string;

/** Masks the secrets of all of these. */
export function redactorOf(...snapshots: readonly (PropertySnapshot | undefined)[]): Redact {
  return (text) => [...new Set(snapshots)].reduce((masked, snapshot) => snapshot?.redact(masked) ?? masked, text);
}

/** Anything that was thrown, as an error that may leave the container. */
export function redactError(error: unknown, redact: Redact): ConfwireError {
  const { code, description, action, bean, cause } =
    error instanceof ConfwireError
      ? error
      : new ConfwireError("INTERNAL", messageOf(error), { action: "Report this as a bug in confwire.", cause: error });
  return new ConfwireError(code, redact(description), {
    action: action && redact(action),
    bean,
    cause: cause === undefined ? undefined : redactCause(cause, redact),
  });
}

/** Node prints a cause with all its fields, so one that holds a secret anywhere gives way to its masked text. */
function redactCause(cause: unknown, redact: Redact): unknown {
  const printed = inspect(cause, { depth: 6, maxStringLength: null, maxArrayLength: null, breakLength: Infinity });
  const message = messageOf(cause);
  if (redact(printed) === printed && redact(message) === message) return cause;
  const standIn = new Error(redact(message));
  standIn.stack = redact(cause instanceof Error ? (cause.stack ?? message) : message);
  return standIn;
}

/** A copy as JSON would give it, with every text masked, keys included. */
export function redactData<T>(data: T, redact: Redact): T {
  const text = JSON.stringify(data, (_, value: unknown) => {
    if (typeof value === "bigint") return String(value);
    if (value instanceof Error) return redact(value.message);
    if (typeof value === "string") return redact(value);
    if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
    const fields = Object.entries(value);
    const masked = fields.map(([key, field]) => [redact(key), field]);
    // An object that is given back as it is lets JSON notice a cycle.
    return masked.some(([key], at) => key !== fields[at]?.[0]) ? Object.fromEntries(masked) : value;
  });
  return text === undefined ? data : (JSON.parse(text) as T);
}
