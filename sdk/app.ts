import { toMilliseconds } from "./binding/duration.js";
import { APP_OPTIONS } from "./check-app-options.js";
import { ConfwireError } from "./confwire-error.js";
import type { App, AppOptions, Beans } from "./container/app-interface.js";
import { AppListeners } from "./container/app-listeners.js";
import { createAppLog } from "./container/app-log.js";
import { type Catalog, loadCatalog } from "./container/catalog.js";
import { Container } from "./container/container.js";
import { type Generations, notRunning } from "./container/lifecycle/generations.js";
import type { Plan } from "./container/planning/plan.js";
import { beansReport } from "./container/reports/beans-report.js";
import { conditionsReport } from "./container/reports/conditions-report.js";
import { metadata } from "./container/reports/metadata.js";
import { propertiesReport, settingsReport } from "./container/reports/properties-report.js";
import type { Feed } from "./container/wiring.js";
import type { Logger } from "./logger.js";

export type { App, AppOptions };

/** One call of `start`, and what it opened. */
interface Run {
  readonly catalog: Catalog;
  readonly container: Container;
  readonly close: () => Promise<void>;
}

/** An app whose properties come from a feed. Each `start` that follows a failed one asks for a new feed. */
export function buildApp(options: AppOptions, createFeed: (app: App, logger: Logger) => Feed): App {
  const { name } = options;
  const limits = {
    createTimeout: toMilliseconds(options.createTimeout ?? "30s", "createTimeout"),
    drainTimeout: toMilliseconds(options.drainTimeout ?? "30s", "drainTimeout"),
  };
  let run: Run | undefined;
  let starting: Promise<void> | undefined;
  let stopping: Promise<void> | undefined;
  const log = createAppLog(name, options.logger, (text) => run?.container.redact(text) ?? text);
  const listeners = new AppListeners(log);
  for (const option of Object.keys(options).filter((given) => !APP_OPTIONS.includes(given))) {
    log.warn({}, `An app has no option "${option}", so it is ignored. Its options are ${APP_OPTIONS.join(", ")}.`);
  }

  const running = (): Run => {
    if (run) return run;
    throw notRunning(name, stopping ? "has stopped" : "has not started");
  };
  const generations = (): Generations => running().container.generations;
  const plan = (): Plan => generations().current.plan;

  const open = async (): Promise<void> => {
    const catalog = await loadCatalog(options);
    if (stopping) throw notRunning(name, "has stopped");
    const container = new Container({ app, catalog, limits, listeners, log });
    const feed = createFeed(app, log);
    let closing: Promise<unknown> | undefined;
    const close = async (): Promise<void> => {
      await (closing ??= Promise.all([container.stop(), feed.close()]));
    };
    run = { catalog, container, close };
    try {
      await feed.open(container);
    } catch (error) {
      await close();
      if (!stopping) run = undefined;
      throw error;
    }
  };

  const app: App = {
    name,
    log,
    start() {
      if (stopping) return Promise.reject(notRunning(name, "has stopped"));
      starting ??= open().catch((error: unknown) => {
        starting = undefined;
        throw error;
      });
      return starting;
    },
    stop: () => (stopping ??= run?.close() ?? Promise.resolve()),
    get(need) {
      const reader = generations();
      return reader.get(reader.current, need);
    },
    async use<R>(work: (beans: Beans) => R): Promise<Awaited<R>> {
      if (typeof work !== "function") {
        throw new ConfwireError("INVALID_ARGUMENT", "app.use was not given a function.", {
          action: "Write app.use((beans) => beans.get(Cache).get(key)).",
        });
      }
      const { get, release } = generations().lease();
      try {
        return await work({ get });
      } finally {
        release();
      }
    },
    lease: () => generations().lease(),
    on: (event, listener) => listeners.on(event, listener),
    beans: () => beansReport(plan()),
    conditions: () => conditionsReport(running().catalog, plan()),
    properties: () => propertiesReport(plan()),
    settings: () => settingsReport(plan()),
    profiles: () => structuredClone(plan().properties.profiles),
    health: async () => run?.container.health() ?? { status: "down", components: {} },
    metadata: async () =>
      metadata(run?.catalog ?? (await loadCatalog(options)), run?.container.generations.serving?.plan),
  };
  return app;
}
