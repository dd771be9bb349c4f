import { createRequire } from "node:module";
import type { RE2JS } from "re2js";
import { ExpressionError } from "./values.js";

const LONGEST_PATTERN = 1000;
/** The pattern's instructions times the text's characters, which bounds the engine's work. */
const MOST_STEPS = 2_000_000;

/** Whether the whole text matches. RE2 never backtracks, so no pattern or text can stall the service. */
export function matches(text: string, pattern: string): boolean {
  if (pattern.length > LONGEST_PATTERN) throw new ExpressionError(`a pattern is over ${LONGEST_PATTERN} characters`);
  const compiled = compile(pattern);
  if (compiled.programSize() * text.length > MOST_STEPS) {
    throw new ExpressionError(`a text of ${text.length} characters is too long for its pattern`);
  }
  return compiled.testExact(text);
}

function compile(pattern: string): RE2JS {
  // Loaded here, and synchronously: few services need it, and it is the largest module that the SDK could import.
  const engine = createRequire(import.meta.url)("re2js") as typeof import("re2js");
  try {
    return engine.RE2JS.compile(pattern);
  } catch (error) {
    // The engine's full message quotes the pattern, which may come from a secret.
    const reason = error instanceof engine.RE2JSSyntaxException ? error.getDescription() : "it is too complex";
    throw new ExpressionError(`a pattern is not valid (${reason}); RE2 has no look-around and no back-references`);
  }
}
