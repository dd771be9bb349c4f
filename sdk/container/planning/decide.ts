import { PersistentMap } from "../../properties/persistent-map.js";
import type { Catalog } from "../catalog.js";
import type { EntriesSpec } from "../definition.js";
import { decideSlot, type Situation, topicsOf } from "./decide-slot.js";
import { Draft } from "./draft.js";
import { compareSlots, type Layout, type Slot } from "./layout.js";
import type { Decisions, Outcome, Track } from "./plan.js";
import type { PlanIndex } from "./plan-index.js";
import { SlotQueue } from "./slot-queue.js";
import { topics } from "./topics.js";

/** The id of the web starter's token. */
const REQUEST_HANDLER = "confwire.requestHandler";

export interface Question {
  readonly catalog: Catalog;
  readonly index: PlanIndex;
  readonly layout: Layout;
  /** The slots whose conditions read a property that changed. */
  readonly stale: readonly Slot[];
  readonly track: Track;
}

/** Decides the stale slots anew, and every later slot whose answer that may change. */
export function decide(question: Question): Decisions & { readonly failures: readonly unknown[] } {
  const { catalog, index, layout } = question;
  let web = catalog.web;
  const expansions = new Map<Slot, Outcome>();
  const isWeb = (): boolean => (web ??= hasRequestHandler(question, expansions));
  const pass = new Pass(question, isWeb, expansions);
  if (index.plan?.layout === layout && index.conditions.of(topics.web).size > 0) pass.assume(isWeb());
  pass.run();
  return { layout, outcomes: pass.outcomes.finish(), active: pass.active.finish(), web, failures: pass.failures };
}

/**
 * Looks ahead, so that the handler may stand anywhere. It assumes no web application, so that a handler that itself
 * depends on the answer cannot make it go round in a circle.
 */
function hasRequestHandler(question: Question, expansions: Map<Slot, Outcome>): boolean {
  const pass = new Pass(question, () => false, expansions);
  const handlers = (): readonly Slot[] => pass.active.get(topics.token(REQUEST_HANDLER)) ?? [];
  pass.assume(false);
  pass.run((next) => handlers().some((handler) => compareSlots(handler, next) < 0));
  return handlers().length > 0;
}

/** One walk, in order, over the slots that need deciding. */
class Pass {
  readonly outcomes: Draft<Outcome>;
  readonly active: Draft<readonly Slot[]>;
  /** A slot that fails counts as unmatched, so that one pass finds every invalid entry. */
  readonly failures: unknown[] = [];
  readonly #index: PlanIndex;
  /** There is no earlier plan with this layout to build on. */
  readonly #fresh: boolean;
  readonly #situation: Situation;
  /** The outcomes of entries, which depend on properties alone. Passes share them, so each entry is defined once. */
  readonly #expansions: Map<Slot, Outcome>;
  readonly #queue = new SlotQueue();
  readonly #dropped = new Set<Slot>();
  /** The lists in `active` that this pass has copied, and so may edit. */
  readonly #copied = new Map<string, Slot[]>();
  /** By map and key, the entries of the latest plan. */
  readonly #earlierEntries = new Map<EntriesSpec, Map<string | undefined, Slot>>();

  constructor(
    { catalog, index, layout, stale, track }: Question,
    isWeb: () => boolean,
    expansions: Map<Slot, Outcome>,
  ) {
    const base = index.plan?.layout === layout ? index.plan : undefined;
    this.#index = index;
    this.#expansions = expansions;
    this.#fresh = !base;
    this.outcomes = new Draft(base?.outcomes ?? PersistentMap.empty());
    this.active = new Draft(base?.active ?? PersistentMap.empty());
    const earlier = (topic: string, slot: Slot): Slot[] =>
      (this.active.get(topic) ?? []).filter((other) => compareSlots(other, slot) < 0);
    this.#situation = { track, root: catalog.root, earlier, isWeb };
    for (const slot of base ? stale : layout.roots) this.#queue.add(slot);
  }

  assume(web: boolean): void {
    if (this.#fresh || web === this.#index.plan?.web) return;
    for (const slot of this.#index.conditions.of(topics.web)) this.#queue.add(slot);
  }

  run(isDone?: (next: Slot) => boolean): void {
    for (let slot = this.#queue.take(); slot && !isDone?.(slot); slot = this.#queue.take()) {
      if (this.#dropped.has(slot)) continue;
      const before = this.outcomes.get(slot.id);
      this.#record(slot, before, this.#decide(slot, before), slot);
    }
  }

  #decide(slot: Slot, before: Outcome | undefined): Outcome | undefined {
    try {
      const outcome = this.#expansions.get(slot) ?? decideSlot(slot, before ?? this.#elsewhere(slot), this.#situation);
      if (!("when" in slot.spec) && !slot.repeated) this.#expansions.set(slot, outcome);
      return outcome;
    } catch (error) {
      this.failures.push(error);
      return undefined;
    }
  }

  /** `cursor` is the slot being decided: the slot itself, or one that it is inside. */
  #record(slot: Slot, before: Outcome | undefined, now: Outcome | undefined, cursor: Slot): void {
    this.outcomes.set(slot.id, now);
    const isActive = now?.state === "active";
    if (isActive !== (before?.state === "active")) {
      for (const topic of topicsOf(slot)) this.#setActive(topic, slot, isActive, cursor);
    }
    if (now?.children === before?.children) return;
    const [had, has] = [new Set(before?.children), new Set(now?.children)];
    for (const child of has) if (!had.has(child)) this.#queue.add(child);
    for (const child of had) {
      if (has.has(child)) continue;
      this.#dropped.add(child);
      this.#record(child, this.outcomes.get(child.id), undefined, cursor);
    }
  }

  #setActive(topic: string, slot: Slot, isActive: boolean, cursor: Slot): void {
    let slots = this.#copied.get(topic);
    if (!slots) {
      slots = [...(this.active.get(topic) ?? [])];
      this.#copied.set(topic, slots);
      for (const asker of this.#fresh ? [] : this.#index.conditions.of(topic)) {
        if (compareSlots(asker, cursor) > 0) this.#queue.add(asker);
      }
    }
    if (isActive) slots.splice(slots.findLastIndex((other) => compareSlots(other, slot) < 0) + 1, 0, slot);
    else slots.splice(slots.indexOf(slot), 1);
    this.active.set(topic, slots.length > 0 ? slots : undefined);
  }

  /** An entry that moves to another slot keeps its definitions, so that its beans are not rebuilt. */
  #elsewhere({ spec, entry }: Slot): Outcome | undefined {
    const { plan } = this.#index;
    if (spec.kind !== "entry" || !plan) return undefined;
    let byKey = this.#earlierEntries.get(spec.map);
    if (!byKey) {
      const map = plan.active.get(topics.configuration(spec.map.name))?.find((other) => other.spec === spec.map);
      const entries = (map && plan.outcomes.get(map.id)?.children) ?? [];
      byKey = new Map(entries.map((other) => [other.entry?.key, other]));
      this.#earlierEntries.set(spec.map, byKey);
    }
    const slot = byKey.get(entry?.key);
    return slot && plan.outcomes.get(slot.id);
  }
}
