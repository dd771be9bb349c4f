import type { Format } from "../../daemon/formats/document.js";
import { parseFile } from "../../daemon/formats/parse-file.js";

/** `values` is of all documents together, and each message reads `severity line:column text`. */
export function parsed(content: string | Uint8Array, format: Format) {
  const { documents, diagnostics } = parseFile("file", Buffer.from(content as string), format);
  const valuesOf = (entries: (typeof documents)[number]) =>
    Object.fromEntries(entries.map(({ name, value }) => [name, value]));
  return {
    values: valuesOf(documents.flat()),
    documents: documents.map(valuesOf),
    places: Object.fromEntries(documents.flat().map(({ name, line, column }) => [name, `${line}:${column}`])),
    messages: diagnostics.map(({ severity, line, column, message }) => `${severity} ${line}:${column} ${message}`),
  };
}
