import { MAX_NAME_LENGTH } from "../../sdk/properties/name-rules.js";

/** What one file may hold. Each is far above real use, and low enough that a refusal is quick and small. */
export const FILE_LIMITS = {
  bytes: 8 * 1024 * 1024,
  lines: 500_000,
  /** With aliases expanded. */
  properties: 150_000,
  documents: 1000,
  /** Characters of all names and values, with aliases expanded. */
  expandedSize: 16 * 1024 * 1024,
  nameLength: MAX_NAME_LENGTH,
  /** Maps and lists inside each other, with aliases expanded. */
  nesting: 64,
  /** The marks that begin a YAML node or document. They bound the parser's memory before it runs. */
  yamlMarks: 250_000,
  /** YAML nodes visited while aliases and merge keys are expanded. */
  aliasSteps: 1_000_000,
  /** Errors, and warnings, reported for one file. */
  diagnostics: 100,
} as const;

export const TOO_LARGE = `the file is larger than the limit of ${FILE_LIMITS.bytes / 1024 / 1024} MiB. Split it, and import the parts.`;
export const TOO_DEEP = `maps and lists are nested deeper than the limit of ${FILE_LIMITS.nesting}. Flatten them.`;

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
