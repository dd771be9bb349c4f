import { setTimeout } from "node:timers/promises";
import type { Logger } from "../sdk/logger.js";
import { openGate } from "./access/open-gate.js";
import { serveGrpc } from "./grpc/grpc-server.js";
import { daemonRoutes } from "./http/daemon-routes.js";
import { type HttpOptions, serveHttp } from "./http/http-server.js";
import { Instances } from "./instances/instances.js";
import type { ListenAddress } from "./listen-address.js";
import { viewOperations } from "./operations/view-operations.js";
import { openLocalSources } from "./sources/open-local-sources.js";
import { SourcesState } from "./sources-state.js";
import { openStore } from "./store/open-store.js";

/** In milliseconds: how long the ports stay closed for a store that is slow to answer, so that early callers are served. */
const STORE_PATIENCE = 2000;

export interface DaemonOptions {
  readonly sources: Omit<Parameters<typeof openLocalSources>[0], "logger" | "watch">;
  readonly store: Omit<Parameters<typeof openStore>[0], "logger">;
  readonly listen: ListenAddress;
  /** Undefined opens no HTTP port. */
  readonly http?: Pick<HttpOptions, "address" | "hostNames"> | undefined;
  readonly maxViews: number;
  readonly maxInstances: number;
  readonly logger: Logger;
}

export interface Daemon {
  close(): Promise<void>;
}

/** Resolves when the daemon listens. It logs "listening" then, and "ready" once it has something to serve. */
export async function startDaemon(options: DaemonOptions): Promise<Daemon> {
  const { logger, maxViews, maxInstances } = options;
  const parts: Daemon[] = [];
  const own = <Part extends Daemon>(part: Part): Part => {
    parts.unshift(part);
    return part;
  };
  const close = async (): Promise<void> => {
    for (const part of parts.splice(0)) await part.close();
  };

  try {
    const local = own(await openLocalSources({ ...options.sources, watch: true, logger }));
    const { store, content } = await openStore({ ...options.store, logger });
    own(store);
    own(content);
    const sources = new SourcesState(content, { local, storePrefix: store.prefix, logger, maxViews });
    const gate = openGate();
    const instances = new Instances({ viewsFor: sources.views, logger, maxInstances });
    const operations = [...viewOperations(sources.views)];

    await Promise.race([sources.ready, setTimeout(STORE_PATIENCE, undefined, { ref: false })]);
    const grpc = own(await serveGrpc({ address: options.listen, gate, instances, operations, logger }));
    const routes = daemonRoutes(operations, sources.views);
    const http = options.http && own(await serveHttp({ ...options.http, routes, gate, logger }));
    logger.info({ listen: grpc.address, http: http?.address ?? "off", store: store.description }, "listening");
    void sources.ready.then(() => logger.info({}, "ready"));
    return { close };
  } catch (error) {
    await close();
    throw error;
  }
}
