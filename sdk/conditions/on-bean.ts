import { type AnyToken, isToken } from "../container/token.js";
import {
  type Condition,
  type ConsideredBeans,
  type Decision,
  defineCondition,
  malformed,
  refuseSecond,
} from "./condition.js";

/** Looks for a bean by its name, or for any that provides a token. */
export function searchBeans(beans: ConsideredBeans, wanted: AnyToken | string): Decision {
  if (typeof wanted === "string") {
    const matched = beans.has(wanted);
    return { matched, message: `found ${matched ? "a" : "no"} bean named ${wanted}` };
  }
  const names = beans.providing(wanted.id).map(({ name }) => name);
  if (names.length === 0) return { matched: false, message: `found no bean that provides ${wanted.id}` };
  return { matched: true, message: `${wanted.id} is provided by ${names.join(", ")}` };
}

export function beanLabel(call: string, wanted: AnyToken | string): string {
  if (isToken(wanted)) return `${call}(${wanted.id})`;
  if (typeof wanted === "string" && wanted !== "") return `${call}(${JSON.stringify(wanted)})`;
  throw malformed(`${call} needs a token or a bean's name.`, `${call}(Cache) or ${call}("redisCache")`);
}

/** Matches when a bean considered before this one provides the token, or has the name. */
export function onBean(wanted: AnyToken | string): Condition {
  refuseSecond("onBean", arguments);
  return defineCondition(beanLabel("onBean", wanted), ({ beans }) => searchBeans(beans, wanted), { seesBeans: true });
}

/** Matches when no bean considered before this one provides the token, or has the name. */
export function onMissingBean(wanted: AnyToken | string): Condition {
  refuseSecond("onMissingBean", arguments);
  return defineCondition(
    beanLabel("onMissingBean", wanted),
    ({ beans }) => {
      const { matched, message } = searchBeans(beans, wanted);
      return { matched: !matched, message };
    },
    { seesBeans: true },
  );
}

/** Matches when, of the beans considered before this one, exactly one provides the token or is its primary. */
export function onSingleCandidate(token: AnyToken): Condition {
  if (!isToken(token)) throw malformed("onSingleCandidate needs a token.", "onSingleCandidate(Cache)");
  return defineCondition(
    beanLabel("onSingleCandidate", token),
    ({ beans }) => {
      const candidates = beans.providing(token.id);
      const found = searchBeans(beans, token);
      if (candidates.length < 2) return found;
      const primaries = candidates.filter(({ primary }) => primary).map(({ name }) => name);
      const which = primaries.length > 1 ? `${primaries.join(", ")} are` : `${primaries[0] ?? "none"} is`;
      return { matched: primaries.length === 1, message: `${found.message}, of which ${which} primary` };
    },
    { seesBeans: true },
  );
}
