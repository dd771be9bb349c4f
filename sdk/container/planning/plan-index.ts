import { PersistentMap } from "../../properties/persistent-map.js";
import type { Reads } from "../../properties/property-reader.js";
import { ReadIndex } from "../../properties/read-index.js";
import type { Slot } from "./layout.js";
import type { Plan } from "./plan.js";

const NONE: ReadonlySet<never> = new Set();

class TopicIndex<T> {
  readonly #byTopic = new Map<string, Set<T>>();

  of(topic: string): ReadonlySet<T> {
    return this.#byTopic.get(topic) ?? NONE;
  }

  move(owner: T, from: readonly string[] = [], to: readonly string[] = []): void {
    if (from.length === to.length && from.every((topic, at) => topic === to[at])) return;
    const kept = new Set(to);
    for (const topic of from) {
      const owners = kept.has(topic) ? undefined : this.#byTopic.get(topic);
      if (owners?.delete(owner) && owners.size === 0) this.#byTopic.delete(topic);
    }
    for (const topic of kept) this.#byTopic.set(topic, (this.#byTopic.get(topic) ?? new Set<T>()).add(owner));
  }
}

/** Stands for the layout among the readers of properties. */
export const LAYOUT = Symbol("layout");

/** The latest plan, and what in it depends on what, so that planning looks only at what a change touches. */
export class PlanIndex {
  /** Slots, the topics of settings, and the layout, by the properties that they read. */
  readonly readers = new ReadIndex<Slot | string | typeof LAYOUT>();
  /** Slots, by the topics that their conditions looked at. */
  readonly conditions = new TopicIndex<Slot>();
  /** The names of beans, by the topics that their needs looked at. */
  readonly needs = new TopicIndex<string>();
  #plan: Plan | undefined;

  get plan(): Plan | undefined {
    return this.#plan;
  }

  /** It costs what differs between the two plans. */
  advance(plan: Plan): void {
    const old = this.#plan;
    this.#plan = plan;
    if (plan.layout !== old?.layout) this.readers.set(LAYOUT, plan.layout.reads);
    plan.outcomes.diff(old?.outcomes ?? PersistentMap.empty(), (_, now, before) => {
      const slot = (now ?? before)?.slot;
      if (!slot) return;
      this.conditions.move(slot, before?.topics, now?.topics);
      this.#moveReads(slot, before?.reads, now?.reads);
    });
    plan.recipes.diff(old?.recipes ?? PersistentMap.empty(), (name, now, before) => {
      this.needs.move(name, before?.topics, now?.topics);
    });
    plan.settings.diff(old?.settings ?? PersistentMap.empty(), (topic, now, before) => {
      this.#moveReads(topic, before?.reads, now?.reads);
    });
  }

  /** Most evaluations read what they read before, and a large Map slows down when one key keeps leaving and coming. */
  #moveReads(reader: Slot | string, before: Reads | undefined, now: Reads | undefined): void {
    if (!now) this.readers.delete(reader);
    else if (!before || !sameReads(before, now)) this.readers.set(reader, now);
  }
}

function sameReads(a: Reads, b: Reads): boolean {
  const sameKeys = (mine: Reads["names"], theirs: Reads["names"]): boolean =>
    mine.size === theirs.size && [...mine.keys()].every((key) => theirs.has(key));
  return a.profiles === b.profiles && sameKeys(a.names, b.names) && sameKeys(a.prefixes, b.prefixes);
}
