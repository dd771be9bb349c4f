import { pathToFileURL } from "node:url";
import { ConfwireError, messageOf } from "../confwire-error.js";
import { type Definition, specOf } from "../container/definition.js";

/** The definitions that a module exports, alone or in a list, by the export's name. */
export async function importDefinitions(file: string, action: string): Promise<Definition[]> {
  let exported: Record<string, unknown>;
  try {
    exported = (await import(pathToFileURL(file).href)) as Record<string, unknown>;
  } catch (error) {
    throw new ConfwireError("INVALID_DEFINITION", `${file} cannot be imported: ${messageOf(error)}`, {
      action,
      cause: error,
    });
  }
  const values = Object.keys(exported)
    .sort()
    .flatMap((name) => (name === "default" ? withMembers(exported[name]) : exported[name]));
  return [...new Set(values.filter((value): value is Definition => specOf(value) !== undefined))];
}

/** What a CommonJS module exports may show only as members of its default export. */
function withMembers(value: unknown): unknown[] {
  return typeof value === "object" && value !== null ? [value, ...Object.values(value).flat()] : [];
}
