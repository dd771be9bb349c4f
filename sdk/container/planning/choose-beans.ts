import type { BeanSpec } from "../definition.js";
import type { BeanLookup } from "../needs.js";
import type { Decisions } from "./plan.js";
import { topics } from "./topics.js";

export function activeBeans({ active }: Decisions, topic: string): BeanSpec[] {
  return (active.get(topic) ?? []).map(({ spec }) => spec as BeanSpec);
}

export function topicOf(lookup: BeanLookup): string {
  return lookup.kind === "named" ? topics.name(lookup.name) : topics.token(lookup.token);
}

/**
 * The active beans that could answer a need. As in Spring, a bean that needs its own token is given the others, which
 * is how a decorator or a composite is written.
 */
export function candidatesFor(decisions: Decisions, lookup: BeanLookup, holder?: string): BeanSpec[] {
  const beans = activeBeans(decisions, topicOf(lookup));
  if (lookup.kind === "named") return beans.filter(({ provides }) => provides.includes(lookup.token));
  const others = beans.filter(({ name }) => name !== holder);
  return lookup.kind === "one" && others.length === 0 ? beans : others;
}

/** The names of the beans that a need gives; undefined when it is missing or ambiguous. */
export function chooseBeans(decisions: Decisions, lookup: BeanLookup, holder?: string): string[] | undefined {
  const candidates = candidatesFor(decisions, lookup, holder);
  if (lookup.kind === "all") {
    return candidates.sort((a, b) => (a.order === b.order ? 0 : a.order - b.order)).map(({ name }) => name);
  }
  if (lookup.kind === "optional" && candidates.length === 0) return [];
  const chosen = candidates.length > 1 ? candidates.filter(({ primary }) => primary) : candidates;
  return chosen.length === 1 ? chosen.map(({ name }) => name) : undefined;
}
