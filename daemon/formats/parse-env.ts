import type { DocumentBuilder } from "./document-builder.js";
import { unescapeText } from "./unescape-text.js";

const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t", '"': '"', "\\": "\\", $: "$", "\n": "" };

/** `NAME=value` lines, with `export`, comments, and quotes that may span lines. Nothing is run or substituted. */
export function parseEnv(text: string, builder: DocumentBuilder): void {
  const assignment = /(?:export[ \t]+)?([\w.\-[\]]+)[ \t]*=[ \t]*/y;
  const lineEnd = (from: number): number => {
    const end = text.indexOf("\n", from);
    return end < 0 ? text.length : end;
  };
  for (let at = 0; at < text.length; at = lineEnd(at) + 1) {
    const line = text.slice(at, lineEnd(at)).trimStart();
    if (isBlankOrComment(line)) continue;
    const start = lineEnd(at) - line.length;
    assignment.lastIndex = start;
    const name = assignment.exec(text)?.[1];
    if (name === undefined) {
      builder.report("error", start, "this line is not NAME=value. Mend it, or begin it with # for a comment.");
      continue;
    }
    at = assignment.lastIndex;
    const quote = text[at];
    if (quote !== '"' && quote !== "'") {
      // With the character before it, so that `A= #note` is a comment and `A=#fff` a value.
      const [uncommented = ""] = text.slice(at - 1, lineEnd(at)).split(/[ \t]#/, 1);
      builder.add(name, uncommented.slice(1).trimEnd(), start);
      continue;
    }
    const close = closingQuote(text, at);
    if (close < 0) builder.fail(at, `this quote is never closed. End the value with ${quote}.`);
    const raw = text.slice(at + 1, close);
    builder.add(name, quote === '"' ? unescape(raw) : raw, start);
    at = close + 1;
    if (!isBlankOrComment(text.slice(at, lineEnd(at)).trimStart())) {
      builder.report(
        "error",
        at,
        'text follows the closing quote. Put the whole value in double quotes, with \\" for one inside.',
      );
    }
  }
}

function isBlankOrComment(line: string): boolean {
  return line === "" || line.startsWith("#");
}

function closingQuote(text: string, open: number): number {
  if (text[open] === "'") return text.indexOf("'", open + 1);
  for (let at = open + 1; at < text.length; at += text[at] === "\\" ? 2 : 1) if (text[at] === '"') return at;
  return -1;
}

/** `\${` stays as it is, since that is also how a placeholder is escaped. */
function unescape(raw: string): string {
  return unescapeText(raw, (at) => {
    const char = raw.startsWith("${", at + 1) ? undefined : ESCAPES[raw.charAt(at + 1)];
    return char === undefined ? ["\\", 0] : [char, 1];
  });
}
