import type { IncomingMessage, Server, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { App, Live } from "../../index.js";
import { attachBeans } from "./beans-of.js";
import { Connections } from "./connections.js";
import { checkHandler, checkResult } from "./handler-mistakes.js";
import { Listeners } from "./listeners.js";
import { answerFailure, answerPlainly, reportFailure } from "./plain-answers.js";
import { SharedPin } from "./shared-pin.js";

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === "function";

/** Hands each request to the handler of the current generation. It outlives the servers, which change with the port. */
export class Dispatcher {
  readonly connections = new Connections();
  readonly listeners: Listeners;
  readonly #app: App;
  readonly #keepAliveTimeout: Live<number>;
  readonly #servers = new Set<Server>();
  #pin: SharedPin | undefined;
  /** Requests that came before the handler's generation had started. Undefined from then on. */
  #early: (() => void)[] | undefined = [];
  #unsubscribe: (() => void) | undefined;

  constructor(app: App, keepAliveTimeout: Live<number>) {
    this.#app = app;
    this.#keepAliveTimeout = keepAliveTimeout;
    this.listeners = new Listeners(app.log);
  }

  start(): void {
    this.#unsubscribe = this.#app.on("applied", () => this.#advance());
    // The first generation raises no event. This is the promise of the start that is under way, or long over.
    this.#app.start().then(
      () => this.#advance(),
      () => {},
    );
  }

  /** The last generation stays pinned until its connections have ended. */
  stop(): void {
    this.#unsubscribe?.();
    this.#unsubscribe = undefined;
    this.#admitEarly();
    this.connections.close(() => {
      this.#pin?.release();
      this.#pin = undefined;
    });
  }

  serve(server: Server): void {
    server.on("connection", (socket) => this.connections.add(socket, server));
    server.on("request", this.#onRequest);
    this.#servers.add(server);
    this.#configure(server);
  }

  /** For a server that has stopped listening. Its connections are served until they end. */
  retire(server: Server): void {
    this.#servers.delete(server);
    this.connections.drain(server);
  }

  #advance(): void {
    const pin = this.#unsubscribe && SharedPin.of(this.#app);
    if (!pin) return;
    this.#pin?.release();
    this.#pin = pin;
    for (const server of this.#servers) this.#configure(server);
    this.#admitEarly();
  }

  #admitEarly(): void {
    const early = this.#early ?? [];
    this.#early = undefined;
    for (const admit of early) admit();
  }

  #configure(server: Server): void {
    server.keepAliveTimeout = this.#keepAliveTimeout.current;
    // With no listener, Node treats a request to upgrade as any other, as clients that offer h2c expect.
    server.off("upgrade", this.#onUpgrade);
    if (this.#pin?.upgradeHandler) server.on("upgrade", this.#onUpgrade);
  }

  readonly #onRequest = (request: IncomingMessage, response: ServerResponse): void => {
    const pin = this.#pin;
    if (!pin) {
      if (this.#early) this.#early.push(() => request.socket.destroyed || this.#onRequest(request, response));
      else answerPlainly(response, 503, "Service Unavailable");
      return;
    }
    pin.hold();
    this.connections.follow(request.socket, response, () => pin.release());
    attachBeans(request, pin.beans);
    try {
      const { handler } = pin;
      checkHandler(handler);
      const result = handler(request, response);
      if (isThenable(result)) {
        Promise.resolve(result)
          .then((value) => checkResult(value, response.headersSent))
          .then(undefined, (error) => answerFailure(response, error, this.#app.log));
      } else checkResult(result, response.headersSent);
    } catch (error) {
      answerFailure(response, error, this.#app.log);
    }
  };

  /** A socket may stay open for days, so it cannot pin: every later rewire would wait for it. */
  readonly #onUpgrade = (request: IncomingMessage, socket: Socket, head: Buffer): void => {
    // Node has taken its own listener off, and a reset connection must not end the process.
    socket.on("error", () => {});
    const pin = this.#pin;
    const handler = pin?.upgradeHandler;
    if (!handler) return void socket.destroy();
    this.connections.markUpgraded(socket);
    pin.hold();
    attachBeans(request, pin.beans);
    void (async () => handler(request, socket, head))()
      .catch((error: unknown) => {
        reportFailure(request, error, this.#app.log);
        socket.destroy();
      })
      .finally(() => pin.release());
  };
}
