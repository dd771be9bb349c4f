import type { Readiness } from "../grpc/health.js";
import { send } from "../http/responses.js";
import type { Route } from "../http/route.js";
import type { Instances } from "../instances/instances.js";
import type { SourcesState } from "../sources-state.js";
import { Metrics } from "./metrics.js";

/** All that `--probes` serves; `--http` serves it too. A stale source leaves the daemon ready, since it still serves. */
export function probeRoutes(readiness: Readiness, sources: SourcesState, instances: Instances): Route[] {
  const metrics = new Metrics(sources, instances);
  const route = (path: string, answer: () => [status: number, text: string]): Route => ({
    method: "GET",
    path,
    credentials: "none",
    anyHost: true,
    handle({ response }) {
      const [status, text] = answer();
      send(response, status, `text/plain; ${path === "/metrics" ? "version=0.0.4; " : ""}charset=utf-8`, text);
    },
  });
  return [
    route("/healthz", () => [200, "ok\n"]),
    route("/readyz", () => (readiness.isReady ? [200, "ready\n"] : [503, "not ready: the log says why\n"])),
    route("/metrics", () => [200, metrics.text(readiness.isReady)]),
  ];
}
