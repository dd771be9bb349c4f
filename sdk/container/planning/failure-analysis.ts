import { seesBeans } from "../../conditions/condition.js";
import { ConfwireError } from "../../confwire-error.js";
import type { Catalog } from "../catalog.js";
import { type BeanSpec, isAutoConfiguration, type Spec } from "../definition.js";
import type { BeanLookup } from "../needs.js";
import { activeBeans, candidatesFor, topicOf } from "./choose-beans.js";
import { compareSlots, type Slot } from "./layout.js";
import type { Decisions, Recipe } from "./plan.js";
import type { UnmetNeed } from "./write-recipe.js";

/** A path of more beans than this is shown by its end. */
const LONGEST_PATH = 12;

/** One error that tells all of these, under the first one's code. */
export function combine(errors: readonly unknown[]): unknown {
  const [first] = errors;
  if (errors.length === 1 || !(first instanceof ConfwireError)) return first;
  const known = errors.filter((error) => error instanceof ConfwireError);
  return new ConfwireError(first.code, [...new Set(known.map(({ description }) => description))].join("\n"), {
    action: [...new Set(known.flatMap(({ action }) => action ?? []))].join(" "),
    bean: first.bean,
    cause: first.cause,
  });
}

export function duplicateError(name: string, slots: readonly Slot[]): ConfwireError {
  const places = slots.map(({ parent }) => (parent ? `one in ${parent.spec.name}` : "one in the app's beans"));
  return new ConfwireError(
    "DUPLICATE_BEAN",
    `${slots.length} active beans are named "${name}": ${places.join(", ")}.`,
    {
      action: `Rename all but one, or give the later ones onMissingBean("${name}").`,
      bean: name,
    },
  );
}

/** Says which beans lead to each need, and why no bean, or more than one, answers it. */
export function unmetErrors(
  needs: readonly UnmetNeed[],
  catalog: Catalog,
  decisions: Decisions,
  recipes: readonly Recipe[] = [],
): ConfwireError[] {
  const dependentOf = new Map<string, string>();
  for (const { bean, dependencies } of recipes) {
    for (const name of dependencies) {
      const known = dependentOf.get(name);
      if (known === undefined || bean.name < known) dependentOf.set(name, bean.name);
    }
  }
  return needs.map(({ lookup, holder, isLive }) => {
    const path = new Set<string>();
    for (let name = holder; name !== undefined && !path.has(name); name = dependentOf.get(name)) path.add(name);
    const steps = [...path].slice(0, LONGEST_PATH).reverse();
    const lead = holder ? `${path.size > LONGEST_PATH ? "… → " : ""}${[...steps, lookup.token].join(" → ")}: ` : "";
    const rivals = candidatesFor(decisions, lookup, isLive ? undefined : holder);
    if (rivals.length > 1) return ambiguousError(lead, lookup, rivals, holder);
    const what = lookup.kind === "named" ? `no bean named "${lookup.name}"` : "no bean";
    const reasons = ruledOut(lookup, catalog, decisions).map((reason) => `\n  ${reason}`);
    return new ConfwireError("NO_SUCH_BEAN", `${lead}${what} provides ${lookup.token}${reasons.join("")}`, {
      action: `Define a bean that provides ${lookup.token}${reasons.length > 0 ? ", or change what rules a candidate out" : ""}.`,
      bean: holder,
    });
  });
}

function ambiguousError(lead: string, { token }: BeanLookup, rivals: BeanSpec[], bean?: string): ConfwireError {
  const names = rivals.map(({ name, primary }) => (primary ? `${name} (primary)` : name)).join(", ");
  const isFallbackEarly = rivals.slice(0, -1).some(({ when }) => when.some(seesBeans));
  const hint = isFallbackEarly ? " onMissingBean sees only the beans listed before it, so list a fallback last." : "";
  return new ConfwireError("AMBIGUOUS_BEAN", `${lead}${rivals.length} beans provide ${token}: ${names}`, {
    action: `Mark exactly one of them primary, choose one with named(…), or take them all with all(…).${hint}`,
    bean,
  });
}

/** A line for each bean that would have answered. */
function ruledOut(lookup: BeanLookup, catalog: Catalog, decisions: Decisions): string[] {
  const { layout, outcomes } = decisions;
  const fits = (spec: Slot["spec"]): boolean =>
    spec.kind === "bean" &&
    (lookup.kind === "named" ? spec.name === lookup.name : spec.provides.includes(lookup.token));
  const reasons = activeBeans(decisions, topicOf(lookup)).map(({ name }) => `${name} does not provide it`);

  const ofEntries = outcomes.values().flatMap(({ slot }) => (slot.entry ? [slot] : []));
  for (const candidate of [...layout.slots, ...ofEntries].filter(({ spec }) => fits(spec)).sort(compareSlots)) {
    let slot: Slot | undefined = candidate;
    while (slot && !outcomes.get(slot.id)) slot = slot.parent;
    const verdict = slot && outcomes.get(slot.id)?.verdicts.find(({ matched }) => !matched);
    const who = slot === candidate ? "" : ` is in ${slot?.spec.name}, which`;
    if (verdict) reasons.push(`${candidate.spec.name}${who} did not match ${verdict.condition}: ${verdict.message}`);
  }

  const placed = new Set(layout.slots.map(({ spec }) => spec));
  for (const absent of [...catalog.members.keys()].filter((spec) => isAutoConfiguration(spec) && !placed.has(spec))) {
    const why = layout.autoConfigure ? "which is excluded" : "and auto-configuration is turned off";
    const inside = new Set<Spec>([absent]);
    for (const spec of inside) {
      if (spec.kind === "configuration") for (const member of catalog.members.get(spec) ?? []) inside.add(member);
      else if (fits(spec)) reasons.push(`${spec.name} is in ${absent.name}, ${why}`);
    }
  }
  return [...new Set(reasons)];
}
