import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { type Token, token } from "../../index.js";

/** It may be async. An Express app is one; so are Fastify's `routing` and what Hono's `getRequestListener` gives. */
export type RequestHandler = (request: IncomingMessage, response: ServerResponse) => unknown;
export const RequestHandler: Token<RequestHandler> = token("confwire.requestHandler");

/** Takes over a connection, as for a WebSocket. Its generation is pinned until it returns or its promise settles. */
export type UpgradeHandler = (request: IncomingMessage, socket: Duplex, head: Buffer) => unknown;
export const UpgradeHandler: Token<UpgradeHandler> = token("confwire.upgradeHandler");

/** Where a server listens. Known once it has started, so a bean that needs it reads it in `onStart`. */
export interface WebServer {
  /** The one that was bound, also when the setting is 0. */
  readonly port: number;
  /** Such as `http://localhost:8080`, with no slash at the end. */
  readonly url: string;
}
export const WebServer: Token<WebServer> = token("confwire.webServer");
