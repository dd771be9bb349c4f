import type { Layer } from "../../sdk/properties/layer.js";
import type { Profiles, Source } from "../../sdk/properties/property.js";
import type { ParsedFile } from "../formats/document.js";
import { configFile, isActive } from "./config-document.js";
import { throwFirstError } from "./source-error.js";

/** Lowest rank first. */
export const EXTENSIONS: readonly string[] = [".json", ".yaml", ".yml", ".properties"];

/** The documents whose conditions hold, lowest first. Throws if the file or one of its conditions is malformed. */
export function documentLayers(
  name: string,
  parsed: ParsedFile,
  source: Source,
  context: { readonly profiles: Profiles; readonly cloudPlatform: string | undefined },
): Layer[] {
  const { documents, diagnostics } = configFile(name, parsed, source);
  throwFirstError(diagnostics);
  const activation = { profiles: context.profiles, cloudPlatform: context.cloudPlatform ?? "none" };
  return documents.filter((document) => isActive(document, activation)).map(({ layer }) => layer);
}
