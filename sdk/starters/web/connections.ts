import type { Server, ServerResponse } from "node:http";
import type { Socket } from "node:net";

/** Milliseconds between looks at draining connections. */
const SWEEP = 50;
/**
 * Milliseconds that a quiet connection is left open at shutdown, in case a request is on its way. Only the whole
 * keep-alive timeout would be safe, and that may be longer than the process is given to end.
 */
const LAST_CALL = 500;

interface Connection {
  readonly server: Server;
  /** What ends each response that is under way, oldest first. There are several only when a client pipelines. */
  readonly exchanges: (() => void)[];
  latest: ServerResponse | undefined;
  isDraining: boolean;
  isUpgraded: boolean;
  bytesSeen: number;
  /** Milliseconds, counted only while it drains. */
  quietFor: number;
}

/**
 * The open connections of a server and its predecessors. Closing an idle connection fails the request that its client
 * has just sent, so one that drains is ended by its next response, or once its client should have given it up.
 */
export class Connections {
  readonly #open = new Map<Socket, Connection>();
  #sweeper: NodeJS.Timeout | undefined;
  #isClosing = false;
  #onDrained: (() => void) | undefined;

  add(socket: Socket, server: Server): void {
    const state = { latest: undefined, isDraining: false, isUpgraded: false, bytesSeen: 0, quietFor: 0 };
    const connection: Connection = { server, exchanges: [], ...state };
    this.#open.set(socket, connection);
    socket.once("close", () => {
      this.#open.delete(socket);
      // Node raises no event on a pipelined response whose turn never came.
      for (const end of connection.exchanges.splice(0)) end();
      if (this.#onDrained && this.#open.size === 0) this.#sweep();
    });
  }

  /** Calls `onEnd` once: when the response has ended, or its client has gone. */
  follow(socket: Socket, response: ServerResponse, onEnd: () => void): void {
    const connection = this.#open.get(socket);
    if (!connection) return onEnd();
    if (connection.isDraining) response.shouldKeepAlive = false;
    connection.latest = response;
    connection.exchanges.push(onEnd);
    response.on("close", () => {
      if (connection.latest === response) connection.latest = undefined;
      connection.exchanges.shift()?.();
    });
  }

  /** It no longer speaks HTTP, so draining neither ends it nor waits for it. */
  markUpgraded(socket: Socket): void {
    const connection = this.#open.get(socket);
    if (connection) connection.isUpgraded = true;
  }

  /** For a server that has stopped listening. */
  drain(server?: Server): void {
    for (const connection of this.#open.values()) {
      if (server && connection.server !== server) continue;
      connection.isDraining = true;
      if (connection.latest?.headersSent === false) connection.latest.shouldKeepAlive = false;
    }
    this.#sweeper ??= setInterval(() => this.#sweep(), SWEEP).unref();
  }

  /** Drains all with little patience for idle ones, and calls `onDrained` once no request can come any more. */
  close(onDrained: () => void): void {
    this.#isClosing = true;
    this.#onDrained = onDrained;
    this.drain();
    this.#sweep();
  }

  destroy(): void {
    for (const socket of this.#open.keys()) socket.destroy();
    this.#open.clear();
    this.#sweep();
  }

  #sweep(): void {
    let remaining = 0;
    for (const [socket, connection] of this.#open) {
      if (!connection.isDraining || connection.isUpgraded) continue;
      remaining++;
      const isQuiet = connection.exchanges.length === 0 && socket.bytesRead === connection.bytesSeen;
      connection.quietFor = isQuiet ? connection.quietFor + SWEEP : 0;
      connection.bytesSeen = socket.bytesRead;
      // As in Node, a second more than the client was told.
      const patience = this.#isClosing ? LAST_CALL : connection.server.keepAliveTimeout + 1000;
      if (connection.quietFor > patience) socket.destroySoon();
    }
    if (remaining > 0) return;
    clearInterval(this.#sweeper);
    this.#sweeper = undefined;
    this.#onDrained?.();
    this.#onDrained = undefined;
  }
}
