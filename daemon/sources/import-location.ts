import { basename, dirname, extname, isAbsolute, join } from "node:path";
import type { Format } from "../formats/document.js";
import { formatOf } from "../formats/parse-file.js";
import type { ControlItem } from "./control-values.js";
import { configFilesIn, SHARED_NAME } from "./listing.js";
import { sourceError } from "./source-error.js";
import type { SourceReader } from "./source-reader.js";

/** Something that can be imported. */
export type Resource = { readonly forProfile?: boolean } & (
  | { readonly kind: "file"; readonly path: string; readonly format: Format }
  | { readonly kind: "tree"; readonly path: string }
  | { readonly kind: "variable"; readonly path: string; readonly format: Format }
);

/** What an import or a `--config` directory holds for one application. */
export interface Location {
  /** Lowest first; with no profile, those that every profile shares. */
  resources(profile?: string): Resource[];
}

export interface ImportContext {
  readonly reader: SourceReader;
  readonly app: string;
  /** Where a relative path starts. */
  readonly base: string;
  /** `config.on-not-found` is `ignore`. */
  readonly ignoreMissing: boolean;
  hasVariable(name: string): boolean;
}

export const OPTIONAL = "optional:";
const NOWHERE: Location = { resources: () => [] };

export function directoryLocation(reader: SourceReader, directory: string, app: string): Location {
  return {
    resources: (profile) =>
      [SHARED_NAME, app]
        .map((name) => (profile === undefined ? name : `${name}-${profile}`))
        .flatMap((stem) => configFilesIn(directory, reader.list(directory), stem))
        .map(({ path, format }) => fileResource(path, format, profile)),
  };
}

/** Locations joined by `;` form a group, whose files are ranked by profile first. */
export function importLocation({ text, origin }: ControlItem, context: ImportContext): Location {
  return groupOf(text.split(";").map((part) => singleLocation({ text: part.trim(), origin }, context)));
}

function singleLocation({ text, origin }: ControlItem, context: ImportContext): Location {
  const { reader, app, base } = context;
  const optional = text.startsWith(OPTIONAL);
  const [, kind = "file", rest = ""] =
    /^(?:([a-z][\w+*.-]+):)?(.*)$/is.exec(optional ? text.slice(OPTIONAL.length) : text) ?? [];
  const refuse = (message: string): never => {
    throw sourceError(origin, message);
  };
  if (text === "") return NOWHERE;
  if (!["file", "configtree", "env"].includes(kind)) {
    // The rest is left out: it is often a URL with a password.
    return optional
      ? NOWHERE
      : refuse(
          `confwire cannot import from "${kind}:". Import a file, a directory or a configtree:, or put "${OPTIONAL}" in front to skip it.`,
        );
  }

  const [, target = rest, hint] = /^(.*)\[(\.\w+)\]$/s.exec(rest) ?? [];
  const path = isAbsolute(target) ? join(target) : join(base, target);
  const missing = (what: string): Location =>
    optional || context.ignoreMissing
      ? NOWHERE
      : refuse(`the imported ${what} does not exist. Create it, or put "${OPTIONAL}" in front.`);
  const unknownFormat = (): Location =>
    optional && !reader.list(dirname(path))?.files.has(basename(path))
      ? NOWHERE
      : refuse(
          `the format of the import ${target} is unknown. End a directory with "/", or add a hint, as in ${basename(target)}[.yaml].`,
        );

  if (kind === "env") {
    const format = formatOf(hint ?? ".properties");
    if (!format) return unknownFormat();
    if (!context.hasVariable(target)) return missing(`variable ${target}`);
    return { resources: (profile) => (profile === undefined ? [{ kind: "variable", path: target, format }] : []) };
  }

  const isDirectory = kind === "configtree" || /[/\\]$/.test(target);
  const parent = isDirectory ? path.replace(/(?<=.)[/\\]$/, "") : dirname(path);
  const isPattern = basename(parent) === "*";
  if (target.split("*").length > (isPattern ? 2 : 1)) {
    refuse(`the import ${target} may have one "*", as its last directory. Write it as in config/*/.`);
  }
  const directories = isPattern
    ? (reader.list(dirname(parent))?.directories ?? []).map((name) => join(dirname(parent), name))
    : [parent];

  if (isDirectory) {
    const found = directories.filter((directory) =>
      kind === "configtree" ? reader.tree(directory) : reader.list(directory),
    );
    if (found.length === 0) return missing(`${kind === "configtree" ? "config tree" : "directory"} ${path}`);
    if (kind === "file") return groupOf(found.map((directory) => directoryLocation(reader, directory, app)));
    return {
      resources: (profile) => (profile === undefined ? found.map((tree) => ({ kind: "tree", path: tree })) : []),
    };
  }

  const name = basename(path);
  const format = formatOf(hint ?? name);
  if (!format) return unknownFormat();
  const existing = directories
    .map((directory) => join(directory, name))
    .filter((file) => reader.documents(file, format));
  if (existing.length === 0) missing(`file ${path}`);
  const extension = hint ? "" : extname(name);
  const stem = name.slice(0, name.length - extension.length);
  return {
    resources(profile) {
      if (profile === undefined) return existing.map((file) => fileResource(file, format));
      const wanted = `${stem}-${profile}${extension}`;
      return directories.flatMap((directory) =>
        [...(reader.list(directory)?.files ?? [])]
          .filter((listed) => listed === wanted)
          .map((listed) => fileResource(join(directory, listed), format, profile)),
      );
    },
  };
}

function fileResource(path: string, format: Format, profile?: string): Resource {
  return { kind: "file", path, format, forProfile: profile !== undefined };
}

function groupOf(locations: readonly Location[]): Location {
  return { resources: (profile) => locations.flatMap((location) => location.resources(profile)) };
}
