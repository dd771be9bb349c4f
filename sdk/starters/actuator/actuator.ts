import type { App, BeanContext, Live } from "../../index.js";
import { Connections } from "../web/connections.js";
import { Listener } from "../web/listener.js";
import { Listeners } from "../web/listeners.js";
import type { WebServer } from "../web/tokens.js";
import { endpoints } from "./endpoints.js";
import { Metrics } from "./metrics.js";
import type { EndpointSettings } from "./settings.js";

/** What outlives a change of the actuator's port: its counters and its connections. */
export class Actuator {
  readonly #app: App;
  readonly #metrics: Metrics;
  readonly #handler: ReturnType<typeof endpoints>;
  readonly #listeners: Listeners;
  readonly #connections = new Connections();

  constructor(app: App, settings: Live<EndpointSettings>) {
    this.#app = app;
    this.#metrics = new Metrics(app);
    this.#handler = endpoints(app, settings, this.#metrics);
    this.#listeners = new Listeners(app.log);
  }

  async createServer(
    { port, address }: { readonly port: number; readonly address: string },
    { onStart, onStop, onDispose }: BeanContext,
  ): Promise<WebServer> {
    // A blank address must not open every interface.
    const endpoint = { prefix: "management.server", port, address: address.trim() || "127.0.0.1" };
    const listener = await Listener.create(endpoint, this.#app.log);
    const { server } = listener;
    server.on("connection", (socket) => this.#connections.add(socket, server));
    server.on("request", (request, response) => {
      this.#connections.follow(request.socket, response, () => {});
      this.#handler(request, response);
    });
    const retire = async (): Promise<void> => {
      await this.#listeners.close(listener);
      this.#connections.drain(server);
    };
    onStart(() => this.#listeners.open(listener));
    // While the app drains, probes must still hear that it is alive and not ready.
    onStop(() => (this.#isStopping() ? undefined : retire()));
    onDispose(retire);
    return listener.location;
  }

  close(): void {
    this.#metrics.close();
    this.#connections.destroy();
  }

  #isStopping(): boolean {
    try {
      this.#app.lease().release();
      return false;
    } catch {
      return true;
    }
  }
}
