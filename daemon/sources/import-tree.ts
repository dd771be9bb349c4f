import { dirname, resolve } from "node:path";
import { Variables } from "../../sdk/properties/variables.js";
import { parseFile } from "../formats/parse-file.js";
import { type Activation, type ConfigDocument, configFile, isActive } from "./config-document.js";
import { type ControlSource, controlItems, controlProperties, highestControl } from "./control-values.js";
import { directoryLocation, importLocation, type Location, OPTIONAL, type Resource } from "./import-location.js";
import { sourceError, throwFirstError } from "./source-error.js";
import type { SourceReader } from "./source-reader.js";

const MAX_IMPORT_DEPTH = 32;
/** Files and config trees, for one view. */
const MAX_IMPORTS = 1000;

/** A document, a `--config` directory, or the imports from outside the files; and what it brought in. */
interface Node {
  readonly document?: ConfigDocument;
  /** It is in a file such as `orders-dev.yml`. */
  readonly forProfile?: boolean;
  readonly depth: number;
  /** Where its relative imports start. */
  readonly base: string;
  readonly directory?: string;
  active: boolean;
  /** It came from a profile's file, and has not yet been lifted above the siblings of its importer. */
  liftable?: boolean;
  /** What it imported before the profiles were known, and after. Highest first. */
  early?: Node[];
  late?: Node[];
}

export interface LoadedDocument {
  readonly document: ConfigDocument;
  readonly active: boolean;
  readonly forProfile: boolean;
}

export interface ImportRoots {
  readonly reader: SourceReader;
  readonly app: string;
  readonly directories: readonly string[];
  /** `--set` and the environment, highest first. */
  readonly outside: readonly ControlSource[];
  /** Hears of an import that cannot be followed, which is then skipped. By default it is thrown. */
  readonly onBadImport?: ((error: unknown) => void) | undefined;
}

/** The files of one view, ranked as Spring Boot ranks them: an import lies just above the document that names it. */
export class ImportTree {
  readonly #given: ImportRoots;
  /** Highest first. */
  readonly #roots: Node[];
  readonly #loaded = new Set<string>();
  readonly #ignoreMissing: boolean;

  constructor(given: ImportRoots) {
    this.#given = given;
    const root = { depth: 0, base: ".", active: true };
    this.#roots = [root, ...given.directories.map((directory) => ({ ...root, directory })).reverse()];
    const [onNotFound] = controlItems(highestControl(this.#given.outside, "config.on-not-found"), () => given.outside);
    this.#ignoreMissing = onNotFound?.text.toLowerCase() === "ignore";
  }

  /** Follows the imports of every document that is active by now. Call it each time that more is known. */
  grow(activation: Activation): void {
    for (const root of this.#roots) this.#visit(root, activation);
  }

  /** Highest first. */
  documents(): LoadedDocument[] {
    const found: LoadedDocument[] = [];
    const collect = ({ late = [], early = [], document, active, forProfile = false }: Node): void => {
      for (const child of late) collect(child);
      for (const child of early) collect(child);
      if (document) found.push({ document, active, forProfile });
    };
    for (const root of this.#roots) collect(root);
    return found;
  }

  /** What a placeholder in a control key may read by now, highest first. */
  readonly sources = (): ControlSource[] => [
    ...this.#given.outside,
    ...this.documents().flatMap(({ document, active }) => (active ? [document.layer] : [])),
  ];

  #visit(node: Node, activation: Activation): void {
    node.active ||= node.document !== undefined && isActive(node.document, activation, this.sources);
    if (!node.active) return;
    for (const child of node.early ?? []) this.#visit(child, activation);
    const phase = activation.profiles ? "late" : "early";
    if (node[phase]) return;
    const children = this.#import(node, activation.profiles?.effective ?? []);
    node[phase] = phase === "late" ? [...liftProfileFiles(node.early ?? []), ...children] : children;
    for (const child of children) this.#visit(child, activation);
  }

  /** A file is read once, at the first place that asks for it, counting from the highest. */
  #import(node: Node, profiles: readonly string[]): Node[] {
    const resources = this.#locationsOf(node).flatMap((location) =>
      [undefined, ...profiles].flatMap((profile) => location.resources(profile)),
    );
    return resources.reverse().flatMap((resource) => {
      const id = `${resource.kind} ${resolve(resource.path)}`;
      if (this.#loaded.has(id)) return [];
      this.#checkLimits(node, resource);
      this.#loaded.add(id);
      const { forProfile } = resource;
      const base =
        resource.kind === "file" ? dirname(resource.path) : resource.kind === "tree" ? resource.path : node.base;
      return this.#read(resource)
        .map((document) => ({
          document,
          forProfile,
          liftable: forProfile,
          depth: node.depth + 1,
          base,
          active: isActive(document, {}),
        }))
        .reverse();
    });
  }

  #checkLimits({ depth, document }: Node, { path }: Resource): void {
    const origin = (document && controlProperties(document.layer, "config.import")[0]?.origin) ?? path;
    if (depth > MAX_IMPORT_DEPTH) {
      throw sourceError(origin, `imports nest deeper than the limit of ${MAX_IMPORT_DEPTH}. List them in one file.`);
    }
    if (this.#loaded.size >= MAX_IMPORTS) {
      throw sourceError(origin, `the view reads more than the limit of ${MAX_IMPORTS} files. Join some of them.`);
    }
  }

  #locationsOf({ document, directory, base }: Node): Location[] {
    const { reader, app, onBadImport } = this.#given;
    if (directory !== undefined) return [directoryLocation(reader, directory, app)];
    const imports = document
      ? controlProperties(document.layer, "config.import")
      : highestControl(this.#given.outside, "config.import");
    const hasVariable = (name: string): boolean => this.#variable(name) !== undefined;
    const context = { reader, app, base, ignoreMissing: this.#ignoreMissing, hasVariable };
    const attempt = <T>(work: () => T[]): T[] => {
      try {
        return work();
      } catch (error) {
        if (!onBadImport) throw error;
        onBadImport(error);
        return [];
      }
    };
    return imports
      .flatMap((property) => attempt(() => controlItems([property], this.sources, (item) => item.startsWith(OPTIONAL))))
      .flatMap((item) => attempt(() => [importLocation(item, context)]));
  }

  #read(resource: Resource): readonly ConfigDocument[] {
    const { reader } = this.#given;
    if (resource.kind === "file") return reader.documents(resource.path, resource.format) ?? [];
    if (resource.kind === "tree") {
      const layer = reader.tree(resource.path);
      return layer ? [{ layer, onProfile: [], onCloudPlatform: [] }] : [];
    }
    const name = `variable ${resource.path}`;
    const text = Buffer.from(this.#variable(resource.path) ?? "");
    const { documents, diagnostics } = configFile(name, parseFile(name, text, resource.format), "file");
    throwFirstError(diagnostics);
    return documents;
  }

  #variable(name: string): string | undefined {
    return this.#given.outside
      .map((source) => (source instanceof Variables ? source.forPlaceholder(name) : undefined))
      .find((variable) => variable)?.value;
  }
}

/** Takes out the profile variants of what these documents import, which outrank their siblings' profile files. */
function liftProfileFiles(importers: readonly Node[]): Node[] {
  return importers.flatMap((importer) => {
    const lifted = importer.late?.filter(({ liftable }) => liftable) ?? [];
    importer.late = importer.late?.filter(({ liftable }) => !liftable);
    for (const node of lifted) node.liftable = false;
    return lifted;
  });
}
