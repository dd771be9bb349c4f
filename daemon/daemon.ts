import { setTimeout } from "node:timers/promises";
import type { Logger } from "../sdk/logger.js";
import { type AccessOptions, openAccess } from "./access/access.js";
import { type Fleet, joinFleet } from "./fleet/join-fleet.js";
import { serveGrpc } from "./grpc/grpc-server.js";
import { callLimits } from "./grpc/limits.js";
import { daemonRoutes } from "./http/daemon-routes.js";
import { type HttpOptions, serveHttp } from "./http/http-server.js";
import { Instances } from "./instances/instances.js";
import type { ListenAddress } from "./listen-address.js";
import { viewOperations } from "./operations/view-operations.js";
import { probeRoutes } from "./probes/probe-routes.js";
import { serveProbes } from "./probes/serve-probes.js";
import { checkKeyPlace } from "./secrets/check-key-place.js";
import { decrypting, watchKeys } from "./secrets/decrypting.js";
import { versionKeyOf } from "./secrets/version-key.js";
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
  readonly probes?: ListenAddress | undefined;
  readonly access: AccessOptions;
  readonly keyFile?: string | undefined;
  readonly maxViews: number;
  readonly maxInstances: number;
  readonly logger: Logger;
}

export interface Daemon {
  close(): Promise<void>;
}

interface Closable {
  close(): Promise<void> | void;
}

/** Resolves when the daemon listens. It logs "listening" then, and "ready" once it has something to serve. */
export async function startDaemon(options: DaemonOptions): Promise<Daemon> {
  const { logger, maxViews, maxInstances } = options;
  const parts: Closable[] = [];
  const own = <Part extends Closable>(part: Part): Part => {
    parts.unshift(part);
    return part;
  };
  const close = async (): Promise<void> => {
    for (const part of parts.splice(0)) await part.close();
  };

  try {
    const access = openAccess(options.access, logger);
    const keys = options.keyFile ? watchKeys(options.keyFile, logger) : undefined;
    const credentials = [...access.files, ...(keys ? [keys] : [])].map(own);
    if (options.keyFile) checkKeyPlace(options.keyFile, options.sources.directories);
    const local = own(await openLocalSources({ ...options.sources, watch: true, logger }));
    const { store, content } = await openStore({ ...options.store, apps: options.access.apps, logger });
    own(store);
    own(content);
    const secrets = { decode: decrypting(keys), versionKey: await versionKeyOf(options.store.etcd ? content : store) };
    const sources = new SourcesState(content, { local, storePrefix: store.prefix, logger, maxViews, ...secrets });
    for (const file of credentials) sources.report(file);
    const instances = new Instances({ viewsFor: (hello) => fleet.viewsFor(hello), logger, maxInstances });
    const fleet: Fleet = own(joinFleet({ apps: options.access.apps, store, content, sources, instances, logger }));
    for (const views of [sources, fleet]) keys?.changes.add(() => views.reload());
    const operations = [...viewOperations(sources.views), ...fleet.operations];

    // Instances are admitted a moment after the sources are ready, once the running rollouts are known.
    const readiness = { isReady: false, ready: fleet.ready };
    void fleet.ready.then(() => (readiness.isReady = true));

    await Promise.race([fleet.ready, setTimeout(STORE_PATIENCE, undefined, { ref: false })]);
    const limits = callLimits(maxInstances);
    const grpc = own(
      await serveGrpc({ address: options.listen, access, limits, readiness, instances, operations, logger }),
    );
    const open = probeRoutes(readiness, sources, instances);
    const routes = [...open, ...daemonRoutes(operations, sources.views)];
    const http = options.http && own(await serveHttp({ ...options.http, routes, access, logger }));
    const probes = options.probes && own(await serveProbes(options.probes, open, logger));
    logger.info(
      { listen: grpc.address, http: http?.address ?? "off", probes: probes?.address, store: store.description },
      "listening",
    );
    fleet.announce(grpc.address);
    void fleet.ready.then(() => logger.info({}, "ready"));
    return { close };
  } catch (error) {
    await close();
    throw error;
  }
}
