import type { Layer } from "./layer.js";
import { keyOf } from "./names.js";
import { MAX_PLACEHOLDER_DEPTH } from "./placeholders.js";
import type { Property, ResolvedProperty } from "./property.js";
import { type PlaceholderScope, resolveProperty } from "./resolve-property.js";
import { keysTouchedBy, winnerOf } from "./winners.js";

/** In characters, for all of a view's values that have placeholders. */
const MAX_TOTAL_EXPANDED_LENGTH = 16 * 1024 * 1024;

export interface PropertyChange {
  readonly before: ResolvedProperty | undefined;
  readonly after: ResolvedProperty | undefined;
}

/** By key. */
export type PropertyChanges = Map<string, PropertyChange>;

/** None may throw, which would leave a merge half done: a failure is the property's `error`. */
export interface MergeOptions extends Partial<Pick<PlaceholderScope, "variable" | "random">> {
  /** Sees each winner before its placeholders are resolved. */
  readonly decode?: ((property: Property) => Property) | undefined;
}

interface Dependencies {
  /** The keys that its placeholders asked for, present or not. */
  readonly keys: readonly string[];
  /** The length of the longest chain of placeholders from it. */
  readonly depth: number;
}

/** Unwinds a chain of placeholders before it can exhaust the stack. */
const TOO_DEEP = new Error(`its placeholders form a chain more than ${MAX_PLACEHOLDER_DEPTH} long. Shorten it`);

/** Merges layers and resolves placeholders. After an edit of the layers, it redoes only what the edit touches. */
export class MergedProperties {
  readonly #options: MergeOptions;
  readonly #resolved = new Map<string, ResolvedProperty>();
  readonly #dependencies = new Map<string, Dependencies>();
  readonly #dependents = new Map<string, Set<string>>();
  #layers: readonly Layer[] = [];
  /** During a merge, the keys not yet redone. They stay in `#resolved`, which would slow down if they left and came. */
  #stale: Set<string> | undefined;
  #expandedLength = 0;

  constructor(options: MergeOptions = {}) {
    this.#options = options;
  }

  /** By key. */
  get properties(): ReadonlyMap<string, ResolvedProperty> {
    return this.#resolved;
  }

  /** Lowest first. */
  get layers(): readonly Layer[] {
    return this.#layers;
  }

  /** Merges everything anew. */
  setLayers(layers: readonly Layer[]): PropertyChanges {
    this.#layers = layers;
    const keys = new Set(this.#resolved.keys());
    for (const layer of layers) for (const key of layer.properties.keys()) keys.add(key);
    return this.#redo(keys);
  }

  /**
   * Call after these names were set or deleted, with the old spelling of each as well as the new. `layers` may add or
   * drop layers that hold no other names.
   */
  refresh(names: Iterable<string>, layers = this.#layers): PropertyChanges {
    this.#layers = layers;
    return this.#redo(keysTouchedBy(layers, names));
  }

  /** Adds the keys of the properties whose placeholders lead to any of these. */
  addDependents(keys: Set<string>): Set<string> {
    for (const key of keys) for (const dependent of this.#dependents.get(key) ?? []) keys.add(dependent);
    return keys;
  }

  #redo(keys: Set<string>): PropertyChanges {
    const previous: [string, ResolvedProperty | undefined][] = [];
    for (const key of this.addDependents(keys)) previous.push([key, this.#forget(key)]);
    this.#stale = keys;
    const changes: PropertyChanges = new Map();
    for (const [key, before] of previous) {
      const after = this.#resolve(key, []);
      if (!after) this.#resolved.delete(key);
      if (!isSameProperty(before, after)) changes.set(key, { before, after });
    }
    this.#stale = undefined;
    return changes;
  }

  #forget(key: string): ResolvedProperty | undefined {
    const property = this.#resolved.get(key);
    if (property?.template === undefined) return property;
    this.#expandedLength -= property.value.length;
    for (const needed of this.#dependencies.get(key)?.keys ?? []) {
      const dependents = this.#dependents.get(needed);
      if (dependents?.delete(key) && dependents.size === 0) this.#dependents.delete(needed);
    }
    this.#dependencies.delete(key);
    return property;
  }

  /** `chain` holds the keys that are being resolved, outermost first. */
  #resolve(key: string, chain: readonly string[]): ResolvedProperty | undefined {
    const known = this.#stale?.has(key) ? undefined : this.#resolved.get(key);
    const winner = known ? undefined : winnerOf(this.#layers, key);
    if (!winner) return known;
    const failed = (error: string): ResolvedProperty => ({ ...winner, value: "", secret: false, error });
    if (chain.includes(key)) {
      const names = [...chain.slice(chain.indexOf(key)), key].map((link) => winnerOf(this.#layers, link)?.name);
      // Every property that leads here repeats the message, so it is kept short.
      const cycle = names.join(" → ").replace(/^(.{200}).+/s, "$1…");
      return failed(`its placeholders form a cycle: ${cycle}. Give one of them a plain value`);
    }
    // At twice the limit, the whole outer half is known to be past it, so a long chain costs linear time.
    if (chain.length > 2 * MAX_PLACEHOLDER_DEPTH) throw TOO_DEEP;

    const keys: string[] = [];
    let depth = 0;
    let property = resolveProperty(key, this.#options.decode?.(winner) ?? winner, {
      property: (name, accepts) => {
        const needed = keyOf(name);
        keys.push(needed);
        const spelling = winnerOf(this.#layers, needed)?.name;
        if (spelling === undefined || !accepts(spelling)) return undefined;
        try {
          const found = depth > MAX_PLACEHOLDER_DEPTH ? undefined : this.#resolve(needed, [...chain, key]);
          depth = Math.max(depth, 1 + (this.#dependencies.get(needed)?.depth ?? 0));
          if (depth <= MAX_PLACEHOLDER_DEPTH) return found;
        } catch (error) {
          if (error !== TOO_DEEP || chain.length > MAX_PLACEHOLDER_DEPTH) throw error;
          depth = MAX_PLACEHOLDER_DEPTH + 1;
          // The links between were not recorded, but each is resolved in its own turn and then leads back here.
        }
        return failed(TOO_DEEP.message);
      },
      variable: this.#options.variable ?? (() => undefined),
      random: this.#options.random ?? ((name) => ({ value: `\${${name}}` })),
    });

    if (property.template !== undefined) {
      if (this.#expandedLength + property.value.length > MAX_TOTAL_EXPANDED_LENGTH) {
        const error = `the view's placeholders expand to more than ${MAX_TOTAL_EXPANDED_LENGTH} characters in all. Look for a large value that many repeat`;
        property = { ...property, value: "", error };
      }
      this.#expandedLength += property.value.length;
      this.#dependencies.set(key, { keys, depth });
      for (const needed of keys)
        this.#dependents.set(needed, (this.#dependents.get(needed) ?? new Set<string>()).add(key));
    }
    this.#resolved.set(key, property);
    this.#stale?.delete(key);
    return property;
  }
}

function isSameProperty(a: ResolvedProperty | undefined, b: ResolvedProperty | undefined): boolean {
  if (!a || !b) return a === b;
  return (
    a.value === b.value &&
    a.name === b.name &&
    a.origin === b.origin &&
    a.source === b.source &&
    a.secret === b.secret &&
    a.error === b.error &&
    a.template === b.template &&
    a.variables?.size === b.variables?.size &&
    (!a.variables || [...a.variables].every(([name, value]) => b.variables?.get(name) === value))
  );
}
