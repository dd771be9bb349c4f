import { type Condition, defineCondition, evaluateCondition, isCondition, malformed, seesBeans } from "./condition.js";

/** Stops at the first member whose verdict is `decisive`: a later one is not read, so it may rely on an earlier one. */
function nested(call: string, members: readonly Condition[], decisive: boolean, outcome: boolean): Condition {
  if (!members.every(isCondition)) {
    throw malformed(`${call} takes conditions, each as an argument.`, `${call}(onProfile("dev"), onProperty("debug"))`);
  }
  return defineCondition(
    call,
    (surroundings) => {
      const reasons: string[] = [];
      for (const member of members) {
        const { condition, matched, message } = evaluateCondition(member, surroundings);
        const reason = `${condition} ${matched ? "matched" : "did not match"} (${message})`;
        if (matched === decisive) return { matched: outcome, message: reason };
        reasons.push(reason);
      }
      return { matched: !outcome, message: reasons.join("; ") || "it has no conditions" };
    },
    { seesBeans: members.some(seesBeans) },
  );
}

export function anyOf(...conditions: readonly Condition[]): Condition {
  return nested("anyOf", conditions, true, true);
}

export function allOf(...conditions: readonly Condition[]): Condition {
  return nested("allOf", conditions, false, false);
}

export function noneOf(...conditions: readonly Condition[]): Condition {
  return nested("noneOf", conditions, true, false);
}
