import { setImmediate } from "node:timers/promises";
import type { Metadata, ServerDuplexStream, ServerWritableStream, sendUnaryData } from "@grpc/grpc-js";
import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import { nextEvent } from "../operations/next-event.js";
import type { Call } from "../operations/operation.js";
import type { CallGuard } from "./call-guard.js";
import { grpcError } from "./grpc-error.js";

type Stream = NodeJS.EventEmitter & { readonly metadata: Metadata };

/** Gives a call's responses. The next is asked for only when the one before it has left. */
export type Responder = (call: Call) => AsyncIterable<Buffer>;

/** The calls that the guard has let through, from their start to their end. */
export class RunningCalls {
  readonly #guard: CallGuard;
  readonly #logger: Logger;
  readonly #controllers = new Set<AbortController>();
  #lastTurn = Promise.resolve();

  constructor(guard: CallGuard, logger: Logger) {
    this.#guard = guard;
    this.#logger = logger;
  }

  /** The call is aborted when the caller goes away or is revoked. */
  begin(stream: Stream): Call & { readonly finish: () => void } {
    const caller = this.#guard.callerOf(stream.metadata);
    const controller = new AbortController();
    const revoke = (): void => controller.abort(caller.revoked.reason);
    const finish = (): void => {
      this.#controllers.delete(controller);
      caller.revoked.removeEventListener("abort", revoke);
      controller.abort(ENDED);
    };
    this.#controllers.add(controller);
    caller.revoked.addEventListener("abort", revoke);
    if (caller.revoked.aborted) revoke();
    stream.once("cancelled", finish);
    return { caller, signal: controller.signal, finish };
  }

  unary(stream: Stream, reply: sendUnaryData<Buffer>, respond: Responder): void {
    this.#run(stream, respond, (response) => reply(null, response)).catch((error: unknown) =>
      reply(grpcError(error, this.#logger)),
    );
  }

  streaming(
    stream: ServerWritableStream<Buffer, Buffer> | ServerDuplexStream<Buffer, Buffer>,
    respond: Responder,
  ): void {
    const send = (response: Buffer, { signal }: Call): Promise<void> =>
      nextEvent((sent) => {
        stream.write(response, sent);
        return () => {};
      }, signal);
    this.#run(stream, respond, send).then(
      () => stream.end(),
      (error: unknown) => stream.emit("error", grpcError(error, this.#logger)),
    );
  }

  abortAll(reason: ConfwireError): void {
    for (const controller of this.#controllers) controller.abort(reason);
  }

  async #run(stream: Stream, respond: Responder, send: (response: Buffer, call: Call) => unknown): Promise<void> {
    const call = this.begin(stream);
    try {
      // One call begins in each turn of the event loop, so that a flood of them holds back no update.
      this.#lastTurn = this.#lastTurn.then(() => (call.signal.aborted ? undefined : setImmediate()));
      await this.#lastTurn;
      call.signal.throwIfAborted();
      this.#guard.checkRoomToRespond();
      for await (const response of respond(call)) await send(response, call);
    } catch (error) {
      throw call.signal.aborted ? call.signal.reason : error;
    } finally {
      call.finish();
    }
  }
}

const ENDED = new ConfwireError("UNAVAILABLE", "the call has ended");
