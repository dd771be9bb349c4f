import { keyOf, listOf, placeOf } from "./names.js";
import type { PersistentMap } from "./persistent-map.js";
import type { Profiles, Property, ResolvedProperty } from "./property.js";
import type { PropertyReader, PropertySnapshot, Reads } from "./property-reader.js";
import { changedNames, descendants, EMPTY_TREE, type PropertyTree, subtree } from "./property-tree.js";
import { randomValue } from "./random-values.js";
import { resolveProperty } from "./resolve-property.js";
import { isSecretName, redact, secretsIn } from "./secrets.js";
import { toProperty, type Variables } from "./variables.js";

export interface SnapshotContent {
  readonly version: string;
  readonly profiles: Profiles;
  readonly tree: PropertyTree;
  /** By key, the texts that messages must not show. */
  readonly secrets: PersistentMap<readonly string[]>;
  /** The process's own. */
  readonly variables: Variables;
  readonly env: Readonly<Record<string, string | undefined>>;
}

class RecordedReads implements Reads {
  readonly names = new Map<string, string>();
  readonly prefixes = new Map<string, string>();
  profiles = false;
}

/** Reads the merged tree, and falls back on the process's variables for dotted names that no layer defines. */
class Reader implements PropertyReader {
  readonly #content: SnapshotContent;
  readonly #reads: RecordedReads | undefined;

  constructor(content: SnapshotContent, reads?: RecordedReads) {
    this.#content = content;
    this.#reads = reads;
  }

  get profiles(): Profiles {
    if (this.#reads) this.#reads.profiles = true;
    return this.#content.profiles;
  }

  get(name: string): ResolvedProperty | undefined {
    const defined = this.#defined(name);
    const variable = defined || placeOf(name).path.length < 2 ? undefined : this.#content.variables.find(name);
    return variable && !this.#isInDefinedList(name) ? this.#resolve(toProperty(name, variable)) : defined;
  }

  under(name: string): readonly ResolvedProperty[] {
    const { key, path } = placeOf(name);
    this.#reads?.prefixes.set(key, name);
    const defined = descendants(subtree(this.#content.tree, path) ?? EMPTY_TREE);
    const { variables } = this.#content;
    const extra = path.length > 0 ? variables.under(name) : [];
    if (extra.length === 0) return defined;
    const spokenFor = new Set(defined.map((property) => variables.find(property.name)?.origin));
    const undefinedOnes = extra.filter(
      (property) => !spokenFor.has(property.origin) && !this.#isInDefinedList(property.name),
    );
    return [
      ...defined,
      ...new Map(undefinedOnes.map((property) => [keyOf(property.name), this.#resolve(property)])).values(),
    ];
  }

  expand(text: string): ResolvedProperty {
    return this.#resolve({ name: "", value: text, origin: "", source: "file" });
  }

  variable(name: string): string | undefined {
    return Object.hasOwn(this.#content.env, name) ? this.#content.env[name] : undefined;
  }

  #defined(name: string): ResolvedProperty | undefined {
    const { key, path } = placeOf(name);
    this.#reads?.names.set(key, name);
    return subtree(this.#content.tree, path)?.property;
  }

  /** A list comes whole from one layer, so a variable adds nothing to one that merging has already settled. */
  #isInDefinedList(name: string): boolean {
    const list = listOf(name);
    const { key, path } = placeOf(list ?? name);
    this.#reads?.prefixes.set(key, list ?? name);
    this.#reads?.names.set(key, list ?? name);
    const node = subtree(this.#content.tree, path);
    if (list === undefined) return node?.children.get("0") !== undefined;
    // A plain value that ranks below the variables may be a list of one. Binding chooses between them by rank.
    const source = node?.property?.source;
    return Boolean(node?.children.size) || source === "store" || source === "override";
  }

  #resolve(property: Property): ResolvedProperty {
    return resolveProperty(keyOf(property.name), property, {
      property: (name, accepts) => {
        const found = this.#defined(name);
        return found && accepts(found.name) ? found : undefined;
      },
      variable: (name) => this.#content.variables.forPlaceholder(name)?.value,
      random: randomValue,
    });
  }
}

export class Snapshot extends Reader implements PropertySnapshot {
  readonly content: SnapshotContent;
  readonly version: string;

  constructor(content: SnapshotContent) {
    super(content);
    this.content = content;
    this.version = content.version;
  }

  track(): { reader: PropertyReader; reads: Reads } {
    const reads = new RecordedReads();
    return { reader: new Reader(this.content, reads), reads };
  }

  changedSince(older: PropertySnapshot | undefined): string[] {
    return changedNames(this.content.tree, older instanceof Snapshot ? older.content.tree : EMPTY_TREE).sort();
  }

  redact(text: string): string {
    // A variable of one word, such as PWD, stands for no dotted name.
    const own = this.content.variables
      .all()
      .flatMap(({ name, value }) => secretsIn({ value, secret: name.includes("_") && isSecretName(name) }));
    return redact(text, [...this.content.secrets.values().flat(), ...own]);
  }
}
