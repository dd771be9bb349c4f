import { basename, dirname, extname } from "node:path";
import { controlNames, splitList } from "../../../sdk/properties/control-keys.js";
import { checkProfileName } from "../../../sdk/properties/name-rules.js";
import { hasPlaceholders } from "../../../sdk/properties/placeholders.js";
import { parseProfileExpression } from "../../../sdk/properties/profile-expression.js";
import type { ConfigDocument } from "../config-document.js";
import type { SourceReader } from "../source-reader.js";

/** An expression with more names is tried only with its first ones. */
const MAX_NAMES = 8;

/** The profiles for which there is a file such as `orders-dev.yml` beside `orders.yml`. */
export function profilesOfFile(reader: SourceReader, path: string): string[] {
  return profilesOfStem(reader, dirname(path), basename(path, extname(path)));
}

export function profilesOfStem(reader: SourceReader, directory: string, stem: string): string[] {
  return [...(reader.list(directory)?.byStem.keys() ?? [])]
    .filter((other) => other.startsWith(`${stem}-`))
    .map((other) => other.slice(stem.length + 1))
    .filter(isProfileName);
}

/** For each expression that the document depends on, profiles that satisfy it; and each group that it defines. */
export function profilesOfDocument({ layer, onProfile }: ConfigDocument): string[][] {
  const prefixes = controlNames("profiles.group.");
  const groups = [...layer.properties.values()].flatMap(({ name }) => {
    const prefix = prefixes.find((candidate) => name.startsWith(candidate));
    return prefix ? [name.slice(prefix.length).replace(/\[\d+\]$/, "")] : [];
  });
  const expressions = onProfile.flatMap(({ value }) => (hasPlaceholders(value) ? [] : splitList(value)));
  return [...expressions.map(satisfying), ...groups.filter(isProfileName).map((group) => [group])];
}

function satisfying(expression: string): string[] {
  const holds = parseProfileExpression(expression);
  const names = [...new Set(expression.split(/[\s&|()!]+/))].filter(isProfileName).slice(0, MAX_NAMES);
  for (let choice = 0; choice < 2 ** names.length; choice++) {
    const chosen = names.filter((_, bit) => choice & (1 << bit));
    if (holds(chosen)) return chosen;
  }
  return [];
}

function isProfileName(name: string): boolean {
  try {
    return checkProfileName(name) === name;
  } catch {
    return false;
  }
}
