import { isDeepStrictEqual } from "node:util";
import { invalidProperties } from "../../binding/settings.js";
import { PersistentMap } from "../../properties/persistent-map.js";
import type { PropertySnapshot } from "../../properties/property-reader.js";
import type { Catalog } from "../catalog.js";
import type { BeanSpec } from "../definition.js";
import type { BeanChanges } from "../wiring.js";
import { decide } from "./decide.js";
import { Draft } from "./draft.js";
import { combine, duplicateError, unmetErrors } from "./failure-analysis.js";
import { compareSlots, layOut, type Slot } from "./layout.js";
import { orderRecipes } from "./order-recipes.js";
import type { Decisions, Plan, Recipe, Track } from "./plan.js";
import { LAYOUT, type PlanIndex } from "./plan-index.js";
import { SettingsDraft } from "./settings-draft.js";
import { topics } from "./topics.js";
import { sameRecipe, type UnmetNeed, writeRecipe } from "./write-recipe.js";

export interface PlannedChange extends BeanChanges {
  readonly plan: Plan;
  readonly changedKeys: readonly string[];
  /** The beans to create, each after those that it needs. */
  readonly build: readonly Recipe[];
}

export interface Request {
  readonly properties: PropertySnapshot;
  /** The names of the properties that differ from the latest plan's. */
  readonly changedKeys: readonly string[];
  /** Beans to rebuild even if nothing about them changed. */
  readonly broken?: readonly string[];
  readonly track?: Track;
}

/**
 * The plan for other properties, and how it differs from the index's. It changes nothing, costs what the change
 * touches, and throws when the properties cannot be wired.
 */
export function planChange(catalog: Catalog, index: PlanIndex, request: Request): PlannedChange {
  const { properties, changedKeys, broken = [], track = () => properties.track() } = request;
  const old = index.plan;
  const readers = index.readers.readersOf(changedKeys, profilesDiffer(old?.properties, properties));
  if (old && readers.size === 0 && broken.length === 0) {
    return {
      plan: planOf(old, properties, old.recipes, old.settings),
      changedKeys,
      build: [],
      added: [],
      replaced: [],
      removed: [],
    };
  }

  const layout = old && !readers.has(LAYOUT) ? old.layout : layOut(catalog, track);
  const stale: Slot[] = [];
  for (const reader of readers) if (typeof reader === "object") stale.push(reader);
  let decisions: Decisions | undefined = layout === old?.layout && stale.length === 0 ? old : undefined;
  if (!decisions) {
    const decided = decide({ catalog, index, layout, stale, track });
    if (decided.failures.length > 0) throw combine(decided.failures);
    decisions = decided;
  }

  const settings = new SettingsDraft(old?.settings ?? PersistentMap.empty(), track);
  const changedTopics: string[] = [];
  for (const reader of readers) if (typeof reader === "string") changedTopics.push(...settings.refresh(reader));
  const suspects = new Set<string>();
  decisions.active.diff(old?.active ?? PersistentMap.empty(), (topic, now, before) => {
    changedTopics.push(topic);
    const spec = (now ?? before)?.[0]?.spec;
    if (spec && topic === topics.name(spec.name)) suspects.add(spec.name);
  });
  for (const topic of changedTopics) for (const name of index.needs.of(topic)) suspects.add(name);

  const recipes = new Draft(old?.recipes ?? PersistentMap.empty<Recipe>());
  const changed = rewriteRecipes(inOrder(suspects, decisions), { catalog, decisions, recipes, settings });
  for (const name of broken) changed.add(name);
  // The loop also visits what it adds, and so reaches every dependent at any distance.
  for (const name of changed) for (const dependent of index.needs.of(topics.instance(name))) changed.add(dependent);

  const build = orderRecipes(
    inOrder(changed, decisions)
      .map((name) => recipes.get(name))
      .filter((recipe) => recipe !== undefined),
  );
  const built = build.map(({ bean }) => bean.name);
  return {
    plan: planOf(decisions, properties, recipes.finish(), settings.finish()),
    changedKeys,
    build,
    added: built.filter((name) => !old?.recipes.get(name)),
    replaced: built.filter((name) => old?.recipes.get(name)),
    removed: old
      ? inOrder(
          [...changed].filter((name) => !recipes.get(name)),
          old,
        )
      : [],
  };
}

/** Field by field: a spread followed by more fields is the slowest thing that a rewire would otherwise do. */
function planOf(
  { layout, outcomes, active, web }: Decisions,
  properties: PropertySnapshot,
  recipes: Plan["recipes"],
  settings: Plan["settings"],
): Plan {
  return { layout, outcomes, active, web, properties, recipes, settings };
}

export function profilesDiffer(old: PropertySnapshot | undefined, { profiles }: PropertySnapshot): boolean {
  return old?.profiles !== profiles && !isDeepStrictEqual(old?.profiles, profiles);
}

/** The names of beans, as they were considered. Inactive ones come first. */
export function inOrder(names: Iterable<string>, { active }: Decisions): string[] {
  const listed = [...names];
  if (listed.length < 2) return listed;
  const placed = listed.map((name) => ({ name, slot: active.get(topics.name(name))?.[0] }));
  placed.sort((a, b) => (a.slot && b.slot ? compareSlots(a.slot, b.slot) : (a.slot ? 1 : 0) - (b.slot ? 1 : 0)));
  return placed.map(({ name }) => name);
}

interface Drafts {
  readonly catalog: Catalog;
  readonly decisions: Decisions;
  readonly recipes: Draft<Recipe>;
  readonly settings: SettingsDraft;
}

/** Gives the names of those that came, went or differ. Throws one error for all that is wrong with any of them. */
function rewriteRecipes(names: readonly string[], { catalog, decisions, recipes, settings }: Drafts): Set<string> {
  const changed = new Set<string>();
  const errors: unknown[] = [];
  const unmet: UnmetNeed[] = [];
  const invalid: BeanSpec[] = [];
  for (const name of names) {
    const slots: readonly Slot[] = decisions.active.get(topics.name(name)) ?? [];
    if (slots.length > 1) errors.push(duplicateError(name, slots));
    const bean = slots[0]?.spec as BeanSpec | undefined;
    const [before, now] = [recipes.get(name), bean && writeRecipe(bean, decisions, settings, unmet)];
    if (bean && settings.problemsOf(bean).length > 0) invalid.push(bean);
    if (before && now && sameRecipe(before, now)) continue;
    if (before?.bean !== now?.bean) {
      if (before) settings.count(before.bean, -1);
      if (now) settings.count(now.bean, 1);
    }
    recipes.set(name, now);
    changed.add(name);
  }
  if (errors.length > 0) throw combine(errors);
  const problems = invalid.flatMap((bean) => settings.problemsOf(bean));
  if (problems.length > 0) errors.push(invalidProperties(problems, invalid[0]?.name));
  if (unmet.length > 0) errors.push(...unmetErrors(unmet, catalog, decisions, recipes.finish().values()));
  if (errors.length > 0) throw combine(errors);
  return changed;
}
