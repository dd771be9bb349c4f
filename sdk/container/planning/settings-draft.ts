import { sameValue } from "../../binding/same-value.js";
import { bindSettings, type SettingProblem, type Settings } from "../../binding/settings.js";
import type { PersistentMap } from "../../properties/persistent-map.js";
import type { BeanSpec } from "../definition.js";
import { Draft } from "./draft.js";
import type { BoundSettings, Track } from "./plan.js";
import { topics } from "./topics.js";

/** A bean's settings, live ones included. */
export function settingsOf({ needs }: BeanSpec): Settings[] {
  const lookups = needs.map(([, need]) => (need.kind === "live" ? need.target : need));
  return lookups.flatMap((lookup) => (lookup.kind === "settings" ? [lookup.settings] : []));
}

/** The bound settings of the coming plan. Each is bound at most once, however many beans need it. */
export class SettingsDraft {
  readonly #bound: Draft<BoundSettings>;
  readonly #problems = new Map<string, readonly SettingProblem[]>();
  readonly #track: Track;

  constructor(base: PersistentMap<BoundSettings>, track: Track) {
    this.#bound = new Draft(base);
    this.#track = track;
  }

  /** Binds anew after a property changed, and gives the topics that this changes. */
  refresh(topic: string): string[] {
    const before = this.#bound.get(topic);
    if (!before) return [];
    const { value } = this.#bind(topic, before.settings, before);
    if (this.#problems.has(topic)) return [topic, topics.validity(topic)];
    return Object.is(value, before.value) ? [] : [topic];
  }

  get(settings: Settings): BoundSettings {
    const topic = topics.settings(settings);
    return this.#bound.get(topic) ?? this.#bind(topic, settings, undefined);
  }

  problemsOf(bean: BeanSpec): SettingProblem[] {
    if (this.#problems.size === 0) return [];
    return settingsOf(bean).flatMap((settings) => this.#problems.get(topics.settings(settings)) ?? []);
  }

  /** Counts a bean that comes (1) or goes (-1) among the users of its settings. */
  count(bean: BeanSpec, change: 1 | -1): void {
    for (const settings of settingsOf(bean)) {
      const bound = this.get(settings);
      this.#bound.set(topics.settings(settings), { ...bound, users: bound.users + change });
    }
  }

  finish(): PersistentMap<BoundSettings> {
    for (const [topic, bound] of this.#bound.edits) if (bound?.users === 0) this.#bound.set(topic, undefined);
    return this.#bound.finish();
  }

  #bind(topic: string, settings: Settings, before: BoundSettings | undefined): BoundSettings {
    const { reader, reads } = this.#track();
    const { value, problems } = bindSettings(settings, reader);
    if (problems) this.#problems.set(topic, problems);
    const kept = before && sameValue(before.value, value) ? before.value : value;
    const bound = { settings, value: kept, reads, users: before?.users ?? 0 };
    this.#bound.set(topic, bound);
    return bound;
  }
}
