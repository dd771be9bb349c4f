import { constants, type Http2Session, type ServerHttp2Stream } from "node:http2";
import { Duplex } from "node:stream";
import { type Metadata, ServerInterceptingCall, type ServerInterceptor } from "@grpc/grpc-js";
import { CONNECT } from "../../proto/instance-service.js";
import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import type { Caller, Gate } from "../access/caller.js";
import { clientName } from "../access/server-tls.js";
import { unlimitedCaller } from "../access/unlimited-caller.js";
import { grpcError } from "./grpc-error.js";
import { HEALTH_SERVICE } from "./health.js";
import { busy, type CallLimits, SMALL_MESSAGE } from "./limits.js";

type Kind = "instance" | "health" | "other";

interface GuardedCall {
  readonly stream: ServerHttp2Stream | undefined;
  readonly refuse: (error: unknown) => void;
  /** In bytes, of a message that has not arrived whole. */
  unfinished: number;
  // As the guard's clock showed them.
  awaitedSince: number | undefined;
  sentAt: number;
  endedAt: number | undefined;
}

/** Stands before every handler: it admits a caller before a byte of its request is kept, and bounds what calls hold. */
export class CallGuard {
  readonly #gate: Gate;
  readonly #limits: CallLimits;
  readonly #logger: Logger;
  readonly #calls: Record<Kind, Set<GuardedCall>> = { instance: new Set(), health: new Set(), other: new Set() };
  readonly #perConnection = new WeakMap<Http2Session, number>();
  readonly #callers = new WeakMap<Metadata, Caller>();
  readonly #timer: NodeJS.Timeout;
  #unfinished = 0;
  #hasWarned = false;
  /** In milliseconds. It moves only with the sweep, so time in which the daemon itself stood still counts against no one. */
  #clock = 0;

  constructor(gate: Gate, limits: CallLimits, logger: Logger) {
    this.#gate = gate;
    this.#limits = limits;
    this.#logger = logger;
    const step = Math.min(1000, limits.patience / 4);
    this.#timer = setInterval(() => this.#sweep(step), step).unref();
  }

  /** Whoever was admitted with this metadata. */
  callerOf(metadata: Metadata): Caller {
    const caller = this.#callers.get(metadata);
    if (caller) return caller;
    throw new Error("a call went past the guard");
  }

  /** Throws while responses that no one reads take too much memory. */
  checkRoomToRespond(): void {
    let unsent = 0;
    for (const { stream } of this.#calls.other) unsent += stream?.writableLength ?? 0;
    if (unsent > this.#limits.unsentBytes) throw busy("too many responses are waiting to be read");
  }

  close(): void {
    clearInterval(this.#timer);
  }

  readonly intercept: ServerInterceptor = ({ path, requestStream }, base) => {
    const { stream, incomingEncoding } = this.#privatePartsOf(base);
    const kind = path === CONNECT.path ? "instance" : path.startsWith(HEALTH_SERVICE) ? "health" : "other";
    const call: GuardedCall = {
      stream,
      refuse: (thrown) => {
        const status = grpcError(thrown, this.#logger);
        this.#logger.warn({ call: path, peer: base.getPeer(), reason: status.details }, "refused a call");
        base.sendStatus(status);
      },
      unfinished: 0,
      awaitedSince: this.#clock,
      sentAt: this.#clock,
      endedAt: undefined,
    };
    const onReceiveMetadata = (metadata: Metadata, next: (metadata: Metadata) => void): void => {
      try {
        const token = /^Bearer (.+)$/i.exec(String(metadata.get("authorization")[0]))?.[1];
        const certificate = clientName(stream?.session?.socket);
        this.#callers.set(metadata, kind === "health" ? unlimitedCaller() : this.#gate({ token, certificate }));
        if ((incomingEncoding ?? "identity") !== "identity") throw COMPRESSED;
        this.#enter(call, kind);
      } catch (error) {
        call.refuse(error);
        // The caller may never end its side. This waits for the refusal to leave.
        stream?.close();
        return;
      }
      next(metadata);
    };
    return new ServerInterceptingCall(base, {
      start: (next) =>
        next({
          onReceiveMetadata,
          onReceiveMessage: (message, pass) => {
            // Other calls keep their requests until the caller has ended its side.
            if (kind === "instance") this.#weigh(call, -call.unfinished);
            if (requestStream) call.awaitedSince = undefined;
            pass(message);
          },
          onReceiveHalfClose: (pass) => {
            this.#weigh(call, -call.unfinished);
            call.awaitedSince = undefined;
            pass();
          },
          onCancel: () => {
            call.endedAt = this.#clock;
            if (!stream) this.#calls[kind].delete(call);
          },
        }),
      sendMessage: (message, next) => {
        call.sentAt = this.#clock;
        next(message);
      },
    });
  };

  /**
   * What grpc-js keeps to itself; it offers no other way to end a stream that is not read, or to weigh one. Under a
   * release that has renamed these, callers are still authenticated and counted, and only those bounds are lost.
   */
  #privatePartsOf(base: object): { stream: ServerHttp2Stream | undefined; incomingEncoding: string | undefined } {
    const given: { stream?: unknown; incomingEncoding?: unknown } = base;
    const stream = given.stream instanceof Duplex && "rstCode" in given.stream ? given.stream : undefined;
    const incomingEncoding = typeof given.incomingEncoding === "string" ? given.incomingEncoding : undefined;
    if (!(stream && incomingEncoding !== undefined) && !this.#hasWarned) {
      this.#hasWarned = true;
      this.#logger.warn({}, UNKNOWN_LIBRARY);
    }
    return { stream: stream as ServerHttp2Stream | undefined, incomingEncoding };
  }

  #enter(call: GuardedCall, kind: Kind): void {
    const { stream } = call;
    const calls = this.#calls[kind];
    const { calls: most, callsPerConnection } = this.#limits;
    if (calls.size >= most[kind]) throw busy(`${most[kind]} calls of this kind are open, which is its limit`);
    const session = kind === "other" ? stream?.session : undefined;
    const count = (change: number): void => {
      if (session) this.#perConnection.set(session, (this.#perConnection.get(session) ?? 0) + change);
    };
    if (session && (this.#perConnection.get(session) ?? 0) >= callsPerConnection) {
      throw busy(`this connection has ${callsPerConnection} calls open, which is its limit`);
    }
    calls.add(call);
    count(1);
    stream?.once("close", () => {
      calls.delete(call);
      count(-1);
      this.#weigh(call, -call.unfinished);
    });
    stream?.on("data", ({ length }: Buffer) => {
      if (call.endedAt === undefined) this.#weigh(call, length);
    });
  }

  #weigh(call: GuardedCall, bytes: number): void {
    call.unfinished += bytes;
    this.#unfinished += bytes;
    if (bytes <= 0 || call.unfinished <= SMALL_MESSAGE || this.#unfinished <= this.#limits.unfinishedBytes) return;
    call.refuse(busy("too many large messages are arriving at once"));
  }

  #sweep(step: number): void {
    this.#clock += step;
    const { patience } = this.#limits;
    for (const calls of Object.values(this.#calls)) {
      for (const call of calls) {
        const { stream, endedAt, awaitedSince, sentAt } = call;
        if (endedAt !== undefined) {
          if (this.#clock - endedAt > step) stream?.close();
        } else if (awaitedSince !== undefined && this.#clock - awaitedSince > patience) {
          call.refuse(silence(patience));
        } else if (stream && stream.writableLength > 0 && this.#clock - sentAt > patience) {
          // A status would queue behind what is not read.
          this.#logger.warn({ peer: stream.session?.socket.remoteAddress }, "ended a stream that was not being read");
          stream.close(constants.NGHTTP2_CANCEL);
        }
      }
    }
  }
}

const UNKNOWN_LIBRARY =
  "with this release of @grpc/grpc-js, the daemon cannot bound what a call holds in memory, nor name a client by its certificate. Upgrade confwire, or install @grpc/grpc-js 1.14";

/** A few KiB can unpack to hundreds of messages of the largest size, and grpc-js unpacks them all at once. */
const COMPRESSED = new ConfwireError("INVALID_ARGUMENT", "the daemon takes no compressed messages", {
  action: "Turn compression off for this call.",
});

function silence(patience: number): ConfwireError {
  return new ConfwireError("UNAVAILABLE", `no request or Hello arrived within ${patience} ms`, {
    action: "Send it as soon as the call has begun.",
  });
}
