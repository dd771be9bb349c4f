import { sameValue } from "../../binding/same-value.js";
import { bindSettings, invalidProperties, settingsName } from "../../binding/settings.js";
import { type Condition, evaluateCondition, type Surroundings, type Verdict } from "../../conditions/condition.js";
import { ConfwireError, messageOf } from "../../confwire-error.js";
import { type BeanSpec, type EntriesSpec, specOf } from "../definition.js";
import { type EntrySpec, newSlot, type Slot } from "./layout.js";
import type { Outcome, Track } from "./plan.js";
import { topics } from "./topics.js";

/** What one slot's decision may look at. */
export interface Situation {
  readonly track: Track;
  readonly root: string;
  /** The active slots of a topic that come before the slot. */
  earlier(topic: string, slot: Slot): readonly Slot[];
  isWeb(): boolean;
}

/** The topics that a slot answers to while it is active. */
export function topicsOf({ spec }: Slot): string[] {
  if (spec.kind === "bean") return [topics.name(spec.name), ...spec.provides.map(topics.token)];
  return spec.kind === "entry" ? [] : [topics.configuration(spec.name)];
}

/** `previous` lets entries that did not change keep their slots and definitions. */
export function decideSlot(slot: Slot, previous: Outcome | undefined, situation: Situation): Outcome {
  const { spec } = slot;
  const asked: string[] = [];
  const earlier = (topic: string): readonly Slot[] => {
    asked.push(topic);
    return situation.earlier(topic, slot);
  };
  const plain: Outcome = { slot, state: "active", verdicts: [], reads: undefined, topics: asked, children: [] };
  if (slot.repeated && earlier(topicsOf(slot)[0] ?? "").some((other) => other.spec === spec)) {
    return { ...plain, state: "repeated" };
  }
  if (spec.kind === "entries") return { ...plain, ...listEntries(slot, spec, previous, situation) };
  if (spec.kind === "entry") return { ...plain, ...defineEntry(slot, spec, previous, situation) };
  if (spec.when.length === 0) return { ...plain, children: slot.children };

  const { reader, reads } = situation.track();
  const verdicts = verdictsOf(spec.when, slot, {
    reader,
    root: situation.root,
    beans: {
      providing: (id) => earlier(topics.token(id)).map((other) => other.spec as BeanSpec),
      has: (name) => earlier(topics.name(name)).length > 0,
    },
    get web() {
      asked.push(topics.web);
      return situation.isWeb();
    },
  });
  return verdicts.every(({ matched }) => matched)
    ? { ...plain, verdicts, reads, children: slot.children }
    : { ...plain, verdicts, reads, state: "unmatched" };
}

function verdictsOf(conditions: readonly Condition[], { spec }: Slot, surroundings: Surroundings): Verdict[] {
  const verdicts: Verdict[] = [];
  try {
    for (const condition of conditions) {
      const verdict = evaluateCondition(condition, surroundings);
      verdicts.push(verdict);
      if (!verdict.matched) break;
    }
    return verdicts;
  } catch (error) {
    if (!(error instanceof ConfwireError)) throw error;
    const { code, description, action, cause } = error;
    throw new ConfwireError(code, `A condition of the ${spec.kind} "${spec.name}" has no verdict: ${description}`, {
      action,
      bean: spec.name,
      cause,
    });
  }
}

type Expansion = Pick<Outcome, "reads" | "children" | "value">;

function listEntries(slot: Slot, map: EntriesSpec, previous: Outcome | undefined, { track }: Situation): Expansion {
  const { reader, reads } = track();
  const known = new Map(previous?.children.map((child) => [child.entry?.key, child]));
  const children = map.entries(reader).map(({ key, settings }) => {
    const spec: EntrySpec = { kind: "entry", name: `${map.name} for "${key}"`, map, settings };
    const old = known.get(key);
    if (old?.spec.kind === "entry" && settingsName(old.spec.settings) === settingsName(settings)) return old;
    return newSlot({ spec, parent: slot, index: slot.index, entry: { key, number: 0 }, children: [] });
  });
  return { reads, children };
}

function defineEntry(slot: Slot, spec: EntrySpec, previous: Outcome | undefined, { track }: Situation): Expansion {
  const { reader, reads } = track();
  const { value, problems } = bindSettings(spec.settings, reader);
  if (problems) throw invalidProperties(problems);
  const same = previous && sameValue(previous.value, value) ? previous : undefined;
  if (same?.slot === slot) return { reads, value: same.value, children: same.children };
  const key = slot.entry?.key ?? "";
  const beans = same?.children.map((child) => child.spec) ?? beansOf(spec, key, value);
  const children = beans.map((bean, at) =>
    newSlot({ spec: bean, parent: slot, index: slot.index, entry: { key, number: at + 1 }, children: [] }),
  );
  return { reads, value, children };
}

function beansOf({ name, map }: EntrySpec, key: string, settings: unknown): BeanSpec[] {
  try {
    const specs = [map.define(key, settings)].flat().map(specOf);
    if (specs.every((spec) => spec?.kind === "bean")) return specs;
    throw new Error("it did not give a bean");
  } catch (error) {
    throw new ConfwireError("INVALID_DEFINITION", `${name} failed: ${messageOf(error)}`, {
      action: "Make its function return a bean, or a list of beans, for this entry.",
      cause: error,
    });
  }
}
