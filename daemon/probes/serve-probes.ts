import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import type { Access } from "../access/access.js";
import { type HttpServer, serveHttp } from "../http/http-server.js";
import type { Route } from "../http/route.js";
import type { ListenAddress } from "../listen-address.js";

/** Any address, no TLS, and no one who may do anything. */
const OPEN_ROUTES_ONLY: Access = {
  tls: undefined,
  beyondLoopback() {},
  gate() {
    throw new ConfwireError("PERMISSION_DENIED", "this port serves health and metrics alone");
  },
};

export function serveProbes(address: ListenAddress, routes: readonly Route[], logger: Logger): Promise<HttpServer> {
  return serveHttp({ address, hostNames: [], routes, access: OPEN_ROUTES_ONLY, logger });
}
