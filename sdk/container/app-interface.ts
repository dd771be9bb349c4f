import type { ConfwireError } from "../confwire-error.js";
import type { Logger } from "../logger.js";
import type { Profiles } from "../properties/property.js";
import type { AutoConfigurationReferences } from "./configuration.js";
import type { Definitions } from "./definition.js";
import type { AnyNeed, ValueOf } from "./needs.js";
import type { BeanReport } from "./reports/beans-report.js";
import type { ConditionsReport } from "./reports/conditions-report.js";
import type { HealthReport } from "./reports/health-report.js";
import type { PropertyReport, SettingsReport } from "./reports/properties-report.js";
import type { BeanChanges } from "./wiring.js";

export interface AppOptions {
  /** The application whose configuration it reads. */
  readonly name: string;
  /** The user's beans and configurations, considered in this order. */
  readonly beans?: Definitions | undefined;
  /** In addition to those that are discovered. */
  readonly autoConfigurations?: Definitions | undefined;
  readonly exclude?: AutoConfigurationReferences | undefined;
  /** `false` looks in no package.json for auto-configurations, as a bundled app must. */
  readonly discovery?: boolean | undefined;
  /** Where discovery and relative resources start from. The working directory by default. */
  readonly root?: string | URL | undefined;
  /** The answer to `onWebApplication`. By default, whether some bean provides the request handler. */
  readonly web?: boolean | undefined;
  /** By default, warnings and errors go to standard error. */
  readonly logger?: Logger | undefined;
  /** For each bean's `create`, and again for its `onStart`. Milliseconds or text; "30s" by default. */
  readonly createTimeout?: number | string | undefined;
  /** How long an outgoing bean waits for pins. Milliseconds or text; "30s" by default. */
  readonly drainTimeout?: number | string | undefined;
}

/** The beans and settings of one generation. */
export interface Beans {
  get<N extends AnyNeed>(this: void, need: N): ValueOf<N>;
}

export interface Lease extends Beans {
  /** Only the first call counts. */
  release(this: void): void;
}

export interface AppliedEvent extends BeanChanges {
  readonly version: string;
  readonly changedKeys: readonly string[];
}

export interface RejectedEvent {
  readonly version: string;
  readonly changedKeys: readonly string[];
  readonly error: ConfwireError;
}

/** What the listeners of each event are given. The first generation raises none: `start()` tells how it went. */
export interface AppEvents {
  applied: [event: AppliedEvent];
  rejected: [event: RejectedEvent];
  connected: [];
  disconnected: [];
}

export interface App extends Beans {
  readonly name: string;
  /** Where a starter reports: the `logger` option or standard error, with secrets masked. It never throws. */
  readonly log: Logger;
  /** Resolves once the first generation serves. After a failure, nothing is left open and it may be called again. */
  start(): Promise<void>;
  /** Stops, drains and disposes of every bean. Afterwards nothing keeps the process alive. */
  stop(): Promise<void>;
  /** The current value, unpinned: a rewire may dispose of it at the next `await`. */
  get<N extends AnyNeed>(this: void, need: N): ValueOf<N>;
  /** Pins the current generation until `work` settles. */
  use<R>(work: (beans: Beans) => R): Promise<Awaited<R>>;
  /** Pins the current generation until `release()`. */
  lease(): Lease;
  /** Returns a function that unsubscribes. */
  on<E extends keyof AppEvents>(event: E, listener: (...event: AppEvents[E]) => unknown): () => void;
  /** The active beans, as they were considered. */
  beans(): BeanReport[];
  conditions(): ConditionsReport;
  /** Every property with its origin. Secrets are masked. */
  properties(): PropertyReport[];
  /** What each active bean's settings are bound to, and from where. Secrets are masked. */
  settings(): SettingsReport[];
  profiles(): Profiles;
  /** Runs every bean's checks afresh. An app that is not running is down. */
  health(): Promise<HealthReport>;
  /** A JSON Schema of the settings that any bean declares, active or not. The app need not be started. */
  metadata(): Promise<Record<string, unknown>>;
}
