import { createServer, type Socket } from "node:net";
import { createServer as createTlsServer } from "node:tls";
import type { Logger } from "../../sdk/logger.js";
import type { Access } from "../access/access.js";
import { listen } from "../access/listen.js";
import { secureServer } from "../access/server-tls.js";
import type { ListenAddress } from "../listen-address.js";

export interface AcceptOptions {
  readonly address: ListenAddress;
  readonly access: Access;
  readonly maxConnections: number;
  readonly logger: Logger;
}

export interface Acceptor {
  readonly address: string;
  /** Accepts no more, and resolves when every connection has closed. */
  stop(): Promise<unknown>;
  destroyConnections(): void;
}

/** In place of grpc-js's own listener, so that both transports listen, and reload certificates, in one way. */
export async function acceptConnections(options: AcceptOptions, serve: (socket: Socket) => void): Promise<Acceptor> {
  const { access, maxConnections, logger } = options;
  const accept = (socket: Socket): void => serve(socket.on("error", () => {}));
  const server = access.tls
    ? secureServer(access.tls, logger, (tls) => createTlsServer({ ...tls, ALPNProtocols: ["h2"] }, accept))
    : createServer(accept);
  const sockets = new Set<Socket>();
  server.maxConnections = maxConnections;
  server.on("connection", (socket: Socket) => sockets.add(socket.once("close", () => sockets.delete(socket))));
  server.on("drop", () => logger.warn({ limit: maxConnections }, "refused a connection: too many are open"));
  const address = await listen(server, options.address, access.beyondLoopback);
  server.on("error", (error) => logger.error({ err: error }, "a gRPC connection could not be accepted"));
  return {
    address,
    stop: () => new Promise((resolve) => server.close(resolve)),
    destroyConnections: () => sockets.forEach((socket) => socket.destroy()),
  };
}
