import { ConfwireError } from "../../sdk/confwire-error.js";
import { keyOf } from "../../sdk/properties/names.js";
import type { Diagnostic, DocumentEntry, ParsedFile } from "./document.js";
import { FILE_LIMITS, formatCount } from "./limits.js";

export interface Place {
  readonly line: number;
  readonly column: number;
}

/** An offset into the text, or a line and column. */
type At = number | Place;

/** Collects what a parser finds, and holds every format to the same limits. */
export class DocumentBuilder {
  readonly #file: string;
  readonly #lineStarts = [0];
  readonly #documents: DocumentEntry[][] = [[]];
  readonly #diagnostics = new Map<string, Diagnostic>();
  readonly #reported = { error: 0, warning: 0 };
  #properties = 0;
  #size = 0;

  constructor(file: string, text: string) {
    this.#file = file;
    for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) this.#lineStarts.push(at + 1);
  }

  placeOf(at: At): Place {
    if (typeof at !== "number") return at;
    let low = 0;
    for (let high = this.#lineStarts.length - 1; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((this.#lineStarts[middle] ?? 0) <= at) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: at - (this.#lineStarts[low] ?? 0) + 1 };
  }

  add(name: string, value: string, at: At): void {
    const { properties, documents, expandedSize } = FILE_LIMITS;
    this.#size += name.length + value.length;
    this.checkLength(name, at);
    if (this.#documents.length > documents) {
      this.fail(at, `the file has more than the limit of ${formatCount(documents)} documents. Split it.`);
    }
    if (++this.#properties > properties) {
      this.fail(at, `the file gives more than the limit of ${formatCount(properties)} properties. Split it.`);
    }
    if (this.#size > expandedSize) {
      this.fail(
        at,
        `the names and values expand past the limit of ${formatCount(expandedSize)} characters. Split the file.`,
      );
    }
    const { line, column } = this.placeOf(at);
    this.#documents.at(-1)?.push({ name, value, line, column });
  }

  checkLength(name: string, at: At): void {
    if (name.length <= FILE_LIMITS.nameLength) return;
    this.fail(
      at,
      `this name is longer than the limit of ${formatCount(FILE_LIMITS.nameLength)} characters. Shorten it.`,
    );
  }

  startDocument(): void {
    if (this.#documents.at(-1)?.length) this.#documents.push([]);
  }

  report(severity: Diagnostic["severity"], at: At, message: string): void {
    if (this.#reported[severity] > FILE_LIMITS.diagnostics) {
      if (severity === "error") throw new ConfwireError("INVALID_SOURCE", message);
      return;
    }
    const { line, column } = this.placeOf(at);
    const id = `${line}:${column}:${message}`;
    if (this.#diagnostics.has(id)) return;
    const isLast = this.#reported[severity]++ === FILE_LIMITS.diagnostics;
    const text = isLast ? `there are more ${severity}s from here on, which are not listed.` : message;
    this.#diagnostics.set(id, { severity, file: this.#file, line, column, message: text });
  }

  reportDuplicateKey(key: string, at: At, earlier: At): void {
    const cause = `duplicate key ${JSON.stringify(key.slice(0, 100))}: this map has it on line ${this.placeOf(earlier).line}`;
    this.report("error", at, `${cause}. Join the two, or remove one.`);
  }

  /** Reports an error past which the parser cannot go on, and unwinds it. */
  fail(at: At, message: string): never {
    this.report("error", at, message);
    throw new ConfwireError("INVALID_SOURCE", message);
  }

  get failed(): boolean {
    return this.#reported.error > 0;
  }

  /** `identify` gives what the spellings of one name share. */
  finish(identify: (name: string) => string = keyOf): ParsedFile {
    const documents = this.failed ? [] : this.#documents.filter((entries) => entries.length > 0);
    for (const entries of documents) this.#checkNames(entries, identify);
    const diagnostics = [...this.#diagnostics.values()].sort((a, b) => a.line - b.line || a.column - b.column);
    return { documents, diagnostics };
  }

  #checkNames(entries: readonly DocumentEntry[], identify: (name: string) => string): void {
    const seen = new Map<string, DocumentEntry>();
    for (const entry of entries) {
      const key = identify(entry.name);
      const earlier = seen.get(key);
      seen.set(key, entry);
      if (earlier) {
        const spelling = earlier.name === entry.name ? "" : `, as ${JSON.stringify(earlier.name)}`;
        const cause = `${JSON.stringify(entry.name)} is already set on line ${earlier.line}${spelling}`;
        this.report("warning", entry, `${cause}. This later value wins; remove one of the two.`);
      }
      if (/[\u00a0\u200b-\u200d\u2060\ufeff]/.test(entry.name)) {
        const cause = `the name ${JSON.stringify(entry.name)} holds a no-break space or an invisible character`;
        this.report("warning", entry, `${cause}, so nothing will find it. Type it again.`);
      }
    }
  }
}

/** The name of a map's entry. A key in brackets is exact, and follows its parent with no dot. */
export function entryName(parent: string, key: string): string {
  if (key === "") return `${parent}[]`;
  return parent === "" || key.startsWith("[") ? parent + key : `${parent}.${key}`;
}
