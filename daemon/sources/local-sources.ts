import type { Layer } from "../../sdk/properties/layer.js";
import type { Profiles } from "../../sdk/properties/property.js";
import type { Variables } from "../../sdk/properties/variables.js";
import type { Problem } from "../problem.js";

/** All that a view takes from the daemon's own machine: everything but the store. */
export interface LocalLayers {
  readonly profiles: Profiles;
  /** As `on-cloud-platform` spells it. */
  readonly cloudPlatform: string | undefined;
  /** Files, then the environment; lowest first. */
  readonly belowStore: readonly Layer[];
  /** `--set`. */
  readonly aboveStore: readonly Layer[];
  /** What a placeholder outside the store may read. */
  readonly variables: Variables;
  /** Those that match `--env-allow`: what a placeholder in the store may read. */
  readonly allowedVariables: Variables;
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
