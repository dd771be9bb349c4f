import { type Event, parseEvents, YAMLException } from "js-yaml";
import { DocumentBuilder, type Place } from "./document-builder.js";
import { FILE_LIMITS, formatCount, TOO_DEEP } from "./limits.js";

export interface YamlEvents {
  readonly events: readonly Event[];
  /** What the events' offsets point into. */
  readonly source: string;
  placeOf(offset: number): Place;
}

const INDENT = " ".repeat(32);
/** Characters that may be parsed again for the sake of lines that are indented too little. */
const REPARSE_BUDGET = 2_000_000;
const NOT_CLOSED =
  "a quote or bracket before this line is not closed. Close it or, if the value goes on here, indent this line further.";

/** What can be counted without parsing, which takes a second for the largest files. */
const MARKS: readonly (readonly [pattern: RegExp, limit: number, what: string])[] = [
  [/[,[{]|[:?-](?=\s)|^\.\.\./gm, FILE_LIMITS.yamlMarks, "keys, items and commas"],
  [/: +[^\s#&!].*/g, FILE_LIMITS.properties, "properties"],
  // A marker with something on each side.
  [/\n---(?=\s+\S)/g, FILE_LIMITS.documents, "documents"],
];

/**
 * YAML 1.2 wants the later lines of a quoted or bracketed value indented past its key. Spring Boot does not, and a
 * closing bracket under its key is common. Blanks mean nothing there, so such a line is indented and the text read again.
 */
export function yamlEvents(text: string, builder: DocumentBuilder): YamlEvents {
  checkMarks(text, builder);
  const added = new Map<number, number>();
  const original = ({ line, column }: Place): Place => ({ line, column: Math.max(1, column - (added.get(line) ?? 0)) });
  let source = text;
  let firstIndented: Place | undefined;
  let lastIndented = 0;
  for (let spent = 0; ; spent += source.length) {
    try {
      const events = parseEvents(source, { maxDepth: FILE_LIMITS.nesting + 2 });
      const lines = source === text ? builder : new DocumentBuilder("", source);
      return { events, source, placeOf: (offset) => original(lines.placeOf(offset)) };
    } catch (error) {
      if (!(error instanceof YAMLException) || !error.mark) throw error;
      const { position, line, column } = error.mark;
      const place = original({ line: line + 1, column: column + 1 });
      const lineStart = position - column;
      const nextLine = source.indexOf("\n", position);
      const lineText = source.slice(lineStart, nextLine < 0 ? undefined : nextLine);
      if (error.reason !== "deficient indentation") {
        const ranOn = place.line === lastIndented || error.reason.startsWith("unexpected end");
        if (firstIndented && ranOn) builder.fail(firstIndented, NOT_CLOSED);
        builder.fail(place, explain(error.reason, lineText, column));
      }
      if (!firstIndented || place.line > lastIndented + 1) firstIndented = place;
      if (spent > REPARSE_BUDGET || /^(?:---|\.\.\.|$)/.test(lineText)) builder.fail(firstIndented, NOT_CLOSED);
      lastIndented = place.line;
      added.set(place.line, (added.get(place.line) ?? 0) + INDENT.length);
      source = source.slice(0, lineStart) + INDENT + source.slice(lineStart);
    }
  }
}

function checkMarks(text: string, builder: DocumentBuilder): void {
  for (const [pattern, limit, what] of MARKS) {
    const mark = new RegExp(pattern);
    for (let count = 1; mark.test(text); count++) {
      if (count <= limit) continue;
      const { line } = builder.placeOf(mark.lastIndex - 1);
      builder.fail({ line, column: 1 }, `the file has more than the limit of ${formatCount(limit)} ${what}. Split it.`);
    }
  }
}

/** The parser calls most slips "bad indentation", and some of its reasons quote the text, which may be a secret. */
function explain(reason: string, line: string, column: number): string {
  const char = line.charAt(column);
  if (reason.startsWith("nesting")) return TOO_DEEP;
  if (reason.startsWith("tab ") || /^ *\t/.test(line)) return "a tab is used for indentation. Indent with spaces.";
  if (/\btag\b|anchor|alias/.test(reason))
    return "this is not a valid tag, anchor or alias. Quote a value that begins with !, & or *.";
  if (reason.includes("escape") || reason.includes("hexadecimal")) {
    return "this is not a valid escape. Write \\\\ for a backslash, or use single quotes.";
  }
  if (reason.startsWith("unexpected end")) return `${reason}. Close the quote or bracket.`;
  if (/^[@`%]$/.test(char)) return `a value cannot begin with ${char}. Put it in quotes.`;
  if (reason.startsWith("bad indentation") && char === ":") {
    return "a colon and a blank cannot stand here. Quote the value that holds them, or line this key up with its siblings.";
  }
  if (reason.startsWith("bad indentation") && line.slice(0, column).trim() !== "") {
    return "text follows the end of a value. Put the whole value in quotes.";
  }
  if (reason.startsWith("bad indentation")) return `${reason}. Line it up with its siblings.`;
  if (/multiline key|expected ':'|whitespace character is expected/.test(reason)) {
    return "this line, or the one before it, is not `name: value`. Put a colon and a blank after the name.";
  }
  return `this is not valid YAML: ${reason}.`;
}
