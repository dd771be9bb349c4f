import { type Client, connectivityState } from "@grpc/grpc-js";
import type { Decoded, Method } from "../../proto/method.js";
import { callError, callMetadata, openChannel } from "../../sdk/client/channel.js";
import { type Endpoint, type EndpointOptions, endpointOf } from "../../sdk/client/endpoint.js";
import { ConfwireError } from "../../sdk/confwire-error.js";

/** In milliseconds. */
const CONNECT_TIMEOUT = 10_000;
/** In milliseconds, for a call with one response. */
const CALL_TIMEOUT = 60_000;

/** The command line's connection. Every failure is a ConfwireError. */
export class DaemonClient {
  readonly #endpoint: Endpoint;
  readonly #client: Client;
  #silence: NodeJS.Timeout | undefined;

  constructor(options: EndpointOptions) {
    this.#endpoint = endpointOf(options);
    this.#client = openChannel(this.#endpoint);
  }

  call<Request, Response>(
    method: Method<Request, Response, false>,
    request: NoInfer<Request>,
  ): Promise<Decoded<Response>> {
    const { path, requestSerialize, responseDeserialize } = method;
    return new Promise((resolve, reject) => {
      const options = { deadline: Date.now() + CALL_TIMEOUT };
      const call = this.#client.makeUnaryRequest(
        path,
        requestSerialize,
        responseDeserialize,
        request,
        callMetadata(this.#endpoint),
        options,
        (error, response) => (response ? resolve(response) : reject(callError(error, this.#endpoint))),
      );
      this.#cancelIfSilent(call, reject);
    });
  }

  async *stream<Request, Response>(
    method: Method<Request, Response, true>,
    request: NoInfer<Request>,
  ): AsyncGenerator<Decoded<Response>> {
    const { path, requestSerialize, responseDeserialize } = method;
    const call = this.#client.makeServerStreamRequest(
      path,
      requestSerialize,
      responseDeserialize,
      request,
      callMetadata(this.#endpoint),
    );
    let silence: ConfwireError | undefined;
    call.on("error", () => {});
    this.#cancelIfSilent(call, (error) => {
      silence = error;
    });
    try {
      yield* call;
    } catch (error) {
      throw silence ?? callError(error, this.#endpoint);
    } finally {
      call.cancel();
    }
  }

  close(): void {
    clearTimeout(this.#silence);
    this.#client.close();
  }

  /** A port that accepts the connection and then says nothing would hold a call for ever. */
  #cancelIfSilent(call: { cancel(): void }, fail: (error: ConfwireError) => void): void {
    this.#silence ??= setTimeout(() => {
      if (this.#client.getChannel().getConnectivityState(false) !== connectivityState.CONNECTING) return;
      fail(
        new ConfwireError("UNAVAILABLE", `no daemon answered at ${this.#endpoint.address}`, {
          action: "Check the address, and that the daemon is not frozen.",
        }),
      );
      call.cancel();
    }, CONNECT_TIMEOUT);
  }
}
