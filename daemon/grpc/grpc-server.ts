import { once } from "node:events";
import { setTimeout } from "node:timers/promises";
import {
  logVerbosity,
  type Metadata,
  Server,
  ServerCredentials,
  type ServerDuplexStream,
  type ServerUnaryCall,
  type ServerWritableStream,
  type sendUnaryData,
  setLogVerbosity,
} from "@grpc/grpc-js";
import { CONNECT } from "../../proto/instance-service.js";
import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import type { Gate } from "../access/caller.js";
import type { Instances } from "../instances/instances.js";
import { type ListenAddress, listenError } from "../listen-address.js";
import type { Call, Operation } from "../operations/operation.js";
import { grpcError } from "./grpc-error.js";
import { type ConnectMessage, serveInstance } from "./serve-instance.js";

/** In bytes, for one message to the daemon. */
const MAX_MESSAGE = 4 * 1024 * 1024;
/** In milliseconds: how long a stop waits for callers to read the end of their streams. */
const SHUTDOWN_GRACE = 2000;

export interface GrpcOptions {
  readonly address: ListenAddress;
  readonly gate: Gate;
  readonly instances: Instances;
  readonly operations: readonly Operation[];
  readonly logger: Logger;
}

export interface GrpcServer {
  /** As a client would give it, with the port that was bound. */
  readonly address: string;
  close(): Promise<void>;
}

export async function serveGrpc({ address, gate, instances, operations, logger }: GrpcOptions): Promise<GrpcServer> {
  // grpc-js would write its own words for a failure between the lines of the JSON log.
  if (!process.env.GRPC_VERBOSITY) setLogVerbosity(logVerbosity.NONE);
  const server = new Server({
    "grpc.max_receive_message_length": MAX_MESSAGE,
    "grpc.keepalive_time_ms": 20_000,
    "grpc.keepalive_timeout_ms": 20_000,
    "grpc.enable_channelz": 0,
  });
  const running = new Set<AbortController>();

  /** Admits the caller, and aborts the call when the caller goes away or is revoked. */
  function begin(stream: NodeJS.EventEmitter & { metadata: Metadata }): Call & { finish: () => void } {
    const token = /^Bearer (.+)$/i.exec(String(stream.metadata.get("authorization")[0]))?.[1];
    const caller = gate({ token });
    const controller = new AbortController();
    const revoke = (): void => controller.abort(caller.revoked.reason);
    const finish = (): void => {
      running.delete(controller);
      caller.revoked.removeEventListener("abort", revoke);
      controller.abort(ENDED);
    };
    running.add(controller);
    caller.revoked.addEventListener("abort", revoke);
    stream.once("cancelled", finish);
    return { caller, signal: controller.signal, finish };
  }

  async function run(
    operation: Operation,
    stream: ServerUnaryCall<unknown, unknown>,
    send: (response: unknown, call: Call) => Promise<void> | void,
  ): Promise<void> {
    const call = begin(stream);
    try {
      for await (const response of operation.run(stream.request, call)) await send(response, call);
    } catch (error) {
      throw call.signal.aborted ? call.signal.reason : error;
    } finally {
      call.finish();
    }
  }

  for (const operation of operations) {
    const unary = (stream: ServerUnaryCall<unknown, unknown>, reply: sendUnaryData<unknown>): void => {
      run(operation, stream, (response) => reply(null, response)).catch((error) => reply(grpcError(error, logger)));
    };
    const streaming = (stream: ServerWritableStream<unknown, unknown>): void => {
      const send = async (response: unknown, { signal }: Call): Promise<void> => {
        if (!stream.write(response)) await once(stream, "drain", { signal });
      };
      run(operation, stream, send).then(
        () => stream.end(),
        (error) => stream.emit("error", grpcError(error, logger)),
      );
    };
    server.addService({ call: operation.method }, { call: operation.method.responseStream ? streaming : unary });
  }

  const connect = (stream: ServerDuplexStream<ConnectMessage, Buffer>): void => {
    try {
      serveInstance(stream, begin(stream), instances, logger);
    } catch (error) {
      stream.emit("error", grpcError(error, logger));
    }
  };
  // Updates are encoded once for all instances, so they arrive here as bytes.
  server.addService({ connect: { ...CONNECT, responseSerialize: (bytes: Buffer) => bytes } }, { connect });

  const port = await new Promise<number>((resolve, reject) => {
    server.bindAsync(address.text, ServerCredentials.createInsecure(), (error, bound) =>
      error ? reject(listenError(address, error)) : resolve(bound),
    );
  });

  return {
    address: address.withPort(port),
    async close() {
      const stopping = new ConfwireError("UNAVAILABLE", "the daemon is stopping");
      const stopped = new Promise((resolve) => server.tryShutdown(resolve));
      for (const controller of running) controller.abort(stopping);
      await Promise.race([stopped, setTimeout(SHUTDOWN_GRACE, undefined, { ref: false })]);
      server.forceShutdown();
    },
  };
}

const ENDED = new ConfwireError("UNAVAILABLE", "the call has ended");
