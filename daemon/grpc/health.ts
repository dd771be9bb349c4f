import protobuf from "protobufjs/minimal.js";
import type { Method } from "../../proto/method.js";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { Listeners } from "../../sdk/listeners.js";
import { nextEvent } from "../operations/next-event.js";
import { type Operation, streamOperation, unaryOperation } from "../operations/operation.js";

/** It needs no token, since a kubelet has none to give. */
export const HEALTH_SERVICE = "/grpc.health.v1.Health/";

const SERVING = 1;
const NOT_SERVING = 2;
const SERVICE_UNKNOWN = 3;

export interface Readiness {
  readonly isReady: boolean;
  readonly ready: Promise<void>;
}

/** gRPC's standard health service. The daemon, named "", and the service of each of `paths` is serving once it is ready. */
export function healthOperations(readiness: Readiness, paths: readonly string[]): Operation[] {
  const services = new Set(paths.map((path) => path.split("/")[1]));
  const waiting = new Listeners();
  void readiness.ready.then(() => waiting.emit());
  const statusOf = (service: string): number =>
    service !== "" && !services.has(service) ? SERVICE_UNKNOWN : readiness.isReady ? SERVING : NOT_SERVING;

  return [
    unaryOperation(healthMethod("Check", false), ({ service }) => {
      if (statusOf(service) !== SERVICE_UNKNOWN) return { status: statusOf(service) };
      throw new ConfwireError("NOT_FOUND", "the daemon has no such service", { action: "Leave the name empty." });
    }),
    streamOperation(healthMethod("Watch", true), async function* ({ service }, { signal }) {
      for (let sent: number | undefined; ; ) {
        while (sent === statusOf(service)) await nextEvent((listener) => waiting.add(listener), signal);
        sent = statusOf(service);
        yield { status: sent };
      }
    }),
  ];
}

/** Each message has one field, so this spares every daemon the loading of a .proto parser. */
function healthMethod<Streams extends boolean>(
  name: string,
  responseStream: Streams,
): Method<{ service: string }, { status: number }, Streams> {
  const forClients = (): never => {
    throw new Error("the daemon only serves this method");
  };
  return {
    path: HEALTH_SERVICE + name,
    requestStream: false,
    responseStream,
    requestDeserialize(bytes) {
      const reader = protobuf.Reader.create(bytes);
      return { service: bytes.length > 0 && reader.uint32() === 0x0a ? reader.string() : "" };
    },
    responseSerialize: ({ status }) => Buffer.from([0x08, status]),
    requestSerialize: forClients,
    responseDeserialize: forClients,
  };
}
