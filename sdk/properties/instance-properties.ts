import { flatten, type PropertyValues } from "./flatten.js";
import { Layer } from "./layer.js";
import { MergedProperties } from "./merged-properties.js";
import { keyOf, parseName, placeOf } from "./names.js";
import { PersistentMap } from "./persistent-map.js";
import type { Profiles, Property } from "./property.js";
import { EMPTY_TREE, editTree, type TreeEdit } from "./property-tree.js";
import { randomValue } from "./random-values.js";
import { secretsIn } from "./secrets.js";
import { Snapshot, type SnapshotContent } from "./snapshot.js";
import { type Variables, variablesIn } from "./variables.js";

export interface InstanceOptions {
  readonly defaults?: PropertyValues | undefined;
  /** The process's own variables. None when left out. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
}

/** A view, or what changed in it. */
export interface ViewUpdate {
  readonly version: string;
  /** True: it replaces all that was received before. */
  readonly snapshot: boolean;
  readonly properties: readonly Property[];
  readonly removed: readonly string[];
  readonly profiles: Profiles;
}

const variablesByEnv = new WeakMap<object, { readonly copy: string; readonly variables: Variables }>();

/** Merges what an instance receives with its own defaults and variables, and gives a snapshot after each update. */
export class InstanceProperties {
  readonly #defaults: Layer;
  readonly #belowOwn = new Layer("files and the daemon's environment");
  readonly #own = new Layer("environment");
  readonly #aboveOwn = new Layer("store");
  /** By key, the received properties that one of the process's variables overrides. */
  readonly #overridden = new Map<string, Property>();
  readonly #merged: MergedProperties;
  #content: SnapshotContent;
  #started = false;

  constructor({ defaults = {}, env = {} }: InstanceOptions = {}) {
    const variables = variablesOf(env);
    this.#defaults = new Layer("defaults", flatten(defaults, { origin: "defaults", source: "defaults" }));
    this.#merged = new MergedProperties({
      variable: (name, owner) =>
        (owner.source === "store" ? undefined : variables.forPlaceholder(name)?.value) ?? owner.variables?.get(name),
      random: randomValue,
    });
    const profiles = { active: [], effective: [] };
    this.#content = { version: "", profiles, tree: EMPTY_TREE, secrets: PersistentMap.empty(), variables, env };
  }

  /** The name's key, and those of the properties whose placeholders lead to it. */
  keysThatFollow(name: string): Set<string> {
    return this.#merged.addDependents(new Set([keyOf(name)]));
  }

  /** Everything received so far, as one update. */
  #received(): ViewUpdate {
    const { version, profiles } = this.#content;
    const properties = [...this.#belowOwn.properties.values(), ...this.#aboveOwn.properties.values()];
    return { version, snapshot: true, properties, removed: [], profiles };
  }

  receive(update: ViewUpdate): Snapshot {
    const { version, profiles } = update;
    const names = this.#edit(update);
    const changes = this.#started
      ? this.#merged.refresh(names)
      : this.#merged.setLayers([this.#defaults, this.#belowOwn, this.#own, this.#aboveOwn]);
    this.#started = true;
    const { tree, secrets, variables, env, profiles: earlier } = this.#content;
    const treeEdits: TreeEdit[] = [];
    const secretEdits: [string, string[] | undefined][] = [];
    for (const [key, { before, after }] of changes) {
      treeEdits.push({ path: placeOf((after ?? before)?.name ?? "").path, property: after });
      const texts = after ? secretsIn(after) : [];
      if (texts.length > 0 || secrets.get(key)) secretEdits.push([key, texts.length > 0 ? texts : undefined]);
    }
    this.#content = {
      version,
      profiles:
        isSameList(profiles.active, earlier.active) && isSameList(profiles.effective, earlier.effective)
          ? earlier
          : profiles,
      tree: editTree(tree, treeEdits),
      secrets: secretEdits.length > 0 ? secrets.with(secretEdits) : secrets,
      variables,
      env,
    };
    return new Snapshot(this.#content);
  }

  /** The snapshot that an update would give. Later updates do not build on it. */
  preview(update: ViewUpdate): Snapshot {
    const content = this.#content;
    const names = [...update.removed, ...update.properties.map(({ name }) => name)];
    const undo = update.snapshot
      ? this.#received()
      : { ...update, removed: names, properties: names.flatMap((name) => this.#receivedAt(keyOf(name)) ?? []) };
    const candidate = this.receive(update);
    this.receive(undo);
    this.#content = content;
    return candidate;
  }

  #receivedAt(key: string): Property | undefined {
    return this.#belowOwn.properties.get(key) ?? this.#aboveOwn.properties.get(key);
  }

  /** Edits the layers, and gives the names that it touched. */
  #edit({ snapshot, properties, removed }: ViewUpdate): string[] {
    const { variables } = this.#content;
    const names: string[] = [];
    let ownIsStale = !this.#started;
    const remove = (name: string, toBeSetIn?: Layer): void => {
      const key = keyOf(name);
      const old = this.#receivedAt(key);
      if (!old) return;
      names.push(old.name);
      if (toBeSetIn !== this.#belowOwn) this.#belowOwn.delete(key);
      if (toBeSetIn !== this.#aboveOwn) this.#aboveOwn.delete(key);
      if (this.#overridden.delete(key)) ownIsStale = true;
    };
    for (const name of snapshot ? this.#received().properties.map((old) => old.name) : removed) remove(name);
    for (const property of properties) {
      const isAbove = property.source === "store" || property.source === "override";
      const layer = isAbove ? this.#aboveOwn : this.#belowOwn;
      remove(property.name, layer);
      names.push(property.name);
      layer.set(property);
      if (isAbove || variables.overridesFor([property]).length === 0) continue;
      this.#overridden.set(keyOf(property.name), property);
      ownIsStale = true;
    }
    return ownIsStale ? names.concat(this.#rebuildOwn()) : names;
  }

  #rebuildOwn(): string[] {
    const before = [...this.#own.properties.values()];
    for (const { name } of before) this.#own.delete(keyOf(name));
    // USER, PATH and HOME are set everywhere, so a default of one word is left alone.
    const defaults = [...this.#defaults.properties.values()].filter(({ name }) => parseName(name).length > 1);
    const after = this.#content.variables.overridesFor([...defaults, ...this.#overridden.values()]);
    for (const property of after) this.#own.set(property);
    return [...before, ...after].map(({ name }) => name);
  }
}

function isSameList(a: readonly string[], b: readonly string[]): boolean {
  return a.length === b.length && a.every((item, at) => item === b[at]);
}

/** Apps in one process share one index of its variables, for as long as those stay the same. */
function variablesOf(env: Readonly<Record<string, string | undefined>>): Variables {
  const copy = JSON.stringify(env);
  const known = variablesByEnv.get(env);
  if (known?.copy === copy) return known.variables;
  const variables = variablesIn(env);
  variablesByEnv.set(env, { copy, variables });
  return variables;
}
