import { messageOf } from "../../confwire-error.js";
import { PersistentMap } from "../../properties/persistent-map.js";
import { Draft } from "../planning/draft.js";
import type { PlannedChange } from "../planning/plan-change.js";
import { BeanInstance } from "./bean-instance.js";
import type { Drain } from "./drain.js";
import { Generation, type Lineage } from "./generation.js";
import type { Arrival, Generations } from "./generations.js";
import { inDependencyOrder } from "./in-dependency-order.js";
import type { Supervisor } from "./supervisor.js";

export interface Machinery {
  readonly lineage: Lineage;
  readonly supervisor: Supervisor;
  readonly drain: Drain;
  readonly generations: Generations;
  /** Exclusive beans that serve but could not be started again, with why. The next rewire replaces them. */
  readonly broken: Map<string, unknown>;
  /** Resolves once every exclusive bean that has left has stopped. */
  vacated?: Promise<unknown>;
}

/** One attempt to go from a generation to the next: create, start, and then swap or roll back. */
export class Transition {
  readonly generation: Generation;
  readonly #from: Generation | undefined;
  readonly #machinery: Machinery;
  readonly #incoming: BeanInstance[] = [];
  readonly #outgoing: BeanInstance[];
  /** The outgoing beans that must stop before any incoming one starts. */
  readonly #exclusive: ReadonlySet<BeanInstance>;
  readonly #arrival: Arrival;
  #rollback: Promise<void> | undefined;
  #isAbandoned = false;

  constructor(number: number, from: Generation | undefined, change: PlannedChange, machinery: Machinery) {
    const { plan, build, replaced, removed } = change;
    const instances = new Draft(from?.instances ?? PersistentMap.empty<BeanInstance>());
    const instancesNamed = (names: readonly string[]): BeanInstance[] =>
      names.map((name) => instances.get(name)).filter((instance) => instance !== undefined);
    this.#outgoing = instancesNamed([...replaced, ...removed]);
    for (const name of removed) instances.set(name, undefined);
    for (const { bean, dependencies: names } of build) {
      const dependencies = instancesNamed(names);
      const parts = { bean, dependencies, born: number, properties: plan.properties };
      const instance = new BeanInstance(parts, machinery.supervisor);
      instances.set(bean.name, instance);
      this.#incoming.push(instance);
    }
    this.#exclusive = new Set(
      this.#outgoing.filter(({ bean }) => bean.exclusive || instances.get(bean.name)?.bean.exclusive),
    );
    this.generation = new Generation(number, plan, instances.finish(), machinery.lineage);
    this.#arrival = { generation: this.generation, complete: false };
    this.#from = from;
    this.#machinery = machinery;
  }

  /** Every bean is created, and they are being started. */
  get isStarting(): boolean {
    return this.#arrival.complete;
  }

  get hasExclusiveBeans(): boolean {
    return this.#exclusive.size > 0 || this.#incoming.some(({ bean }) => bean.exclusive);
  }

  /** Creates and starts the incoming beans. Follow it with `swap` or, in any other case, `rollBack`. */
  async prepare(): Promise<void> {
    if (this.#incoming.length === 0) return;
    await this.#each(this.#incoming, "dependencies", (instance) => instance.create(this.#needsOf(instance)));
    if (this.#isAbandoned) return;
    this.#arrival.complete = true;
    if (!this.#from) this.#machinery.generations.serving = this.generation;
    if (this.hasExclusiveBeans) {
      await this.#machinery.vacated;
      await this.#each(this.#outgoing, "dependents", (old) => (this.#exclusive.has(old) ? old.stop() : undefined));
    }
    await this.#each(this.#incoming, "dependencies", (instance) => instance.start());
  }

  swap(): void {
    const { generations, drain, broken } = this.#machinery;
    generations.serving = this.generation;
    this.#arrival.generation = undefined;
    broken.clear();
    if (!this.#from) return;
    drain.leave(this.#from);
    if (this.#outgoing.length === 0) return;
    // A generation that failed in between may have been pinned while it started, and has these beans too.
    const { stopped } = drain.retire(this.#outgoing, this.generation.number - 1);
    if (this.#exclusive.size > 0)
      this.#machinery.vacated = Promise.all([this.#machinery.vacated, stopped]).then(() => {});
  }

  /** Undoes all that `prepare` has done or may still do. Never rejects. */
  rollBack(): Promise<void> {
    if (this.#isAbandoned) return this.#rollback ?? Promise.resolve();
    this.#isAbandoned = true;
    this.#rollback = this.#undo();
    this.#machinery.supervisor.track(this.#rollback);
    return this.#rollback;
  }

  async #undo(): Promise<void> {
    const { generations, drain } = this.#machinery;
    const handedOver = this.isStarting && this.hasExclusiveBeans;
    if (!this.#from) generations.serving = undefined;
    // A creation that is still under way goes on reading the settings that it was made for, but can pin nothing.
    if (this.isStarting) this.#arrival.generation = undefined;
    const isPinned = this.generation.pins > 0;
    drain.leave(this.generation);
    for (const instance of this.#incoming) instance.abandon();
    // What an exclusive bean holds is free again only once every start has ended and has been stopped.
    if (handedOver) await Promise.all(this.#incoming.flatMap(({ idle }) => idle ?? []));
    const { stopped, done } = drain.retire(this.#incoming, this.generation.number);
    await stopped;
    if (handedOver) await inDependencyOrder(this.#outgoing, "dependencies", (old) => this.#restart(old));
    if (!isPinned) await done;
  }

  async #restart(instance: BeanInstance): Promise<void> {
    const { generations, supervisor, broken } = this.#machinery;
    if (!this.#exclusive.has(instance) || generations.state !== "open") return;
    const { name } = instance.bean;
    const failed = (error: unknown): void => {
      broken.set(name, error);
      supervisor.log.error({ bean: name }, instance.properties.redact(`After a failed rewire: ${messageOf(error)}`));
    };
    const restarting = instance.start().then(() => void broken.delete(name), failed);
    // `idle` comes first when the app stops meanwhile.
    await Promise.race([
      restarting,
      instance.idle?.then(() => (generations.state === "open" ? restarting : undefined)),
    ]);
  }

  #each(...[instances, first, task]: Parameters<typeof inDependencyOrder>): Promise<void> {
    return inDependencyOrder(instances, first, (instance) => (this.#isAbandoned ? undefined : task(instance)));
  }

  #needsOf({ bean }: BeanInstance): Record<string, unknown> {
    const holder = { name: bean.name, arrival: this.#arrival };
    const { generations } = this.#machinery;
    return Object.fromEntries(
      bean.needs.map(([field, need]) => [field, generations.provide(this.generation, need, holder)]),
    );
  }
}
