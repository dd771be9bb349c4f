import { Listeners } from "../../sdk/listeners.js";
import { ContentVersion } from "../../sdk/properties/content-version.js";
import type { Layer } from "../../sdk/properties/layer.js";
import { MergedProperties, type PropertyChanges } from "../../sdk/properties/merged-properties.js";
import { keyOf } from "../../sdk/properties/names.js";
import type { Profiles, Property, ResolvedProperty } from "../../sdk/properties/property.js";
import type { Variable } from "../../sdk/properties/variables.js";
import type { LocalLayers } from "../sources/local-sources.js";
import { DeltaLog } from "./delta-log.js";
import { scopesOf } from "./store-keys.js";
import type { StoreLayers, TouchedNames } from "./store-layers.js";

/** What changed in a view, and what it is afterwards. */
export interface ViewDelta {
  readonly version: string;
  readonly profiles: Profiles;
  readonly changes: PropertyChanges;
}

/** Sees each winning value of an application before its placeholders are resolved. */
export type Decoder = (property: Property, app: string, profiles: Profiles) => Property;

export interface ViewOptions {
  readonly decode?: Decoder | undefined;
  /** Gives a secret that goes into the version, so that a weak password cannot be guessed from it. */
  readonly versionKey?: (() => string) | undefined;
}

/** Shared by all views, so that an instance that moves to another view never mistakes an old answer for a new one. */
let lastSequence = 0;

/** The merged properties for one application and list of profiles. It does no I/O. */
export class View {
  readonly app: string;
  /** The profiles that were asked for; none leaves the choice to the configuration. */
  readonly requestedProfiles: readonly string[];
  /** As `performance.now()` gave it at the latest change; 0 before the first. */
  changedAt = 0;
  readonly #store: StoreLayers;
  readonly #merged: MergedProperties;
  readonly #content: ContentVersion;
  readonly #log = new DeltaLog();
  readonly #listeners = new Listeners();
  readonly #editListeners = new Listeners<[names?: readonly string[]]>();
  #local: LocalLayers;
  #version = "";
  #sequence = nextSequence();

  constructor(
    app: string,
    requestedProfiles: readonly string[],
    local: LocalLayers,
    store: StoreLayers,
    { decode, versionKey }: ViewOptions = {},
  ) {
    this.app = app;
    this.requestedProfiles = requestedProfiles;
    this.#local = local;
    this.#store = store;
    this.#content = new ContentVersion(versionKey?.());
    this.#merged = new MergedProperties({
      variable: (name, owner) => this.variableFor(name, owner)?.value,
      decode: (property): Property => this.#withSecrecy(decode?.(property, app, this.profiles) ?? property),
    });
    this.#account(this.#merged.setLayers(this.#stack(local)));
  }

  /** By key. */
  get properties(): ReadonlyMap<string, ResolvedProperty> {
    return this.#merged.properties;
  }

  /** Lowest first. */
  get layers(): readonly Layer[] {
    return this.#merged.layers;
  }

  get local(): LocalLayers {
    return this.#local;
  }

  get profiles(): Profiles {
    return this.#local.profiles;
  }

  get version(): string {
    return this.#version;
  }

  /** Differs after every change, also one of origins alone, and never comes back. */
  get sequence(): number {
    return this.#sequence;
  }

  /** The daemon's variable that a placeholder in this property may read. */
  variableFor(name: string, owner: Pick<Property, "source">): Variable | undefined {
    return this.#local.variableFor(name, owner);
  }

  /** Returns an unsubscribe function. */
  onChange(listener: () => void): () => void {
    return this.#listeners.add(listener);
  }

  /** Called after each edit of a layer, also one that changes no winner, with its names if they are known. */
  onEdit(listener: (names?: readonly string[]) => void): () => void {
    return this.#editListeners.add(listener);
  }

  /** All that changed after a sequence, as one delta; undefined if that is too long ago, or was another view's. */
  changesSince(sequence: number): PropertyChanges | undefined {
    return this.#log.since(sequence);
  }

  /** The first few names that the latest change touched, for the log. */
  latestNames(): string[] {
    return this.#log.latestNames(20);
  }

  /** Throws, and stays as it was, if the new profiles bring in a store document that was never readable. */
  setLocal(local: LocalLayers): void {
    const layers = this.#stack(local);
    this.#local = local;
    this.#merge(() => this.#merged.setLayers(layers));
    this.#editListeners.emit();
  }

  /** Merges everything anew, as when what `decode` gives has changed. */
  reload(): void {
    this.setLocal(this.#local);
  }

  storeChanged(touched: TouchedNames): void {
    const names = this.#namesIn(touched);
    this.#merge(() => this.#refresh(names));
    if (names.length > 0) this.#editListeners.emit(names);
  }

  /** Like `storeChanged`, but tells no one. The caller must undo the edit and call this again before it yields. */
  storeTried(touched: TouchedNames): ViewDelta {
    const changes = this.#refresh(this.#namesIn(touched));
    this.#account(changes);
    return { version: this.#version, profiles: this.profiles, changes };
  }

  /** What overrides a config tree's secret is most likely a secret too. */
  #withSecrecy(property: Property): Property {
    if (property.secret || property.source === "file") return property;
    const key = keyOf(property.name);
    const hidesSecret = this.#local.belowStore.some(({ properties }) => properties.get(key)?.secret);
    return hidesSecret ? { ...property, secret: true } : property;
  }

  #namesIn(touched: TouchedNames): string[] {
    return scopesOf(this.app, this.profiles.effective).flatMap((scope) => touched.get(scope) ?? []);
  }

  #refresh(names: readonly string[]): PropertyChanges {
    return names.length > 0 ? this.#merged.refresh(names, this.#stack(this.#local)) : new Map();
  }

  #merge(merge: () => PropertyChanges): void {
    const version = this.#version;
    const changes = merge();
    this.#account(changes);
    if (changes.size === 0 && version === this.#version) return;
    this.#log.add(this.#sequence, changes, this.properties.size);
    this.#sequence = nextSequence();
    this.changedAt = performance.now();
    this.#listeners.emit();
  }

  #account(changes: PropertyChanges): void {
    for (const { before, after } of changes.values()) {
      if (before) this.#content.toggle(before);
      if (after) this.#content.toggle(after);
    }
    this.#version = this.#content.with(this.profiles);
  }

  #stack(local: LocalLayers): Layer[] {
    return [...local.belowStore, ...this.#store.layersFor(this.app, local), ...local.aboveStore];
  }
}

/** It fits the protocol's 32 bits, and is never 0, which stands for none. */
function nextSequence(): number {
  lastSequence = (lastSequence % 0xffffffff) + 1;
  return lastSequence;
}
