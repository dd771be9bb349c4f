import type { Client, ClientDuplexStream } from "@grpc/grpc-js";
import { CONNECT } from "../../proto/instance-service.js";
import type { confwire, Decoded } from "../../proto/method.js";
import { ConfwireError, messageOf } from "../confwire-error.js";
import { callError, callMetadata, openChannel } from "./channel.js";
import type { Endpoint } from "./endpoint.js";

export type Request = confwire.v1.IConnectRequest;
export type Response = Decoded<confwire.v1.IConnectResponse>;

// In milliseconds.
const FIRST_DELAY = 100;
const LONGEST_DELAY = 3000;
/** A stream must last this long before the delay starts from its shortest again. */
const STABLE_AFTER = 3000;
/** For the first message. Keepalive takes over once the daemon has spoken. */
const SILENCE_TIMEOUT = 20_000;
/** For the last answer to leave when the app stops. */
const CLOSE_GRACE = 500;

/** What one stream does with its messages. `send` does nothing once that stream has ended. */
export type StreamHandler = (send: (request: Request) => void) => (response: Response) => void;

/** Keeps one stream to the daemon open, and opens another whenever it ends. */
export class Connection {
  readonly #endpoint: Endpoint;
  readonly #onStream: StreamHandler;
  readonly #onEnd: (error: ConfwireError) => void;
  #current: { readonly finish: () => Promise<void> } | undefined;
  #timer: NodeJS.Timeout | undefined;
  #failures = 0;
  #closed = false;

  constructor(endpoint: Endpoint, onStream: StreamHandler, onEnd: (error: ConfwireError) => void) {
    this.#endpoint = endpoint;
    this.#onStream = onStream;
    this.#onEnd = onEnd;
    this.#connect();
  }

  async close(): Promise<void> {
    this.#closed = true;
    clearTimeout(this.#timer);
    await this.#current?.finish();
  }

  /** Each attempt has a new channel, so that the delays are these and not grpc-js's, which grow to two minutes. */
  #connect(): void {
    const closed = new AbortController();
    let client: Client;
    try {
      client = openChannel(this.#endpoint, closed.signal);
    } catch (error) {
      this.#timer = setTimeout(() => this.#retry(error as ConfwireError));
      return;
    }
    const { path, requestSerialize, responseDeserialize } = CONNECT;
    const call: ClientDuplexStream<Request, Response> = client.makeBidiStreamRequest(
      path,
      requestSerialize,
      responseDeserialize,
      callMetadata(this.#endpoint),
    );
    let heardAt: number | undefined;
    let ended = false;
    let finished = (): void => {};
    const end = (error: ConfwireError): void => {
      if (ended) return;
      ended = true;
      clearTimeout(this.#timer);
      call.cancel();
      client.close();
      closed.abort();
      this.#current = undefined;
      if (heardAt !== undefined && Date.now() - heardAt > STABLE_AFTER) this.#failures = 0;
      if (this.#closed) finished();
      else this.#retry(error);
    };
    const silent = (): void => end(callError(new Error("it does not answer"), this.#endpoint));
    const receive = this.#onStream((request) => {
      if (!ended && !call.writableEnded) call.write(request);
    });

    this.#timer = setTimeout(silent, SILENCE_TIMEOUT);
    this.#current = {
      finish: () =>
        new Promise((resolve) => {
          finished = resolve;
          if (heardAt === undefined) return silent();
          this.#timer = setTimeout(silent, CLOSE_GRACE);
          call.end();
        }),
    };
    call.on("error", (error) => end(callError(error, this.#endpoint)));
    call.on("status", ({ code }) => code === 0 && end(new ConfwireError("UNAVAILABLE", "the daemon ended the stream")));
    call.on("data", (response: Response) => {
      if (ended || this.#closed) return;
      if (heardAt === undefined) clearTimeout(this.#timer);
      heardAt ??= Date.now();
      try {
        receive(response);
      } catch (cause) {
        // Thrown from here, it would end the process. The next stream starts from a snapshot.
        end(new ConfwireError("INTERNAL", `a message from the daemon cannot be used: ${messageOf(cause)}`, { cause }));
      }
    });
  }

  /** The delay is random, so that a fleet that lost its daemon together does not come back together. */
  #retry(error: ConfwireError): void {
    const longest = Math.min(LONGEST_DELAY, FIRST_DELAY * 1.6 ** this.#failures++);
    this.#timer = setTimeout(() => this.#connect(), longest * (0.25 + 0.75 * Math.random()));
    this.#onEnd(error);
  }
}
