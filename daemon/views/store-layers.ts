import { isUtf8 } from "node:buffer";
import { messageOf } from "../../sdk/confwire-error.js";
import { Layer } from "../../sdk/properties/layer.js";
import { keyOf } from "../../sdk/properties/names.js";
import type { Property } from "../../sdk/properties/property.js";
import type { Problem } from "../problem.js";
import type { LocalLayers } from "../sources/local-sources.js";
import type { StoreEdit, StoreEntry } from "../store/store.js";
import { readStoreDocument, type StoreDocument } from "./store-document.js";
import { type ConfigKey, parseConfigKey, scopesOf } from "./store-keys.js";

/** For each scope that an edit touched, the names that it set or deleted. */
export type TouchedNames = Map<string, string[]>;

interface Scope {
  readonly layer: Layer;
  /** By property key, each store key that spells it; the latest write is last, and wins. */
  readonly spellings: Map<string, readonly { readonly entry: StoreEntry; readonly property: Property }[]>;
  /** By store key. */
  readonly documents: Map<string, StoreDocument>;
}

/** The store's configuration as layers, which all views share and which are edited in place. */
export class StoreLayers {
  readonly #prefix: string;
  readonly #scopes = new Map<string, Scope>();
  readonly #problems = new Map<string, Problem>();

  /** `prefix` stands before each key in origins and messages. `elder` knows what a broken document last held. */
  constructor(prefix: string, entries: Iterable<StoreEntry>, elder?: StoreLayers) {
    this.#prefix = prefix;
    for (const entry of entries) this.#edit(entry, entry.revision, new Map(), true);
    if (!elder) return;
    for (const [name, { documents }] of this.#scopes) {
      for (const [key, { error }] of documents) {
        if (!error) continue;
        const lastGood = elder.#scopes.get(name)?.documents.get(key);
        this.#inScope(name, () => (lastGood ? documents.set(key, lastGood) : documents.delete(key)));
      }
    }
  }

  problems(): Problem[] {
    return [...this.#problems.values()];
  }

  /** `orders`, `orders,prod`, and so on. */
  scopes(): string[] {
    return [...this.#scopes.keys()];
  }

  /** The entries that spell a property in a scope. There are several when it was put under different spellings. */
  entriesOf(scope: string, name: string): StoreEntry[] {
    return (
      this.#scopes
        .get(scope)
        ?.spellings.get(keyOf(name))
        ?.map(({ entry }) => entry) ?? []
    );
  }

  /** Lowest first. Throws if one of the documents has never been readable. */
  layersFor(app: string, local: LocalLayers): Layer[] {
    return scopesOf(app, local.profiles.effective).flatMap((name) => {
      const scope = this.#scopes.get(name);
      if (!scope) return [];
      const documents = [...scope.documents].sort(([a, { rank }], [b, other]) => rank - other.rank || (a < b ? -1 : 1));
      return [...documents.flatMap(([, document]) => document.layersFor(local)), scope.layer];
    });
  }

  /** `revisionOf` tells which of two spellings was written later. */
  apply(edits: readonly StoreEdit[], revisionOf: (key: string) => number): TouchedNames {
    const touched: TouchedNames = new Map();
    for (const edit of edits) this.#edit(edit, revisionOf(edit.key), touched, false);
    return touched;
  }

  /** Applies edits as if they were the latest, until the returned `undo` is called. */
  try(edits: readonly StoreEdit[]): { touched: TouchedNames; undo: () => void } {
    const problems = [...this.#problems];
    const restores = edits.map(({ key }): (() => void) => {
      const parsed = parseConfigKey(key);
      if (!parsed) return () => {};
      if (parsed.name === undefined) {
        const document = this.#scopes.get(parsed.scope)?.documents.get(key);
        return () =>
          this.#inScope(parsed.scope, ({ documents }) =>
            document ? documents.set(key, document) : documents.delete(key),
          );
      }
      const entry = this.entriesOf(parsed.scope, parsed.name).find((spelling) => spelling.key === key);
      return () => this.#edit({ key, value: entry?.value }, entry?.revision ?? 0, new Map(), false);
    });
    const touched = this.apply(edits, () => Infinity);
    const undo = (): void => {
      for (const restore of restores) restore();
      this.#problems.clear();
      for (const [key, problem] of problems) this.#problems.set(key, problem);
    };
    return { touched, undo };
  }

  #edit({ key, value }: StoreEdit, revision: number, touched: TouchedNames, isFirstListing: boolean): void {
    const since = this.#problems.get(key)?.since;
    this.#problems.delete(key);
    const report = (message: string): void => {
      if (value) this.#problems.set(key, { source: this.#prefix + key, message, since: since ?? Date.now() });
    };
    let parsed: ConfigKey | undefined;
    try {
      parsed = parseConfigKey(key);
    } catch (error) {
      report(`store key ${this.#prefix}${key} is ignored: ${messageOf(error)}`);
      return;
    }
    if (!parsed) {
      report(
        `store key ${this.#prefix}${key} is ignored. Name it ${this.#prefix}config/APP/PROPERTY or ${this.#prefix}config/APP.yml, or delete it.`,
      );
      return;
    }
    const { scope: scopeName, name, extension } = parsed;
    const names = touched.get(scopeName) ?? [];
    touched.set(scopeName, names);
    this.#inScope(scopeName, (scope) => {
      if (name !== undefined) {
        this.#editProperty(scope, name, key, value && { key, value, revision }, names);
        return;
      }
      const before = scope.documents.get(key);
      const after = value && readStoreDocument(this.#prefix + key, value, extension);
      if (after?.error) report(after.error.message);
      // What a broken document held before the daemon started is unknown, so its views cannot be served.
      if (after?.error && !isFirstListing) return;
      if (after) scope.documents.set(key, after);
      else scope.documents.delete(key);
      for (const document of [before, after]) for (const touchedName of document?.names ?? []) names.push(touchedName);
    });
  }

  #editProperty(scope: Scope, name: string, storeKey: string, entry: StoreEntry | undefined, names: string[]): void {
    const key = keyOf(name);
    const spellings = (scope.spellings.get(key) ?? []).filter((spelling) => spelling.entry.key !== storeKey);
    if (entry) spellings.push({ entry, property: this.#propertyOf(name, entry) });
    spellings.sort((a, b) => a.entry.revision - b.entry.revision || (a.entry.key < b.entry.key ? -1 : 1));
    const winner = spellings.at(-1)?.property;
    names.push(scope.layer.properties.get(key)?.name ?? name, winner?.name ?? name);
    if (winner) {
      scope.spellings.set(key, spellings);
      scope.layer.set(winner);
    } else {
      scope.spellings.delete(key);
      scope.layer.delete(key);
    }
  }

  #propertyOf(name: string, { key, value }: StoreEntry): Property {
    const origin = `store key ${this.#prefix}${key}`;
    if (!isUtf8(value))
      return {
        name,
        value: "",
        origin,
        source: "store",
        error: "its value is not UTF-8. Put it again as UTF-8 text, or encode it in Base64",
      };
    // `echo x | etcdctl put` adds one.
    return { name, value: value.toString().replace(/\r?\n$/, ""), origin, source: "store" };
  }

  /** A scope exists only while it holds something. */
  #inScope(name: string, edit: (scope: Scope) => unknown): void {
    const scope = this.#scopes.get(name) ?? {
      layer: new Layer(`store scope ${name}`),
      spellings: new Map(),
      documents: new Map(),
    };
    edit(scope);
    if (scope.spellings.size + scope.documents.size > 0) this.#scopes.set(name, scope);
    else this.#scopes.delete(name);
  }
}
