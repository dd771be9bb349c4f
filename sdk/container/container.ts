import { parseSwitch } from "../binding/scalars.js";
import type { ConfwireError } from "../confwire-error.js";
import type { PropertySnapshot, Reads } from "../properties/property-reader.js";
import type { App } from "./app-interface.js";
import type { AppListeners } from "./app-listeners.js";
import type { AppLog } from "./app-log.js";
import type { Catalog } from "./catalog.js";
import { Drain } from "./lifecycle/drain.js";
import type { Generation } from "./lifecycle/generation.js";
import { Generations, notRunning } from "./lifecycle/generations.js";
import { type Rewire, RewireQueue, type RewireSteps } from "./lifecycle/rewire-queue.js";
import { Supervisor } from "./lifecycle/supervisor.js";
import { type Machinery, Transition } from "./lifecycle/transition.js";
import type { Plan, Track } from "./planning/plan.js";
import { type PlannedChange, planChange, profilesDiffer } from "./planning/plan-change.js";
import { PlanIndex } from "./planning/plan-index.js";
import { redactError, redactorOf } from "./redaction.js";
import { recipesInOrder } from "./reports/beans-report.js";
import { conditionsReport, formatConditions, testedProperties } from "./reports/conditions-report.js";
import { type HealthReport, healthReport } from "./reports/health-report.js";
import type { Preview, Wiring } from "./wiring.js";

export interface ContainerParts {
  readonly app: App;
  readonly catalog: Catalog;
  readonly limits: { readonly createTimeout: number; readonly drainTimeout: number };
  readonly listeners: AppListeners;
  readonly log: AppLog;
}

type OutcomeListener = Parameters<Wiring["onOutcome"]>[0];

/** Takes one app from generation to generation, and tells of it. */
export class Container implements Wiring {
  readonly generations: Generations;
  readonly #parts: ContainerParts;
  readonly #machinery: Machinery;
  readonly #index = new PlanIndex();
  readonly #queue = new RewireQueue({
    plan: (rewire) => this.#plan(rewire),
    reject: (rewire, error) => this.#reject(rewire, error),
  });
  readonly #outcomeListeners: OutcomeListener[] = [];
  /** The last to be swapped in. */
  #current: Generation | undefined;
  #attempts = 0;
  /** The last that were offered, applied or not. */
  #offered: PropertySnapshot | undefined;
  /** The conditions report as last logged, while `debug` is on. */
  #logged: string | undefined;

  constructor(parts: ContainerParts) {
    const supervisor = new Supervisor(parts.limits, parts.log);
    const drain = new Drain(supervisor);
    const lineage = { catalog: parts.catalog, unplannedReads: new Map<string, Reads>() };
    this.#parts = parts;
    this.generations = new Generations(parts.app, drain);
    this.#machinery = { lineage, supervisor, drain, generations: this.generations, broken: new Map() };
  }

  rewire(properties: PropertySnapshot): Promise<void> {
    if (this.generations.state !== "open") return Promise.reject(notRunning(this.#parts.app.name, "has stopped"));
    this.#offered = properties;
    return this.#queue.add({ properties });
  }

  onOutcome(listener: OutcomeListener): void {
    this.#outcomeListeners.push(listener);
  }

  async preview(properties: PropertySnapshot): Promise<Preview> {
    const read = [...this.#machinery.lineage.unplannedReads.values()];
    const track: Track = () => {
      const tracked = properties.track();
      read.push(tracked.reads);
      return tracked;
    };
    const { plan } = this.#index;
    const reads = { [Symbol.iterator]: () => [...read, ...(plan ? readsOf(plan) : [])].values() };
    try {
      const { added, replaced, removed } = this.#planChange(properties, track);
      return { added, replaced, removed, error: undefined, reads };
    } catch (error) {
      return { added: [], replaced: [], removed: [], error: this.#redacted(error, properties), reads };
    }
  }

  tested(): ReadonlyMap<string, readonly string[]> {
    return this.#index.plan ? testedProperties(this.#index.plan) : new Map();
  }

  announce(event: "connected" | "disconnected"): void {
    this.#parts.listeners.emit(event);
  }

  /** Masks the secrets of the current properties, and of any that are or were on their way in. */
  redact(text: string): string {
    return redactorOf(this.#index.plan?.properties, this.#queue.candidate, this.#offered)(text);
  }

  async health(): Promise<HealthReport> {
    const generation = this.#current;
    if (!generation || this.generations.state !== "open") return { status: "down", components: {} };
    const { drain, broken } = this.#machinery;
    drain.pin(generation);
    try {
      return await healthReport(generation, broken);
    } finally {
      drain.unpin(generation);
    }
  }

  /** Call it once. */
  async stop(): Promise<void> {
    const { drain, supervisor } = this.#machinery;
    this.generations.state = "stopping";
    this.#queue.close(notRunning(this.#parts.app.name, "has stopped"));
    const last = this.#current;
    if (last) {
      // A pin of our own lets stop hooks use live handles.
      drain.pin(last);
      drain.leave(last);
      const instances = recipesInOrder(last.plan).flatMap(({ bean }) => last.instances.get(bean.name) ?? []);
      supervisor.track(drain.retire(instances, Infinity).stopped.then(() => drain.unpin(last)));
    }
    await supervisor.finish();
    this.generations.state = "stopped";
  }

  #changedKeys(properties: PropertySnapshot): string[] {
    return this.#index.plan ? properties.changedSince(this.#index.plan.properties) : [];
  }

  #planChange(properties: PropertySnapshot, track?: Track): PlannedChange {
    const changedKeys = this.#changedKeys(properties);
    const broken = [...this.#machinery.broken.keys()];
    return planChange(this.#parts.catalog, this.#index, { properties, changedKeys, broken, track });
  }

  #plan({ properties }: Rewire): ReturnType<RewireSteps["plan"]> {
    const change = this.#planChange(properties);
    const transition = new Transition(++this.#attempts, this.#current, change, this.#machinery);
    const swap = (): void => {
      const { plan, changedKeys, added, replaced, removed } = change;
      const old = this.#index.plan;
      this.#current = transition.generation;
      this.#index.advance(plan);
      transition.swap();
      this.#logConditions(plan, old);
      this.#tellOutcome(properties, undefined);
      const differs = changedKeys.length + replaced.length > 0 || profilesDiffer(old?.properties, properties);
      const event = { version: properties.version, changedKeys, added, replaced, removed };
      if (old && differs) this.#parts.listeners.emit("applied", event);
    };
    return { transition, swap };
  }

  #reject({ properties, retryOf }: Rewire, cause: unknown): ReturnType<RewireSteps["reject"]> {
    const error = this.#redacted(cause, properties);
    const { version } = properties;
    this.#tellOutcome(properties, error);
    if (this.#current && error.message !== retryOf?.error.message) {
      const { code, bean, description, action } = error;
      const message = `A change was rejected, and the beans stay as they were. ${description}`;
      this.#parts.log.warn({ version, code, bean, action }, message);
      this.#parts.listeners.emit("rejected", { version, changedKeys: this.#changedKeys(properties), error });
    }
    return { error, retry: this.#current !== undefined && error.code === "CREATE_FAILED" };
  }

  #tellOutcome(properties: PropertySnapshot, error: ConfwireError | undefined): void {
    for (const listener of this.#outcomeListeners) {
      try {
        listener(properties, error);
      } catch (failure) {
        this.#parts.log.error({}, `An outcome could not be reported: ${this.#redacted(failure, properties).message}`);
      }
    }
  }

  #redacted(error: unknown, candidate: PropertySnapshot): ConfwireError {
    return redactError(error, redactorOf(candidate, this.#index.plan?.properties));
  }

  #logConditions(plan: Plan, old: Plan | undefined): void {
    if (!parseSwitch(plan.properties.get("debug")?.value ?? "")) this.#logged = undefined;
    else if (this.#logged === undefined || plan.outcomes !== old?.outcomes) {
      const text = formatConditions(conditionsReport(this.#parts.catalog, plan));
      if (text !== this.#logged) this.#parts.log.report(text);
      this.#logged = text;
    }
  }
}

function readsOf({ layout, outcomes, settings }: Plan): Reads[] {
  return [layout, ...outcomes.values(), ...settings.values()].flatMap(({ reads }) => reads ?? []);
}
