/** A message about a place in a source. Lines and columns count from 1. */
export interface Diagnostic {
  readonly severity: "error" | "warning";
  /** A file's path, or whatever else names the text. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The cause and what to do, without the place. It never quotes a value that may be a secret. */
  readonly message: string;
}

/** A flat name and its text, as typed. The place is that of the key, or of the item in a list. */
export interface DocumentEntry {
  readonly name: string;
  readonly value: string;
  readonly line: number;
  readonly column: number;
}

export interface ParsedFile {
  /** Each document's entries, in the order written. None when there is an error. */
  readonly documents: readonly (readonly DocumentEntry[])[];
  readonly diagnostics: readonly Diagnostic[];
}

export type Format = "properties" | "yaml" | "json" | "env";

export function formatDiagnostic({ file, line, column, message }: Diagnostic): string {
  return `${file}:${line}:${column}: ${message}`;
}
