import { type ClientHttp2Session, connect } from "node:http2";
import { CONNECT } from "../../proto/instance-service.js";
import { afterThisTest } from "./process.js";

/** A bare HTTP/2 connection, for a client that does what grpc-js would not. */
export function rawConnection(address: string): ClientHttp2Session {
  const session = connect(`http://${address}`, { maxSessionMemory: 1000, peerMaxConcurrentStreams: 100_000 });
  afterThisTest(() => session.destroy());
  return session.on("error", () => {});
}

/** One message as gRPC frames it. `length` may promise more than follows. */
export function frame(body: Buffer, { length = body.length, compressed = false } = {}): Buffer {
  const header = Buffer.from([Number(compressed), 0, 0, 0, 0]);
  header.writeUInt32BE(length, 1);
  return Buffer.concat([header, body]);
}

export const connectFrame = (message: Parameters<typeof CONNECT.requestSerialize>[0]) =>
  frame(CONNECT.requestSerialize(message));

/** It reads nothing until `resume` is called. `outcome` is the daemon's code and message, "OK", or "reset". */
export function rawCall(session: ClientHttp2Session, path: string = CONNECT.path, headers = {}) {
  const stream = session.request({
    ":method": "POST",
    ":path": path,
    "content-type": "application/grpc",
    te: "trailers",
    ...headers,
  });
  const outcome = new Promise<string>((resolve) => {
    const read = ({ "grpc-status": status, "grpc-message": message, "confwire-code": code }: any) => {
      if (status !== undefined) resolve(status === "0" ? "OK" : `${code ?? status}: ${decodeURIComponent(message)}`);
    };
    const reset = () => setImmediate(resolve, "reset");
    stream.on("response", read).on("trailers", read).on("error", reset).on("aborted", reset).on("close", reset);
  });
  return Object.assign(stream, { outcome });
}
