import type { IncomingMessage, ServerResponse } from "node:http";
import type { Call } from "../operations/operation.js";

export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  /** What follows the route's prefix, still percent-encoded. It is for looking things up in memory, never on disk. */
  readonly rest: string;
  readonly query: URLSearchParams;
}

interface RouteBase {
  /** GET also answers HEAD. */
  readonly method: "GET" | "POST";
  /** The whole path or, ending in `*`, a prefix. */
  readonly path: string;
}

/** Served to anyone who can reach the port, so it must hold no configuration. */
interface OpenRoute extends RouteBase {
  readonly credentials: "none";
  /** Answers under any name, as a monitor that knows the daemon by one of its own needs. */
  readonly anyHost?: boolean;
  handle(exchange: Exchange): void | Promise<void>;
}

/** Its requests pass the gate first. It checks the caller's rights itself. */
interface GuardedRoute extends RouteBase {
  /** The scheme that a 401 asks for; a token is accepted in either. Basic makes a browser show its own dialog. */
  readonly credentials: "Bearer" | "Basic";
  handle(exchange: Exchange, call: Call): void | Promise<void>;
}

/** What no route matches is refused. */
export type Route = OpenRoute | GuardedRoute;
