import type { BeanSpec } from "../definition.js";
import type { BeanLookup } from "../needs.js";
import { chooseBeans, topicOf } from "./choose-beans.js";
import type { Decisions, Recipe } from "./plan.js";
import type { SettingsDraft } from "./settings-draft.js";
import { topics } from "./topics.js";

/** A need that no bean, or more than one, answers. */
export interface UnmetNeed {
  readonly lookup: BeanLookup;
  /** The bean that has the need. */
  readonly holder?: string;
  readonly isLive?: boolean;
}

/** Resolves a bean's needs. Those that cannot be met are added to `unmet`. */
export function writeRecipe(bean: BeanSpec, decisions: Decisions, settings: SettingsDraft, unmet: UnmetNeed[]): Recipe {
  const dependencies = new Set<string>();
  const inputs: unknown[] = [];
  const asked: string[] = [];
  for (const [, need] of bean.needs) {
    if (need.kind === "app") continue;
    const isLive = need.kind === "live";
    const lookup = isLive ? need.target : need;
    if (lookup.kind === "settings") {
      const topic = topics.settings(lookup.settings);
      const { value } = settings.get(lookup.settings);
      asked.push(isLive ? topics.validity(topic) : topic);
      if (!isLive) inputs.push(value);
      continue;
    }
    const names = chooseBeans(decisions, lookup, isLive ? undefined : bean.name);
    asked.push(topicOf(lookup));
    if (!names) unmet.push({ lookup, holder: bean.name, isLive });
    if (!names || isLive) continue;
    inputs.push(JSON.stringify(names));
    for (const name of names) dependencies.add(name);
  }
  return {
    bean,
    dependencies: [...dependencies],
    inputs,
    topics: [...asked, ...[...dependencies].map(topics.instance)],
  };
}

export function sameRecipe(a: Recipe, b: Recipe): boolean {
  return a.bean === b.bean && a.inputs.every((input, at) => Object.is(input, b.inputs[at]));
}
