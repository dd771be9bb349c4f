import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import { Variables } from "../../../sdk/properties/variables.js";
import type { Format, ParsedFile } from "../../formats/document.js";
import { parseFile } from "../../formats/parse-file.js";
import { type ConfigDocument, configFile } from "../config-document.js";
import { type Listing, listingOf } from "../listing.js";
import { bytesOf, digestOf, entriesOf, isBlank, type Look, type Sighting, stampOf, statOf } from "./sighting.js";

export function lookAtDirectory(path: string): Look<Listing> {
  return () => {
    const entries = entriesOf(path);
    if (!entries) return undefined;
    const value = listingOf(entries.files, entries.directories);
    return {
      digest: digestOf(JSON.stringify(entries)),
      parts: [".", ...entries.directories, ...[...value.byStem.values()].flat()],
      directories: [path],
      load: () => ({ value, diagnostics: [] }),
    };
  };
}

export function lookAtConfigFile(path: string, format: Format): Look<readonly ConfigDocument[]> {
  return lookAtFile(path, format, (parsed) => {
    const { documents, diagnostics } = configFile(path, parsed, "file");
    return { value: documents, diagnostics };
  });
}

export function lookAtEnvFile(path: string): Look<Variables> {
  return lookAtFile(path, "env", ({ documents, diagnostics }) => ({
    value: new Variables(
      documents.flat().map(({ name, value, line, column }) => ({ name, value, origin: `${path}:${line}:${column}` })),
    ),
    diagnostics,
  }));
}

function lookAtFile<T>(
  path: string,
  format: Format,
  use: (parsed: ParsedFile) => ReturnType<Sighting<T>["load"]>,
): Look<T> {
  let last: { stamp: string | undefined; sighting: Sighting<T> } | undefined;
  return () => {
    const stats = statOf(path);
    const stamp = stats && stampOf(stats);
    if (stamp !== undefined && stamp === last?.stamp) return last.sighting;
    const bytes = stats && bytesOf(path);
    if (!bytes) return undefined;
    const sighting = {
      digest: digestOf(bytes),
      parts: isBlank(bytes) ? ["file"] : ["file", "content"],
      directories: [dirname(path), dirname(targetOf(path))],
      load: () => use(parseFile(path, bytes, format)),
    };
    last = { stamp, sighting };
    return sighting;
  };
}

function targetOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}
