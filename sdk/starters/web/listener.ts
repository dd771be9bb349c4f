import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { ConfwireError, type Logger } from "../../index.js";
import type { WebServer } from "./tokens.js";

export interface Endpoint {
  /** Of the settings, for messages. */
  readonly prefix: string;
  readonly port: number;
  /** Every interface when it is absent or empty. */
  readonly address?: string | undefined;
}

const REASONS: Readonly<Record<string, string>> = {
  EADDRINUSE: "the port is in use",
  EACCES: "this user may not open that port",
  EADDRNOTAVAIL: "this machine has no such address",
  ENOTFOUND: "the address is not known",
};

/** One HTTP server on one endpoint. It can stop listening, and listen again, with no effect on open connections. */
export class Listener {
  readonly server: Server;
  readonly endpoint: Endpoint;
  /** What the bean gives. */
  readonly location: WebServer;
  readonly #closeSocket: () => void;
  #bound: AddressInfo | undefined;

  private constructor(server: Server, endpoint: Endpoint, closeSocket: () => void) {
    this.server = server;
    this.endpoint = endpoint;
    this.#closeSocket = closeSocket;
    const bound = (): AddressInfo => {
      if (this.#bound) return this.#bound;
      throw new ConfwireError("NOT_RUNNING", "The server is not listening yet.", {
        action: "Ask in onStart or later.",
      });
    };
    this.location = {
      get port() {
        return bound().port;
      },
      get url() {
        return urlOf(bound());
      },
    };
  }

  static async create(endpoint: Endpoint, log: Logger): Promise<Listener> {
    const [http, net] = await Promise.all([import("node:http"), import("node:net")]);
    const server = http.createServer();
    server.on("error", (error) => {
      if (server.listening) log.error({}, `A connection could not be accepted: ${error.message}`);
    });
    // The HTTP server's own `close` would also cut idle connections.
    return new Listener(server, endpoint, () => net.Server.prototype.close.call(server));
  }

  get port(): number {
    return this.#bound?.port ?? this.endpoint.port;
  }

  /** Rejects with Node's own error. */
  async listen(): Promise<void> {
    this.server.listen({ port: this.port, host: this.endpoint.address?.trim() || undefined });
    await once(this.server, "listening");
    this.#bound = this.server.address() as AddressInfo;
  }

  pause(): void {
    if (this.server.listening) this.#closeSocket();
  }

  /** For good. */
  close(): void {
    // Node's timer for slow requests holds the server until its own `close` is called, after the last connection.
    this.server.once("close", () => this.server.close());
    this.#closeSocket();
  }

  explain(cause: unknown): ConfwireError {
    const { prefix, address } = this.endpoint;
    const { code = "", message } = cause as NodeJS.ErrnoException;
    const where = `${address?.trim() || "*"}:${this.port}`;
    return new ConfwireError("UNAVAILABLE", `Cannot listen on ${where}: ${REASONS[code] ?? message}.`, {
      action: `Set ${prefix}.port and ${prefix}.address to a free port and an address of this machine.`,
      cause,
    });
  }
}

function urlOf({ address, family, port }: AddressInfo): string {
  if (address === "::" || address === "0.0.0.0") return `http://localhost:${port}`;
  return `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
}
