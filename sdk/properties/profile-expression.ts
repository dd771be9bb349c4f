import { ConfwireError } from "../confwire-error.js";

export type ProfileTest = (profiles: readonly string[]) => boolean;

const MAX_DEPTH = 64;

/** `dev`, `!dev`, `dev & eu`, `(dev | qa) & !us`. Mixing `&` and `|` needs parentheses. */
export function parseProfileExpression(text: string): ProfileTest {
  const tokens = (text.match(/&&?|\|\|?|[()!]|[^&|()!]+/g) ?? []).map((token) => token.trim()).filter(Boolean);
  let at = 0;
  const malformed = (problem: string): ConfwireError =>
    new ConfwireError("INVALID_CONDITION", `the profile expression ${JSON.stringify(text.slice(0, 200))} ${problem}`, {
      action: 'Write it as in "dev", "!dev" or "(dev | qa) & eu".',
    });

  function operand(depth: number): ProfileTest {
    if (depth > MAX_DEPTH) throw malformed(`nests more than ${MAX_DEPTH} deep`);
    const token = tokens[at++];
    if (token === undefined || /^[&|)]/.test(token)) throw malformed("lacks a profile's name");
    if (token === "!") {
      const inner = operand(depth + 1);
      return (profiles) => !inner(profiles);
    }
    if (token !== "(") return (profiles) => profiles.includes(token);
    const inner = series(depth + 1);
    if (tokens[at++] !== ")") throw malformed('lacks a ")"');
    return inner;
  }

  function series(depth: number): ProfileTest {
    const operands = [operand(depth)];
    const operator = tokens[at]?.[0];
    while (/^[&|]/.test(tokens[at] ?? "")) {
      if (tokens[at++]?.[0] !== operator) throw malformed('mixes "&" and "|" without parentheses');
      operands.push(operand(depth));
    }
    return (profiles) =>
      operator === "|" ? operands.some((test) => test(profiles)) : operands.every((test) => test(profiles));
  }

  const test = series(0);
  if (at < tokens.length) throw malformed(`has a stray "${tokens[at]?.slice(0, 40)}"`);
  return test;
}
