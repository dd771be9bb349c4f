import { shownValue } from "../binding/shown-value.js";
import { ConfwireError } from "../confwire-error.js";
import { redact, secretsIn } from "../properties/secrets.js";
import { type Condition, defineCondition, malformed } from "./condition.js";
import { parseExpression } from "./expression/parse-expression.js";
import { ExpressionError, typeName } from "./expression/values.js";

/** Matches when an expression in the everyday subset of SpEL is true: `${pool.size:0} > 4 and '${region}' != 'eu'`. */
export function onExpression(text: string): Condition {
  if (typeof text !== "string")
    throw malformed("onExpression needs an expression.", 'onExpression("${pool.size} > 4")');
  const labelWithout = (secrets: readonly string[]): string => {
    const shown = redact(text, secrets).trim().replace(/\s+/g, " ");
    return `onExpression(${shown.length > 300 ? `${shown.slice(0, 300)}…` : shown})`;
  };
  const label = labelWithout([]);
  const expression = explained(label, "Correct the expression.", () => parseExpression(text));

  return defineCondition(label, ({ reader }) => {
    // All are read, even those that `and` or `or` would pass over, so that a misspelt name fails at once.
    const found = expression.placeholders.map((placeholder) => ({ placeholder, ...reader.expand(placeholder) }));
    const secrets = found.flatMap(secretsIn);
    const condition = secrets.length > 0 ? labelWithout(secrets) : label;
    const errors = found.flatMap(({ error }) => error ?? []);
    if (errors.length > 0) throw new ConfwireError("INVALID_PROPERTY", `${condition}: ${errors.join("; ")}`);

    const inputs = redact(found.map((one) => `${one.placeholder} is ${shownValue(one)}`).join(", "), secrets);
    const where = inputs === "" ? "" : `, where ${inputs}`;
    const matched = explained(condition + where, "Correct the expression, or the properties that it reads.", () => {
      const result = expression.evaluate(new Map(found.map(({ placeholder, value }) => [placeholder, value])));
      if (typeof result === "boolean" || result === null) return result === true;
      throw new ExpressionError(`it gives ${typeName(result)}, not true or false`);
    });
    return { condition, matched, message: `it is ${matched}${where}` };
  });
}

function explained<T>(subject: string, action: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ExpressionError)) throw error;
    throw new ConfwireError("INVALID_CONDITION", `${subject}: ${error.message}`, { action });
  }
}
