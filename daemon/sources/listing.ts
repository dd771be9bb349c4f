import { extname, join } from "node:path";
import type { Format } from "../formats/document.js";
import { formatOf } from "../formats/parse-file.js";
import { EXTENSIONS } from "./document-layers.js";

/** What a directory holds. Applications and profiles are looked up here, so that no path is built from a request. */
export interface Listing {
  readonly files: ReadonlySet<string>;
  /** In alphabetical order. */
  readonly directories: readonly string[];
  /** The configuration files, by their names without the extension; lowest rank first. */
  readonly byStem: ReadonlyMap<string, readonly string[]>;
}

export const SHARED_NAME = "application";

/** Hidden files, Emacs' lock and autosave files, and the copies that editors and file managers leave. */
const NOT_CONFIGURATION = /^[.#~]|[\s()~]/;

export function listingOf(files: readonly string[], directories: readonly string[]): Listing {
  const rankOf = (name: string): number => EXTENSIONS.indexOf(extname(name).toLowerCase());
  const byStem = new Map<string, string[]>();
  const usable = files.filter((name) => rankOf(name) >= 0 && !NOT_CONFIGURATION.test(name));
  for (const name of usable.sort().sort((a, b) => rankOf(a) - rankOf(b))) {
    const stem = name.slice(0, -extname(name).length);
    byStem.set(stem, [...(byStem.get(stem) ?? []), name]);
  }
  return { files: new Set(files), directories: directories.toSorted(), byStem };
}

/** Every configuration file in a directory, or only those with one stem. */
export function configFilesIn(
  directory: string,
  listing: Listing | undefined,
  stem?: string,
): { path: string; format: Format }[] {
  const names = stem === undefined ? [...(listing?.byStem.values() ?? [])].flat() : (listing?.byStem.get(stem) ?? []);
  return names.map((name) => ({ path: join(directory, name), format: formatOf(name) ?? "yaml" }));
}

/** `orders-dev` counts as a profile of `orders` when that has a file too, and otherwise as an application. */
export function applicationsIn(listings: readonly Listing[]): string[] {
  const stems = new Set([SHARED_NAME, ...listings.flatMap(({ byStem }) => [...byStem.keys()])]);
  const extendsAnother = (stem: string): boolean =>
    [...stem.matchAll(/-/g)].some(({ index }) => stems.has(stem.slice(0, index)));
  return [...stems].filter((stem) => stem !== SHARED_NAME && !extendsAnother(stem)).sort();
}
