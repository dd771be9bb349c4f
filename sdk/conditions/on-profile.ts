import { parseProfileExpression } from "../properties/profile-expression.js";
import { type Condition, defineCondition, malformed, refuseSecond } from "./condition.js";

/** Matches when the profiles in effect satisfy an expression such as `dev` or `(dev | qa) & !eu`. */
export function onProfile(expression: string): Condition {
  refuseSecond("onProfile", arguments);
  if (typeof expression !== "string") throw malformed("onProfile needs an expression.", 'onProfile("dev | qa")');
  if (expression.includes(",")) throw malformed("onProfile takes an expression, not a list.", 'onProfile("dev | qa")');
  const test = parseProfileExpression(expression);
  return defineCondition(`onProfile(${expression.trim()})`, ({ reader }) => {
    const { effective } = reader.profiles;
    const message = effective.length > 0 ? `the profiles are ${effective.join(", ")}` : "no profile is in effect";
    return { matched: test(effective), message };
  });
}
