import { setTimeout } from "node:timers/promises";
import {
  logVerbosity,
  Server,
  ServerCredentials,
  type ServerDuplexStream,
  type ServerUnaryCall,
  type ServerWritableStream,
  type sendUnaryData,
  setLogVerbosity,
  type UntypedHandleCall,
} from "@grpc/grpc-js";
import { CONNECT } from "../../proto/instance-service.js";
import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import type { Access } from "../access/access.js";
import type { Instances } from "../instances/instances.js";
import type { ListenAddress } from "../listen-address.js";
import type { Operation } from "../operations/operation.js";
import { throttled } from "../throttled.js";
import { acceptConnections } from "./accept-connections.js";
import { CallGuard } from "./call-guard.js";
import { decodeRequest } from "./decode-request.js";
import { healthOperations, type Readiness } from "./health.js";
import { type CallLimits, MAX_MESSAGE } from "./limits.js";
import { type Responder, RunningCalls } from "./running-calls.js";
import { serveInstance } from "./serve-instance.js";

/** In milliseconds: how long a stop waits for callers to read the end of their streams. */
const SHUTDOWN_GRACE = 2000;

export interface GrpcOptions {
  readonly address: ListenAddress;
  readonly access: Access;
  readonly limits: CallLimits;
  readonly readiness: Readiness;
  readonly instances: Instances;
  readonly operations: readonly Operation[];
  readonly logger: Logger;
}

export interface GrpcServer {
  /** As a client would give it, with the port that was bound. */
  readonly address: string;
  close(): Promise<void>;
}

type Shape = Pick<Operation["method"], "path" | "requestStream" | "responseStream">;
type Duplex = ServerDuplexStream<Buffer, Buffer>;

export async function serveGrpc(options: GrpcOptions): Promise<GrpcServer> {
  const { address, access, limits, readiness, instances, operations } = options;
  // grpc-js would write its own words for a failure between the lines of the JSON log.
  if (!process.env.GRPC_VERBOSITY) setLogVerbosity(logVerbosity.NONE);
  const logger = throttled(options.logger);
  const guard = new CallGuard(access.gate, limits, logger);
  const calls = new RunningCalls(guard, logger);
  const server = new Server({
    "grpc.max_receive_message_length": MAX_MESSAGE,
    "grpc.keepalive_time_ms": 20_000,
    "grpc.keepalive_timeout_ms": 20_000,
    "grpc.max_connection_idle_ms": 120_000,
    "grpc.enable_channelz": 0,
    interceptors: [guard.intercept],
  });
  const handle = (shape: Shape, call: UntypedHandleCall): void =>
    server.addService({ call: { ...shape, ...AS_BYTES } }, { call });

  handle(CONNECT, (stream: Duplex) => serveInstance(stream, calls.begin(stream), instances, logger));

  const paths = [CONNECT.path, ...operations.map(({ method }) => method.path)];
  for (const operation of [...operations, ...healthOperations(readiness, paths)]) {
    const unary = (stream: ServerUnaryCall<Buffer, Buffer>, reply: sendUnaryData<Buffer>): void =>
      calls.unary(stream, reply, responder(operation, stream.request));
    const streaming = (stream: ServerWritableStream<Buffer, Buffer>): void =>
      calls.streaming(stream, responder(operation, stream.request));
    handle(operation.method, operation.method.responseStream ? streaming : unary);
  }

  for (const version of ["v1", "v1alpha"]) {
    const path = `/grpc.reflection.${version}.ServerReflection/ServerReflectionInfo`;
    handle({ path, requestStream: true, responseStream: true }, (stream: Duplex) =>
      calls.streaming(stream, async function* ({ signal }) {
        yield* (await import("./reflection.js")).reflect(path, stream, signal);
      }),
    );
  }

  const injector = server.createConnectionInjector(ServerCredentials.createInsecure());
  const maxConnections = limits.calls.instance + limits.calls.other;
  const acceptor = await acceptConnections({ address, access, maxConnections, logger }, (socket) =>
    injector.injectConnection(socket),
  );

  return {
    address: acceptor.address,
    async close() {
      const stopped = acceptor.stop();
      server.tryShutdown(() => {});
      calls.abortAll(new ConfwireError("UNAVAILABLE", "the daemon is stopping"));
      await Promise.race([stopped, setTimeout(SHUTDOWN_GRACE, undefined, { ref: false })]);
      server.forceShutdown();
      acceptor.destroyConnections();
      guard.close();
    },
  };
}

function responder(operation: Operation, request: Buffer): Responder {
  const { method } = operation;
  return async function* (call) {
    for await (const each of operation.run(decodeRequest(method, request), call)) yield method.responseSerialize(each);
  };
}

const same = (bytes: Buffer): Buffer => bytes;

/** Handlers take and give bytes: a request is weighed before it is decoded, and an update is encoded once for all. */
const AS_BYTES = {
  requestSerialize: same,
  requestDeserialize: same,
  responseSerialize: same,
  responseDeserialize: same,
};
