import { setMaxListeners } from "node:events";
import type { Caller, Gate } from "./caller.js";

/** For a daemon without credentials: whoever can reach it may do anything. */
export function openGate(): Gate {
  const revoked = new AbortController().signal;
  setMaxListeners(0, revoked);
  const caller: Caller = { name: undefined, revoked, may: () => true, require: () => {} };
  return () => caller;
}
