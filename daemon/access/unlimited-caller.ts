import { setMaxListeners } from "node:events";
import type { Caller } from "./caller.js";

/** Each of a caller's streams listens to it, and there may be thousands. */
export function revocation(): AbortController {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  return controller;
}

export function unlimitedCaller(name?: string, revoked: AbortSignal = revocation().signal): Caller {
  return { name, revoked, may: () => true, mayViewFile: () => true, require() {}, requireView() {} };
}
