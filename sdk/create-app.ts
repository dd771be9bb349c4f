import { randomBytes } from "node:crypto";
import { hostname } from "node:os";
import { type App, type AppOptions, buildApp } from "./app.js";
import { toMilliseconds } from "./binding/duration.js";
import { checkAppOptions } from "./check-app-options.js";
import { endpointOf, type TlsOptions } from "./client/endpoint.js";
import type { Feed } from "./container/wiring.js";
import { splitList } from "./properties/control-keys.js";
import type { PropertyValues } from "./properties/flatten.js";
import { LocalProperties } from "./properties/local-snapshot.js";
import { checkAppName, checkProfileName } from "./properties/name-rules.js";

export interface CreateAppOptions extends AppOptions {
  /** `HOST:PORT` or `unix:PATH`. By default CONFWIRE_ADDRESS, then 127.0.0.1:7400. `false` runs with no daemon. */
  readonly address?: string | false | undefined;
  /** They take the place of `profiles.active`. By default CONFWIRE_PROFILES_ACTIVE or SPRING_PROFILES_ACTIVE. */
  readonly profiles?: readonly string[] | undefined;
  /** The lowest layer. */
  readonly defaults?: PropertyValues | undefined;
  /** The variables that override properties and fill placeholders. By default the process's; `false` for none. */
  readonly env?: boolean | Readonly<Record<string, string | undefined>> | undefined;
  /** By default the host's name, the process's id and a random ending. */
  readonly instanceId?: string | undefined;
  /** Shown to operators, who can roll a change out by label. */
  readonly labels?: Readonly<Record<string, string>> | undefined;
  /** A bearer token. By default CONFWIRE_TOKEN. */
  readonly token?: string | undefined;
  /** `true` trusts the system's authorities. By default from CONFWIRE_TLS, _CA_FILE, _CLIENT_CERT and _CLIENT_KEY. */
  readonly tls?: boolean | TlsOptions | undefined;
  /** Keeps the properties last applied, to start from when the daemon is away or its view is rejected. */
  readonly cacheFile?: string | undefined;
  /** How long `start` waits for its first properties: milliseconds, or text such as "30s", which is the default. */
  readonly startTimeout?: number | string | undefined;
}

/** An app that follows a daemon. Nothing happens until `start` is called. */
export function createApp(options: CreateAppOptions): App {
  checkAppOptions(options);
  const name = checkAppName(options.name);
  const { address, defaults, cacheFile } = options;
  const env = typeof options.env === "object" ? options.env : options.env === false ? {} : process.env;
  const profiles = (
    options.profiles ?? splitList(env.CONFWIRE_PROFILES_ACTIVE || env.SPRING_PROFILES_ACTIVE || "")
  ).map(checkProfileName);
  if (address === false) {
    return buildApp(options, () => ({
      open: async (wiring) => wiring.rewire(new LocalProperties({ defaults, env, profiles }).replace({})),
      close: async () => {},
    }));
  }

  const endpoint = endpointOf({ ...options, address });
  const startTimeout = toMilliseconds(options.startTimeout ?? "30s", "startTimeout");
  const instanceId = options.instanceId ?? `${hostname()}-${process.pid}-${randomBytes(4).toString("hex")}`;
  const labels = Object.fromEntries(
    Object.entries(options.labels ?? {}).map(([label, value]) => [label, String(value as unknown)]),
  );
  const hello = { app: name, profiles, instanceId, labels };
  return buildApp(options, (app, logger) =>
    lazyFeed(async () => {
      const { DaemonFeed } = await import("./client/daemon-feed.js");
      return new DaemonFeed({ endpoint, hello, defaults, env, cacheFile, startTimeout }, app, logger);
    }),
  );
}

/** gRPC is loaded only by an app that connects. */
function lazyFeed(load: () => Promise<Feed>): Feed {
  let feed: Feed | undefined;
  let closed = false;
  return {
    async open(wiring) {
      feed = await load();
      // A feed that is closed refuses to open.
      if (closed) await feed.close();
      await feed.open(wiring);
    },
    async close() {
      closed = true;
      await feed?.close();
    },
  };
}
