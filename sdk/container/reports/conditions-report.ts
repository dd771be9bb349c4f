import type { Verdict } from "../../conditions/condition.js";
import type { Catalog } from "../catalog.js";
import { compareSlots } from "../planning/layout.js";
import type { Outcome, Plan } from "../planning/plan.js";

export interface ConditionMessage {
  readonly condition: string;
  readonly message: string;
}

/** By the name of the bean or configuration. What is inside a configuration that did not match is left out. */
export interface ConditionsReport {
  readonly positiveMatches: Readonly<Record<string, readonly ConditionMessage[]>>;
  readonly negativeMatches: Readonly<
    Record<string, { readonly notMatched: readonly ConditionMessage[]; readonly matched: readonly ConditionMessage[] }>
  >;
  readonly exclusions: readonly string[];
  /** Active beans and configurations that have no condition of their own. */
  readonly unconditional: readonly string[];
}

export function conditionsReport({ skippedModules }: Catalog, plan: Plan): ConditionsReport {
  const shown = (verdicts: readonly Verdict[], matched: boolean): ConditionMessage[] =>
    verdicts.flatMap((verdict) =>
      verdict.matched === matched
        ? { condition: verdict.condition, message: plan.properties.redact(verdict.message) }
        : [],
    );
  const named = [...byName(plan)];
  const active = named.filter(([, { state }]) => state === "active");
  const conditional = active.filter(([, { verdicts }]) => verdicts.length > 0);
  const unmatched = named.filter(([, { state }]) => state === "unmatched");
  const skipped = skippedModules.map(({ module, missing }) => {
    const notMatched = missing.map((name) => ({
      condition: `onPackage(${name})`,
      message: `${name} is not installed`,
    }));
    return [module, { notMatched, matched: [] }] as const;
  });
  return {
    positiveMatches: Object.fromEntries(conditional.map(([name, { verdicts }]) => [name, shown(verdicts, true)])),
    negativeMatches: Object.fromEntries<ConditionsReport["negativeMatches"][string]>([
      ...unmatched.map(
        ([name, { verdicts }]) =>
          [name, { notMatched: shown(verdicts, false), matched: shown(verdicts, true) }] as const,
      ),
      ...skipped,
    ]),
    exclusions: [...plan.layout.exclusions],
    unconditional: active.flatMap(([name, { verdicts }]) => (verdicts.length === 0 ? name : [])),
  };
}

/** For each name in the report that has conditions, the properties and prefixes that they read. */
export function testedProperties(plan: Plan): Map<string, string[]> {
  const tested = new Map<string, string[]>();
  for (const [name, { reads }] of byName(plan)) {
    if (reads) tested.set(name, [...new Set([...reads.names.values(), ...reads.prefixes.values()])]);
  }
  return tested;
}

/** One outcome for each definition. Of several definitions with one name, the later ones are numbered. */
function byName({ outcomes }: Plan): Map<string, Outcome> {
  const bySpec = new Map<unknown, Outcome>();
  for (const outcome of outcomes.values().sort((a, b) => compareSlots(a.slot, b.slot))) {
    const { spec } = outcome.slot;
    if ("when" in spec && outcome.state !== "repeated") bySpec.set(spec, outcome);
  }
  const named = new Map<string, Outcome>();
  for (const outcome of bySpec.values()) {
    let { name } = outcome.slot.spec;
    for (let number = 2; named.has(name); number++) name = `${outcome.slot.spec.name} (${number})`;
    named.set(name, outcome);
  }
  return named;
}

export function formatConditions(report: ConditionsReport): string {
  const lines = (messages: readonly ConditionMessage[], verb: string): string[] =>
    messages.map(({ condition, message }) => `  ${verb} ${condition}: ${message}`);
  const sections = {
    "Positive matches": Object.entries(report.positiveMatches).flatMap(([name, matched]) => [
      name,
      ...lines(matched, "matched"),
    ]),
    "Negative matches": Object.entries(report.negativeMatches).flatMap(([name, { notMatched, matched }]) => [
      name,
      ...lines(notMatched, "did not match"),
      ...lines(matched, "matched"),
    ]),
    Exclusions: report.exclusions,
    Unconditional: report.unconditional,
  };
  const body = Object.entries(sections).flatMap(([title, items]) => [
    `${title}:`,
    ...(items.length > 0 ? items : ["none"]).map((item) => `  ${item.replace(/\r?\n/g, "\\n")}`),
  ]);
  return ["Conditions report", ...body].join("\n");
}
