import { ConfwireError } from "../../sdk/confwire-error.js";

const MIB = 1024 * 1024;

/** In bytes, for one message to the daemon. */
export const MAX_MESSAGE = 4 * MIB;
/** In bytes, for an instance's message while no question is open. Decoded, a message can take a hundred times its size. */
export const MAX_UNASKED_MESSAGE = 128 * 1024;
/** In bytes. A message up to this size always finds room, and counts as one. */
export const SMALL_MESSAGE = 16 * 1024;

export interface CallLimits {
  /** How many may be open at once. Each kind has room of its own, so that a flood of one shuts out no other. */
  readonly calls: { readonly instance: number; readonly health: number; readonly other: number };
  /** For calls other than an instance's stream. */
  readonly callsPerConnection: number;
  /** For all messages that are still arriving. */
  readonly unfinishedBytes: number;
  /** For all responses to operators that are still to be read. */
  readonly unsentBytes: number;
  /** In milliseconds, for a request to arrive and for a message to be read. */
  readonly patience: number;
}

export function callLimits(maxInstances: number): CallLimits {
  return {
    // The spare streams let an instance take the place of its own dead connection, or hear that the daemon is full.
    calls: { instance: maxInstances + 1000, health: 100, other: 2000 },
    callsPerConnection: 200,
    unfinishedBytes: 64 * MIB,
    unsentBytes: 64 * MIB,
    patience: 30_000,
  };
}

export function busy(why: string): ConfwireError {
  return new ConfwireError("LIMIT_EXCEEDED", `the daemon is busy: ${why}`, { action: "Try again in a moment." });
}
