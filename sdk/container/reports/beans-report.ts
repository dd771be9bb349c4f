import { describeSettings, type Settings, settingsName } from "../../binding/settings.js";
import type { BeanSpec } from "../definition.js";
import { chooseBeans } from "../planning/choose-beans.js";
import type { Plan, Recipe } from "../planning/plan.js";
import { inOrder } from "../planning/plan-change.js";
import { settingsOf } from "../planning/settings-draft.js";
import { topics } from "../planning/topics.js";

export interface BeanReport {
  readonly name: string;
  /** The ids of its tokens. */
  readonly provides: readonly string[];
  /** The names of the beans that it is given, or reaches through `live`. */
  readonly needs: readonly string[];
  /** The names of the properties that its own conditions and settings read. */
  readonly properties: readonly string[];
}

export function beansReport(plan: Plan): BeanReport[] {
  return recipesInOrder(plan).map(({ bean, dependencies }) => {
    const reached = bean.needs.flatMap(([, need]) =>
      need.kind === "live" && need.target.kind !== "settings" ? (chooseBeans(plan, need.target) ?? []) : [],
    );
    const slot = plan.active.get(topics.name(bean.name))?.[0];
    const bound = declaredSettings(plan, bean).flatMap((settings) => {
      const names = describeSettings(settings, plan.properties).map(({ name }) => name);
      return names.length > 0 ? names : [settingsName(settings)];
    });
    const tested = (slot && plan.outcomes.get(slot.id)?.reads?.names.values()) ?? [];
    return {
      name: bean.name,
      provides: [...bean.provides],
      needs: [...new Set([...dependencies, ...reached])],
      properties: [...new Set([...tested, ...bound])],
    };
  });
}

export function recipesInOrder(plan: Plan): Recipe[] {
  const names = plan.recipes.entries().map(([name]) => name);
  return inOrder(names, plan).flatMap((name) => plan.recipes.get(name) ?? []);
}

/** Those that an active bean needs, and those of the entry that it was defined for. */
export function declaredSettings(plan: Plan, bean: BeanSpec): Settings[] {
  const parent = plan.active.get(topics.name(bean.name))?.[0]?.parent?.spec;
  return [...new Set([...(parent?.kind === "entry" ? [parent.settings] : []), ...settingsOf(bean)])];
}
