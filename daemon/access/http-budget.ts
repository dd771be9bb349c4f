import type { IncomingMessage, ServerResponse } from "node:http";
import { busy, type CallLimits, MAX_MESSAGE, SMALL_MESSAGE } from "../grpc/limits.js";

/** Bounds what HTTP calls hold, by the limits of gRPC's. Probes take no part, so a flood of calls fails none. */
export class HttpBudget {
  readonly #limits: CallLimits;
  readonly #open = new Set<ServerResponse>();
  #unfinished = 0;

  constructor(limits: CallLimits) {
    this.#limits = limits;
  }

  /** Call it before any of the body is read. Throws LIMIT_EXCEEDED. */
  admit(request: IncomingMessage, response: ServerResponse, closed: Promise<unknown>): void {
    const { calls, unfinishedBytes, unsentBytes, patience } = this.#limits;
    if (this.#open.size >= calls.other) throw busy(`${calls.other} calls are open, which is its limit`);
    let unsent = 0;
    for (const { writableLength } of this.#open) unsent += writableLength;
    if (unsent > unsentBytes) throw busy("too many responses are waiting to be read");
    let weight = weightOf(request);
    if (weight > 0 && this.#unfinished + weight > unfinishedBytes) {
      throw busy("too many large requests are arriving at once");
    }

    this.#unfinished += weight;
    this.#open.add(response);
    const arrived = (): void => {
      this.#unfinished -= weight;
      weight = 0;
    };
    request.once("end", arrived);
    void closed.then(() => {
      arrived();
      this.#open.delete(response);
    });
    response.setTimeout(patience, () => {
      if (response.writableLength > 0) response.destroy();
    });
  }
}

/** A body of unknown length may turn out to be of the largest size. A small one always finds room. */
function weightOf({ headers }: IncomingMessage): number {
  const length = headers["transfer-encoding"] ? MAX_MESSAGE : Number(headers["content-length"] ?? 0);
  return length > SMALL_MESSAGE ? Math.min(length, MAX_MESSAGE) : 0;
}
