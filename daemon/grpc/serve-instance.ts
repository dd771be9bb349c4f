import type { ServerDuplexStream } from "@grpc/grpc-js";
import { CONNECT } from "../../proto/instance-service.js";
import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import type { Instance, Outlet } from "../instances/instance.js";
import type { Instances } from "../instances/instances.js";
import type { Call } from "../operations/operation.js";
import { Allowance } from "./allowance.js";
import { decodeRequest } from "./decode-request.js";
import { grpcError } from "./grpc-error.js";
import { MAX_UNASKED_MESSAGE } from "./limits.js";

/** The first byte of a Plan, and of a Report. */
const REPLY_TAGS = [{ plan: {} }, { report: {} }].map((reply) => CONNECT.requestSerialize(reply)[0]);

/** Speaks the instance protocol on one stream, until either side ends it. */
export function serveInstance(
  stream: ServerDuplexStream<Buffer, Buffer>,
  { caller, signal, finish }: Call & { readonly finish: () => void },
  instances: Instances,
  logger: Logger,
): void {
  const allowance = new Allowance();
  let instance: Instance | undefined;
  let ended = false;

  function end(error?: unknown): void {
    if (ended) return;
    ended = true;
    if (instance) instances.leave(instance);
    if (error) stream.emit("error", grpcError(error, logger));
    else stream.end();
    finish();
  }

  const outlet: Outlet = {
    admit: (view) => caller.requireView("read", view),
    write(message, sent) {
      allowance.sent();
      stream.write(message, sent);
    },
    end,
  };

  function receive(bytes: Buffer): void {
    allowance.received(bytes.length);
    if (bytes.length > MAX_UNASKED_MESSAGE && !instance?.isAsked) {
      // A reply that comes too late is no fault.
      if (instance && REPLY_TAGS.includes(bytes[0] ?? 0)) return;
      throw new ConfwireError("LIMIT_EXCEEDED", `a Hello or an Answer may have ${MAX_UNASKED_MESSAGE} bytes at most`, {
        action: "Shorten the labels, or the reason.",
      });
    }
    const { hello, answer, receipt, plan, report } = decodeRequest(CONNECT, bytes);
    if (instance) {
      if (answer) instances.answer(instance, answer.sequence, answer.rejection);
      else if (receipt) instance.received(receipt.sequence);
      else if (hello) throw outOfOrder("a second Hello arrived");
      else if (plan ? instance.replied(plan, "plan") : report && instance.replied(report, "report")) {
        allowance.refund(bytes.length);
      }
      return;
    }
    if (!hello) throw outOfOrder("the first message is not a Hello");
    caller.require("read", hello.app, hello.profiles);
    instance = instances.join(hello, outlet);
  }

  signal.addEventListener("abort", () => end(signal.reason));
  stream.on("end", () => end());
  stream.on("data", (bytes: Buffer) => {
    try {
      if (!ended) receive(bytes);
    } catch (error) {
      if (error instanceof ConfwireError) {
        logger.warn({ peer: stream.getPeer(), reason: error.description }, "refused an instance");
      }
      end(error);
    }
  });
}

function outOfOrder(problem: string): ConfwireError {
  return new ConfwireError("INVALID_ARGUMENT", problem, { action: "Send one Hello, as the stream's first message." });
}
