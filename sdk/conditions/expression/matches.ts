import { createRequire } from "node:module";
import type { RE2JS } from "re2js";
import { ExpressionError } from "./values.js";

const LONGEST_PATTERN = 1000;
/** Compiling writes out every counted repeat, which for `a{1000}a{1000}…` takes a second. */
const LONGEST_UNROLLED = 10_000;
/** The pattern's instructions times the text's characters, which bounds the engine's work. */
const MOST_STEPS = 2_000_000;

/** Whether the whole text matches. RE2 never backtracks, so no pattern or text can stall the service. */
export function matches(text: string, pattern: string): boolean {
  if (pattern.length > LONGEST_PATTERN) throw new ExpressionError(`a pattern is over ${LONGEST_PATTERN} characters`);
  if (unrolledLength(pattern) > LONGEST_UNROLLED) {
    throw new ExpressionError(`a pattern's counted repeats come to over ${LONGEST_UNROLLED} characters`);
  }
  const compiled = compile(pattern);
  if (compiled.programSize() * text.length > MOST_STEPS) {
    throw new ExpressionError(`a text of ${text.length} characters is too long for its pattern`);
  }
  return compiled.testExact(text);
}

/** An estimate. The engine has a far higher limit of its own. */
function unrolledLength(pattern: string): number {
  const outer: number[] = [];
  let length = 0;
  let last = 0;
  for (const [piece, least, most] of pattern.matchAll(/\\x\{\w*\}|\\.|\[(?:\\.|[^\\\]])*\]|\{(\d+),?(\d*)\}|./gs)) {
    if (piece === "(") outer.push(length);
    else if (piece === ")") last = length - (outer.pop() ?? 0);
    else if (least) length += last * (Math.max(Math.min(Number(most || least), LONGEST_UNROLLED), 1) - 1);
    else [length, last] = [length + 1, 1];
  }
  return length;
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
