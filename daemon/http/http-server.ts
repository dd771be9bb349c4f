import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { setTimeout } from "node:timers/promises";
import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import type { Access } from "../access/access.js";
import { HttpBudget } from "../access/http-budget.js";
import { listen } from "../access/listen.js";
import { clientName, secureServer } from "../access/server-tls.js";
import { callerError } from "../grpc/grpc-error.js";
import { type CallLimits, callLimits } from "../grpc/limits.js";
import type { ListenAddress } from "../listen-address.js";
import { throttled } from "../throttled.js";
import { errorBody, SAFE_HEADERS, StatusError, sendError } from "./responses.js";
import type { Exchange, Route } from "./route.js";
import { checkHost, checkOrigin } from "./site-checks.js";

/** In milliseconds: how long a caller has to send its whole request. */
const REQUEST_TIMEOUT = 30_000;
/** In milliseconds: how long a stop waits for callers to read the end of their responses. */
const SHUTDOWN_GRACE = 2000;
const MAX_CONNECTIONS = 2000;

export interface HttpOptions {
  readonly address: ListenAddress;
  /** The DNS names by which it may be reached without TLS, in lower case. */
  readonly hostNames: readonly string[];
  readonly routes: readonly Route[];
  readonly access: Access;
  /** By default, those of gRPC. */
  readonly limits?: CallLimits;
  readonly logger: Logger;
}

export interface HttpServer {
  /** With the port that was bound. */
  readonly address: string;
  close(): Promise<void>;
}

export async function serveHttp(options: HttpOptions): Promise<HttpServer> {
  const { address, hostNames, routes, access } = options;
  const logger = throttled(options.logger);
  const ownNames = "host" in address.target ? [address.target.host.toLowerCase(), ...hostNames] : hostNames;
  const budget = new HttpBudget(options.limits ?? callLimits(0));
  const running = new Map<AbortController, Promise<unknown>>();

  async function answer(
    request: IncomingMessage,
    response: ServerResponse,
    controller: AbortController,
    closed: Promise<unknown>,
  ): Promise<void> {
    const { route, exchange } = findRoute(routes, request, response);
    checkOrigin(request, route.credentials === "none");
    if (route.credentials === "none") {
      if (!route.anyHost) checkHost(request, ownNames);
      return route.handle(exchange);
    }
    response.setHeader("www-authenticate", `${route.credentials} realm="confwire"`);
    const caller = access.gate({ token: tokenOf(request), certificate: clientName(request.socket) });
    response.removeHeader("www-authenticate");
    // A page that has rebound its name holds no token, so whoever has one may use any name.
    if (caller.name === undefined) checkHost(request, ownNames);
    budget.admit(request, response, closed);
    const { signal } = controller;
    const revoke = (): void => controller.abort(caller.revoked.reason);
    caller.revoked.addEventListener("abort", revoke, { signal });
    return route.handle(exchange, { caller, signal });
  }

  function serve(request: IncomingMessage, response: ServerResponse): void {
    const controller = new AbortController();
    const closed = endOf(request, response).then(() => {
      running.delete(controller);
      controller.abort(ENDED);
    });
    running.set(controller, closed);
    for (const [name, value] of Object.entries(SAFE_HEADERS)) response.setHeader(name, value);
    answer(request, response, controller, closed).catch((thrown: unknown) => {
      const error = callerError(controller.signal.aborted ? controller.signal.reason : thrown, logger);
      // Only a stream of JSON lines can fail after its headers.
      if (response.headersSent) response.end(`${JSON.stringify(errorBody(error))}\n`);
      else sendError(response, error);
    });
  }

  const timeouts = { requestTimeout: REQUEST_TIMEOUT, headersTimeout: REQUEST_TIMEOUT };
  const server = access.tls
    ? secureServer(access.tls, logger, (tls) => createSecureServer({ ...tls, ...timeouts }, serve))
    : createServer(timeouts, serve);
  server.maxConnections = MAX_CONNECTIONS;
  const bound = await listen(server, address, access.beyondLoopback);
  server.on("error", (error) => logger.error({ err: error }, "an HTTP connection could not be accepted"));

  return {
    address: bound,
    async close() {
      server.close();
      const stopping = new ConfwireError("UNAVAILABLE", "the daemon is stopping");
      for (const controller of running.keys()) controller.abort(stopping);
      await Promise.race([Promise.all(running.values()), setTimeout(SHUTDOWN_GRACE, undefined, { ref: false })]);
      server.closeAllConnections();
    },
  };
}

/** A response that is queued behind another on its connection is never told that the connection has closed. */
function endOf({ socket }: IncomingMessage, response: ServerResponse): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      socket.off("close", end);
      resolve();
    };
    response.once("close", end);
    socket.setMaxListeners(0).once("close", end);
  });
}

function findRoute(
  routes: readonly Route[],
  request: IncomingMessage,
  response: ServerResponse,
): { route: Route; exchange: Exchange } {
  const [, path = "", query] = /^([^?]*)\??(.*)$/s.exec(request.url ?? "") ?? [];
  const route = routes.find((each) =>
    each.path.endsWith("*") ? path.startsWith(each.path.slice(0, -1)) : path === each.path,
  );
  if (!route) {
    throw new ConfwireError("NOT_FOUND", `there is nothing at ${JSON.stringify(path.slice(0, 200))}`, {
      action: "Check the path. The console is at /, and the Config Server API at /config/APP/PROFILES, on --http.",
    });
  }
  const methods = route.method === "GET" ? ["GET", "HEAD"] : [route.method];
  if (!methods.includes(request.method ?? "")) {
    response.setHeader("allow", methods.join(", "));
    throw new StatusError(405, "INVALID_ARGUMENT", `${route.path} takes no ${request.method}`, `Use ${route.method}.`);
  }
  const rest = route.path.endsWith("*") ? path.slice(route.path.length - 1) : "";
  return { route, exchange: { request, response, rest, query: new URLSearchParams(query) } };
}

/** A bearer token, or the password of HTTP Basic, whose user name means nothing. */
function tokenOf({ headers }: IncomingMessage): string | undefined {
  const [, scheme, text] = /^(Bearer|Basic) +(\S+)$/i.exec(headers.authorization ?? "") ?? [];
  if (text === undefined || scheme?.toLowerCase() === "bearer") return text;
  return /^[^:]*:(.+)$/s.exec(Buffer.from(text, "base64").toString())?.[1];
}

const ENDED = new ConfwireError("UNAVAILABLE", "the call has ended");
