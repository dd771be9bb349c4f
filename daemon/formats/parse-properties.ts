import type { DocumentBuilder } from "./document-builder.js";
import { unescapeText } from "./unescape-text.js";

const ESCAPES: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };
const BLANKS = " \t\f";
const SEPARATOR = /^[#!]---[ \t\f]*$/;

/** Java's `.properties`, with Spring Boot's additions: `#---` between documents, and `name[]=a,b` for a list. */
export function parseProperties(text: string, builder: DocumentBuilder): void {
  const scanner = new Scanner(text, builder);
  let lastComment: string | undefined;
  /** A separator that no property has followed yet. */
  let separator: number | undefined;
  const ignoreSeparator = (at: number): void =>
    builder.report("warning", at, "this separator is beside a comment, so it starts no document. Move the comment.");

  for (; scanner.at < text.length; scanner.at++) {
    const lineStart = scanner.at;
    scanner.skipBlanks();
    const first = text.charAt(scanner.at);
    if (first === "#" || first === "!") {
      scanner.skipLine();
      const looksLikeSeparator = SEPARATOR.test(text.slice(lineStart, scanner.at));
      if (looksLikeSeparator && lastComment !== first) {
        separator = lineStart;
        continue;
      }
      const ignored = looksLikeSeparator ? lineStart : separator;
      if (ignored !== undefined) ignoreSeparator(ignored);
      separator = undefined;
      lastComment = first;
      continue;
    }
    lastComment = undefined;
    if (first === "\n" || first === "") continue;
    if (separator !== undefined) builder.startDocument();
    separator = undefined;
    readProperty(scanner, builder);
  }
}

function readProperty(scanner: Scanner, builder: DocumentBuilder): void {
  const start = scanner.at;
  const name = scanner.readUntil(`=:${BLANKS}`).trim();
  scanner.skipBlanks();
  if (!scanner.take("=")) scanner.take(":");
  scanner.skipBlanks();
  if (name.endsWith("[]")) {
    let index = 0;
    do {
      scanner.skipBlanks();
      const itemStart = scanner.at;
      builder.add(`${name.slice(0, -2)}[${index++}]`, scanner.readUntil(","), itemStart);
    } while (scanner.take(","));
    return;
  }
  const value = scanner.readUntil("");
  if (/^(?:"[^"]+"|'[^']+')$/.test(value)) {
    const cause = `the quotes are part of the value of ${JSON.stringify(name.slice(0, 100))}`;
    builder.report("warning", start, `${cause}. Remove them, unless that is meant.`);
  }
  if (name !== "") builder.add(name, value, start);
  else if (value !== "") builder.report("warning", start, "this value has no name, and is ignored. Name or remove it.");
}

/** Moves through one logical line at a time, and stops on its `\n`. */
class Scanner {
  at = 0;
  readonly #text: string;
  readonly #builder: DocumentBuilder;

  constructor(text: string, builder: DocumentBuilder) {
    this.#text = text;
    this.#builder = builder;
  }

  take(expected: string): boolean {
    const found = this.#text.startsWith(expected, this.at);
    if (found) this.at += expected.length;
    return found;
  }

  skipBlanks(): void {
    while (this.take(" ") || this.take("\t") || this.take("\f") || this.take("\\\n"));
  }

  skipLine(): void {
    const end = this.#text.indexOf("\n", this.at);
    this.at = end < 0 ? this.#text.length : end;
  }

  /** Up to the end of the line or one of `stops`, with escapes and continuations undone. */
  readUntil(stops: string): string {
    const text = this.#text;
    const start = this.at;
    for (; this.at < text.length; this.at++) {
      const char = text.charAt(this.at);
      if (char === "\n" || stops.includes(char)) break;
      if (char !== "\\") continue;
      if (text[++this.at] !== "\n") continue;
      this.at += blanksAt(text, this.at + 1);
    }
    const raw = text.slice(start, this.at);
    return unescapeText(raw, (at) => {
      const char = raw.charAt(at + 1);
      if (char === "\n") return ["", 1 + blanksAt(raw, at + 2)];
      if (char !== "u") return [ESCAPES[char] ?? char, 1];
      const digits = raw.slice(at + 2, at + 6);
      if (/^[\da-f]{4}$/i.test(digits)) return [String.fromCharCode(Number.parseInt(digits, 16)), 5];
      const message = "\\u must be followed by four hexadecimal digits. For a backslash, as in a path, write \\\\.";
      this.#builder.report("error", start + at, message);
      return ["", 1];
    });
  }
}

function blanksAt(text: string, from: number): number {
  let at = from;
  while (at < text.length && BLANKS.includes(text.charAt(at))) at++;
  return at - from;
}
