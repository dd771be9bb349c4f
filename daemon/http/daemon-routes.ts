import type { Operation } from "../operations/operation.js";
import type { Views } from "../views/views.js";
import { CONSOLE_FILES } from "./console-files.js";
import type { Route } from "./route.js";

/** What `--http` serves. Each part is loaded when it is first asked for, which on most sidecars is never. */
export function daemonRoutes(operations: readonly Operation[], views: () => Views): Route[] {
  return [
    {
      method: "POST",
      path: "/api/*",
      credentials: "Bearer",
      handle: async (exchange, call) =>
        (await import("./serve-operation.js")).serveOperation(operations, exchange, call),
    },
    {
      method: "GET",
      path: "/config/*",
      credentials: "Basic",
      handle: async (exchange, call) =>
        (await import("./config-server/serve-config.js")).serveConfig(views, exchange, call),
    },
    ...CONSOLE_FILES,
  ];
}
