import { ExpressionError, type Value } from "./values.js";

/** A piece of a quoted text. */
export type Piece = string | { readonly placeholder: string };

/** `at` counts characters from 1. `text` is as written. */
export type Token = { readonly at: number; readonly text: string } & (
  | { readonly kind: "literal"; readonly value: Value }
  | { readonly kind: "quoted"; readonly pieces: readonly Piece[] }
  | { readonly kind: "placeholder" }
  | { readonly kind: "symbol"; readonly symbol: string }
  | { readonly kind: "word" }
  | { readonly kind: "end" }
);

const PLAIN =
  /(0x[\da-f]+|\d+(?![\de]|\.\d|[df]\b))l?|(\d+(?:\.\d+)?(?:e[+-]?\d+)?)[df]?|([a-z_]\w*)|&&|\|\||[=!<>]=|\?[:.]|#\{|[^]/iy;

const LITERALS = new Map<string, Value>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

const WORDS = new Map(
  Object.entries({
    and: "&&",
    or: "||",
    not: "!",
    div: "/",
    mod: "%",
    matches: "matches",
    eq: "==",
    ne: "!=",
    lt: "<",
    le: "<=",
    gt: ">",
    ge: ">=",
  }),
);

/** The last token is always `end`. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < source.length; ) {
    if (/\s/.test(source.charAt(at))) at++;
    else {
      const token = tokenAt(source, at);
      tokens.push(token);
      at += token.text.length;
    }
  }
  return [...tokens, { kind: "end", at: source.length + 1, text: "" }];
}

function tokenAt(source: string, start: number): Token {
  const at = start + 1;
  if (source.startsWith("${", start)) return { kind: "placeholder", at, text: placeholderAt(source, start) };
  if (source[start] === "'" || source[start] === '"') return quotedAt(source, start);
  PLAIN.lastIndex = start;
  const [text = "", integer, decimal, word] = PLAIN.exec(source) ?? [];
  if (integer) return { kind: "literal", at, text, value: BigInt(integer) };
  if (decimal) return { kind: "literal", at, text, value: Number(decimal) };
  const value = LITERALS.get(text.toLowerCase());
  if (value !== undefined) return { kind: "literal", at, text, value };
  const symbol = word ? WORDS.get(word.toLowerCase()) : text;
  return symbol ? { kind: "symbol", at, text, symbol } : { kind: "word", at, text };
}

function placeholderAt(source: string, start: number): string {
  for (let at = start + 1, depth = 0; at < source.length; at++) {
    if (source[at] === "{") depth++;
    else if (source[at] === "}" && --depth === 0) return source.slice(start, at + 1);
  }
  throw new ExpressionError(`the placeholder at character ${start + 1} is never closed`);
}

/** A quote is escaped by doubling it. A backslash is an ordinary character, but for `\${`. */
function quotedAt(source: string, start: number): Token {
  const quote = source.charAt(start);
  const pieces: Piece[] = [];
  for (let at = start + 1; at < source.length; ) {
    if (source.startsWith("${", at)) {
      const placeholder = placeholderAt(source, at);
      pieces.push({ placeholder });
      at += placeholder.length;
    } else if (source.startsWith(quote + quote, at) || source.startsWith("\\${", at)) {
      pieces.push(source.charAt(at + 1));
      at += 2;
    } else if (source[at] === quote) {
      return { kind: "quoted", at: start + 1, text: source.slice(start, at + 1), pieces };
    } else pieces.push(source.charAt(at++));
  }
  throw new ExpressionError(`the quote at character ${start + 1} is never closed`);
}
