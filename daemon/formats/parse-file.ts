import { messageOf } from "../../sdk/confwire-error.js";
import { decodeText } from "./decode-text.js";
import type { Format, ParsedFile } from "./document.js";
import { DocumentBuilder } from "./document-builder.js";
import { FILE_LIMITS, formatCount, TOO_LARGE } from "./limits.js";
import { parseEnv } from "./parse-env.js";
import { parseJson } from "./parse-json.js";
import { parseProperties } from "./parse-properties.js";
import { parseYaml } from "./parse-yaml.js";

const PARSERS: Readonly<Record<Format, (text: string, builder: DocumentBuilder) => void>> = {
  properties: parseProperties,
  yaml: parseYaml,
  json: parseJson,
  env: parseEnv,
};

const FORMATS = new Map<string, Format>([
  [".properties", "properties"],
  [".yml", "yaml"],
  [".yaml", "yaml"],
  [".json", "json"],
]);

/** By the extension, in any case. An env file has no fixed name, so none gives `env`. */
export function formatOf(fileName: string): Format | undefined {
  return FORMATS.get(fileName.slice(fileName.lastIndexOf(".")).toLowerCase());
}

/** Never throws: whatever is wrong is among the diagnostics. `file` only names the text in them. */
export function parseFile(file: string, bytes: Uint8Array, format: Format): ParsedFile {
  if (bytes.length > FILE_LIMITS.bytes) return unreadableFile(file, TOO_LARGE);
  if (hasTooManyLines(bytes)) {
    return unreadableFile(
      file,
      `the file has more than the limit of ${formatCount(FILE_LIMITS.lines)} lines. Split it.`,
    );
  }
  const { text, note } = decodeText(bytes);
  const builder = new DocumentBuilder(file, text);
  if (note) builder.report(note.severity, note.offset, note.message);
  try {
    if (!builder.failed) PARSERS[format](text, builder);
  } catch (error) {
    if (!builder.failed) builder.report("error", 0, `the file could not be parsed: ${messageOf(error)}`);
  }
  // Variables that differ in case or underscores are different variables.
  return builder.finish(format === "env" ? (name) => name : undefined);
}

/** A file with one error, which is about the whole of it. */
function unreadableFile(file: string, message: string): ParsedFile {
  return { documents: [], diagnostics: [{ severity: "error", file, line: 1, column: 1, message }] };
}

function hasTooManyLines(bytes: Uint8Array): boolean {
  return [0x0a, 0x0d].some((ending) => {
    let count = 0;
    for (let at = bytes.indexOf(ending); at >= 0; at = bytes.indexOf(ending, at + 1)) {
      if (++count > FILE_LIMITS.lines) return true;
    }
    return false;
  });
}
