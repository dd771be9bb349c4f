import type { ServerDuplexStream } from "@grpc/grpc-js";
import type { confwire, Decoded } from "../../proto/method.js";
import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import type { Instance } from "../instances/instance.js";
import type { Instances } from "../instances/instances.js";
import type { Call } from "../operations/operation.js";
import { grpcError } from "./grpc-error.js";

export type ConnectMessage = Decoded<confwire.v1.IConnectRequest>;

/** In milliseconds. */
const HELLO_TIMEOUT = 30_000;

/** Speaks the instance protocol on one stream, until either side ends it. */
export function serveInstance(
  stream: ServerDuplexStream<ConnectMessage, Buffer>,
  { caller, signal, finish }: Call & { readonly finish: () => void },
  instances: Instances,
  logger: Logger,
): void {
  let instance: Instance | undefined;
  let ended = false;
  const silence = setTimeout(() => end(outOfOrder("no Hello arrived")), HELLO_TIMEOUT);

  function end(error?: unknown): void {
    if (ended) return;
    ended = true;
    clearTimeout(silence);
    if (instance) instances.leave(instance);
    if (error) stream.emit("error", grpcError(error, logger));
    else stream.end();
    finish();
  }

  function receive({ hello, answer, plan, report }: ConnectMessage): void {
    if (instance) {
      if (answer) instances.answer(instance, answer.sequence, answer.rejection);
      else if (plan) instance.replied(plan, "plan");
      else if (report) instance.replied(report, "report");
      else if (hello) throw outOfOrder("a second Hello arrived");
      return;
    }
    if (!hello) throw outOfOrder("the first message is not a Hello");
    clearTimeout(silence);
    caller.require("read", hello.app, hello.profiles);
    instance = instances.join(hello, { write: (message, sent) => void stream.write(message, sent), end });
  }

  signal.addEventListener("abort", () => end(signal.reason));
  stream.on("end", () => end());
  stream.on("data", (message: ConnectMessage) => {
    try {
      if (!ended) receive(message);
    } catch (error) {
      end(error);
    }
  });
}

function outOfOrder(problem: string): ConfwireError {
  return new ConfwireError("INVALID_ARGUMENT", problem, { action: "Send one Hello, as the stream's first message." });
}
