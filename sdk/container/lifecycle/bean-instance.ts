import { ConfwireError, messageOf } from "../../confwire-error.js";
import type { PropertySnapshot } from "../../properties/property-reader.js";
import type { BeanContext, Health } from "../bean.js";
import { type BeanSpec, invalidDefinition } from "../definition.js";
import { type Deferred, deferred } from "./deferred.js";
import type { Busy, Supervisor } from "./supervisor.js";
import { isThenable, tooSlow, within } from "./within.js";

type Hook = () => unknown;

/** A `create` or start hook that has not ended. */
interface Pending {
  /** Resolves once it has ended, or nobody should wait for it any longer. */
  readonly over: Deferred;
  readonly timers: NodeJS.Timeout[];
}

/**
 * One object that a bean's `create` made, from creation to disposal. It is disposed of when its last hold is released.
 * The holds are: the generations that have it (one for all), each dependent, and a hook of its own that is pending.
 */
export class BeanInstance implements Busy {
  readonly bean: BeanSpec;
  readonly dependencies: readonly BeanInstance[];
  /** The number of the first generation that has it. */
  readonly born: number;
  /** Those that it was made from. Its errors may quote their secrets long after they have changed. */
  readonly properties: PropertySnapshot;
  readonly healthChecks: (() => Health | PromiseLike<Health>)[] = [];
  value: unknown;
  readonly #supervisor: Supervisor;
  readonly #starts: Hook[] = [];
  readonly #stops: Hook[] = [];
  readonly #cleanups: Hook[] = [];
  #stopsOfCreate: number | undefined;
  #holds = 1;
  #holdsDependencies = false;
  #pending: Pending | undefined;
  /** Also true after `#pending` was given up on. */
  #inHook = false;
  #running = false;
  #stopping: Promise<void> | undefined;
  #cleaning: Promise<void> | undefined;
  #abandoned = false;
  #controller: AbortController | undefined;

  constructor(parts: Pick<BeanInstance, "bean" | "dependencies" | "born" | "properties">, supervisor: Supervisor) {
    this.bean = parts.bean;
    this.dependencies = parts.dependencies;
    this.born = parts.born;
    this.properties = parts.properties;
    this.#supervisor = supervisor;
  }

  /** Resolves once no `create` or start hook is worth waiting for. */
  get idle(): Promise<void> | undefined {
    return this.#pending?.over.promise;
  }

  async create(needs: Record<string, unknown>): Promise<void> {
    this.#holdsDependencies = true;
    for (const dependency of this.dependencies) dependency.#holds++;
    try {
      this.value = await this.#attend(() => this.bean.create(needs, this.#context()));
    } catch (error) {
      throw this.#failure("CREATE_FAILED", "be created", error);
    }
  }

  async start(): Promise<void> {
    this.#stopping = undefined;
    // Stop hooks that an earlier start added have run, and this start adds its own.
    this.#stopsOfCreate ??= this.#stops.length;
    this.#stops.splice(this.#stopsOfCreate);
    this.#running = this.#starts.length === 0;
    if (this.#running) return;
    try {
      await this.#attend(async () => {
        for (const hook of this.#starts) {
          if (this.#abandoned) throw new Error("an earlier start was given up on");
          await hook();
          this.#running = true;
        }
      });
    } catch (error) {
      throw this.#failure("START_FAILED", "start", error);
    }
  }

  /** Runs the stop hooks, if it was started. One that is still starting is stopped when it has. Never rejects. */
  stop(): Promise<void> | undefined {
    if (this.#running && !this.#inHook) {
      this.#running = false;
      if (this.#stops.length > 0) this.#stopping = this.#runAll([...this.#stops], "A stop hook");
    }
    return this.#stopping;
  }

  /** It will never serve. A hook that is pending may keep its dependencies until `drainTimeout`. */
  abandon(): void {
    if (this.#abandoned) return;
    this.#abandoned = true;
    const pending = this.#pending;
    pending?.timers.push(setTimeout(() => this.#giveUp(pending), this.#supervisor.drainTimeout));
    this.#controller?.abort();
  }

  detach(): void {
    this.abandon();
    for (const timer of this.#pending?.timers ?? []) timer.unref();
    this.#pending?.over.resolve();
    this.#supervisor.track(this.#releaseDependencies());
  }

  /** Resolves once all that this lets go of has been disposed of. Never rejects. */
  async release(): Promise<void> {
    if (--this.#holds > 0) return;
    // Always a turn later, so that a chain of any length is released without recursion.
    await (this.#cleanups.length > 0 || this.#cleaning ? this.#cleanUp() : undefined);
    if (this.dependencies.length > 0) await this.#releaseDependencies();
  }

  async #releaseDependencies(): Promise<void> {
    if (!this.#holdsDependencies) return;
    this.#holdsDependencies = false;
    await Promise.all(this.dependencies.map((dependency) => dependency.release()));
  }

  /** Runs `create` or the start hooks, holding the bean meanwhile, and sees to what they leave if they end too late. */
  #attend(hook: Hook): unknown {
    const result = hook();
    if (!isThenable(result)) return result;
    const { createTimeout, busy } = this.#supervisor;
    const outcome = deferred<unknown>();
    const pending: Pending = { over: deferred(), timers: [] };
    const timeOut = (): void => {
      this.abandon();
      this.#giveUp(pending);
      outcome.reject(tooSlow(createTimeout));
    };
    pending.timers.push(setTimeout(timeOut, createTimeout));
    this.#pending = pending;
    this.#inHook = true;
    this.#holds++;
    busy.add(this);
    const end = async (): Promise<void> => {
      this.#inHook = false;
      this.#stopWatching(pending);
      if (this.#abandoned) await this.stop();
      if (this.#pending === pending) this.#giveUp(pending);
      else if (this.#holds === 0) await this.#cleanUp();
    };
    const ending = (settle: (value: unknown) => void) => (value: unknown) => {
      this.#supervisor.track(end());
      settle(value);
    };
    Promise.resolve(result).then(ending(outcome.resolve), ending(outcome.reject));
    return outcome.promise;
  }

  /** Stops waiting for a hook, whether or not it has ended. */
  #giveUp(pending: Pending): void {
    this.#stopWatching(pending);
    this.#pending = undefined;
    pending.over.resolve();
    this.#supervisor.track(this.release());
  }

  #stopWatching({ timers }: Pending): void {
    for (const timer of timers) clearTimeout(timer);
    this.#supervisor.busy.delete(this);
  }

  /** Joins a run that is under way, so that cleanups never overlap. */
  #cleanUp(): Promise<void> {
    const run = (): Promise<void> => this.#runAll(this.#cleanups, "A cleanup");
    this.#cleaning = this.#cleaning ? this.#cleaning.then(run) : run();
    return this.#cleaning;
  }

  /** Empties the list, last in, first out. */
  async #runAll(hooks: Hook[], what: string): Promise<void> {
    const { hookTimeout, log } = this.#supervisor;
    for (let hook = hooks.pop(); hook; hook = hooks.pop()) {
      try {
        await within(hookTimeout, hook);
      } catch (error) {
        const { name } = this.bean;
        log.error({ bean: name }, this.properties.redact(`${what} of the bean "${name}" failed: ${messageOf(error)}`));
      }
    }
  }

  #context(): BeanContext {
    const signal = (): AbortSignal => {
      this.#controller ??= new AbortController();
      if (this.#abandoned) this.#controller.abort();
      return this.#controller.signal;
    };
    const checked = <H>(call: string, hook: H): H => {
      if (typeof hook === "function") return hook;
      throw invalidDefinition(`${call} was not given a function.`, `Write ${call}(() => …).`);
    };
    return {
      get signal() {
        return signal();
      },
      onDispose: (cleanup) => {
        this.#cleanups.push(checked("onDispose", cleanup));
        if (this.#holds === 0 && !this.#inHook) this.#supervisor.track(Promise.resolve().then(() => this.#cleanUp()));
      },
      onStart: (hook) => void this.#starts.push(checked("onStart", hook)),
      onStop: (hook) => void this.#stops.push(checked("onStop", hook)),
      onHealthCheck: (check) => void this.healthChecks.push(checked("onHealthCheck", check)),
    };
  }

  #failure(code: "CREATE_FAILED" | "START_FAILED", verb: string, cause: unknown): ConfwireError {
    const { name } = this.bean;
    const known = cause instanceof ConfwireError ? cause : undefined;
    return new ConfwireError(code, `The bean "${name}" could not ${verb}: ${known?.description ?? messageOf(cause)}`, {
      action:
        known?.action ??
        "Check its settings, and that what it connects to is up. If it is only slow, raise createTimeout.",
      bean: name,
      cause,
    });
  }
}
