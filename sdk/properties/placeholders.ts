import { MAX_NAME_LENGTH } from "./name-rules.js";

/** How long a chain of properties that refer to each other may be. */
export const MAX_PLACEHOLDER_DEPTH = 64;
/** How far placeholders may nest in one value. */
const MAX_NESTING = 16;
/** In a value that has placeholders, each of which takes one. */
const MAX_BRACES = 100_000;
/** In characters, for one value after its placeholders are resolved. */
const MAX_EXPANDED_LENGTH = 4 * 1024 * 1024;

export interface Expansion {
  readonly value: string;
  /** The first thing that went wrong, or else the first placeholder that nothing defines. */
  readonly error?: string | undefined;
  /** The error is of the second kind. */
  readonly needsValue?: boolean | undefined;
}

/** Gives a placeholder's value, or undefined to use its default. */
export type PlaceholderLookup = (name: string) => Expansion | undefined;

export function hasPlaceholders(text: string): boolean {
  return text.includes("${");
}

/**
 * Replaces `${name}` and `${name:default}`, which nest; `\${` is plain text, as is a `${` that is never closed. What
 * the lookup gives is not expanded again. After an error it carries on, so the lookup sees all that the text needs.
 * An error quotes a placeholder's name unless `hides` says that it may be part of a secret.
 */
export function expand(text: string, lookup: PlaceholderLookup, hides?: (name: string) => boolean): Expansion {
  const closing = closingBraces(text);
  if (closing.size > MAX_BRACES) {
    return { value: "", error: `it has more than ${MAX_BRACES} placeholders and other pairs of braces. Split it` };
  }
  let error: string | undefined;
  let missing: string | undefined;

  function expandRange(from: number, to: number, depth: number): string {
    let result = "";
    for (let at = from; at < to; at++) {
      const close = text[at] === "$" ? closing.get(at + 1) : undefined;
      if (close === undefined) continue;
      if (at > from && text[at - 1] === "\\") {
        result += text.slice(from, at - 1) + text.slice(at, close + 1);
      } else {
        result += text.slice(from, at) + placeholder(at + 2, close, depth + 1);
      }
      if (result.length > MAX_EXPANDED_LENGTH) {
        error ??= `its placeholders expand to more than ${MAX_EXPANDED_LENGTH} characters. Look for one that repeats others`;
        return "";
      }
      at = close;
      from = close + 1;
    }
    return result + text.slice(from, to);
  }

  function placeholder(from: number, to: number, depth: number): string {
    if (depth > MAX_NESTING) {
      error ??= `its placeholders nest more than ${MAX_NESTING} deep. Flatten them`;
      return "";
    }
    let colon = from;
    while (colon < to && (text[colon] !== ":" || text[colon - 1] === "\\")) colon = (closing.get(colon) ?? colon) + 1;
    const name = expandRange(from, colon, depth);
    // No property has a longer name, and looking for one costs its length each time.
    const found = name.length > MAX_NAME_LENGTH ? undefined : lookup(name.replaceAll("\\:", ":"));
    if (!found && colon < to) return expandRange(colon + 1, to, depth);
    // The name is quoted as typed: once expanded, it could hold a secret.
    const typed = text.slice(from, Math.min(colon, from + 200));
    if (!found) missing ??= undefinedName(typed);
    else if (found.needsValue) missing ??= found.error;
    else error ??= found.error;
    return found?.value ?? "";
  }

  function undefinedName(typed: string): string {
    return hides?.(typed)
      ? `nothing defines a placeholder inside its secret. Define it or, if the \${ is plain text, write it as \\\${`
      : `nothing defines \${${typed}}. Define it, or give a default: \${${typed}:value}`;
  }

  const value = expandRange(0, text.length, 0);
  if (error !== undefined) return { value: "", error };
  return missing === undefined ? { value } : { value: "", error: missing, needsValue: true };
}

/** Stops once it is past the limit. */
function closingBraces(text: string): Map<number, number> {
  const closing = new Map<number, number>();
  const open: number[] = [];
  for (let at = text.indexOf("${"); at >= 0 && at < text.length && closing.size <= MAX_BRACES; at++) {
    if (text[at] === "{") open.push(at);
    else if (text[at] === "}" && open.length > 0) closing.set(open.pop() ?? 0, at);
  }
  return closing;
}
