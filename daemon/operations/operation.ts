import type { Decoded, Method } from "../../proto/method.js";
import type { Caller } from "../access/caller.js";

export interface Call {
  readonly caller: Caller;
  /** Aborted when the caller goes away or is revoked, or the daemon stops. */
  readonly signal: AbortSignal;
}

/** What the daemon does for one method, on whichever transport. It checks the caller's rights itself. */
export interface Operation {
  readonly method: Method<unknown, unknown>;
  /** Gives one response, or for a streaming method any number. The next is asked for only when there is room for it. */
  run(request: unknown, call: Call): AsyncIterable<unknown>;
}

export function unaryOperation<Request, Response>(
  method: Method<Request, Response, false>,
  handle: (request: Decoded<Request>, call: Call) => NoInfer<Response> | Promise<NoInfer<Response>>,
): Operation {
  return {
    method: method as Method<unknown, unknown>,
    async *run(request, call) {
      yield await handle(request as Decoded<Request>, call);
    },
  };
}

export function streamOperation<Request, Response>(
  method: Method<Request, Response, true>,
  handle: (request: Decoded<Request>, call: Call) => AsyncIterable<NoInfer<Response>>,
): Operation {
  return {
    method: method as Method<unknown, unknown>,
    run: (request, call) => handle(request as Decoded<Request>, call),
  };
}
