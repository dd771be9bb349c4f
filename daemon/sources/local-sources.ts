import type { Layer } from "../../sdk/properties/layer.js";
import type { Profiles, Property } from "../../sdk/properties/property.js";
import type { Variable } from "../../sdk/properties/variables.js";
import type { Problem } from "../problem.js";

/** What a view takes from the files. */
export interface FileLayers extends Pick<LocalLayers, "profiles" | "cloudPlatform"> {
  /** Lowest first. */
  readonly layers: readonly Layer[];
}

/** All that a view takes from the daemon's own machine: everything but the store. */
export interface LocalLayers {
  readonly profiles: Profiles;
  /** As `on-cloud-platform` spells it. */
  readonly cloudPlatform: string | undefined;
  /** Files, then the environment; lowest first. */
  readonly belowStore: readonly Layer[];
  /** `--set`. */
  readonly aboveStore: readonly Layer[];
  /** What a placeholder in this property may read: in the store, only the variables that match `--env-allow`. */
  readonly variableFor: (name: string, owner: Pick<Property, "source">) => Variable | undefined;
  /** The variable that stands for a property, if `--env-allow` could match it and does not. */
  readonly disallowedVariable: (name: string) => Variable | undefined;
}

/** One application and list of profiles, followed until it is closed. */
export interface LocalSubscription {
  /** The last good layers. They are never edited: a change replaces them. */
  readonly layers: LocalLayers;
  close(): void;
}

export interface LocalSources {
  /**
   * Reads at once, and calls `onChange` whenever `layers` has been replaced. Throws a ConfwireError (INVALID_SOURCE)
   * if something that it needs is broken and was never good. `profiles`, if any, replace `profiles.active`.
   */
  subscribe(app: string, profiles: readonly string[], onChange: () => void): LocalSubscription;
  /** The applications that have a file of their own, as far as file names tell. */
  applications(): string[];
  problems(): Problem[];
  /** Called when `problems()` changes. Returns an unsubscribe function. */
  onProblems(listener: () => void): () => void;
  close(): Promise<void>;
}
