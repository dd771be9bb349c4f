import type { Logger } from "../../sdk/logger.js";
import type { RolloutViews } from "../changes/rollout-views.js";
import type { Instances } from "../instances/instances.js";
import type { SourcesState } from "../sources-state.js";
import type { Store } from "../store/store.js";
import type { StoreContent } from "../store/store-content.js";
import type { WatchedRecords } from "./watched-records.js";

/** This daemon, as one of a fleet. */
export interface Member {
  /** New at every start. */
  readonly id: string;
  /** For operators: its host's name and its address. */
  name: string;
  /** Its credentials do not let it write. */
  readOnly: boolean;
  /** The revision of the latest edit under `config/` that it knows of. */
  lastEdit: number;
  /** The applications whose keys its content has, besides the shared ones; undefined for all. */
  readonly apps?: readonly string[] | undefined;
  readonly store: Store;
  readonly content: StoreContent;
  readonly sources: SourcesState;
  readonly instances: Instances;
  readonly board: WatchedRecords;
  readonly rolloutViews: RolloutViews;
  readonly logger: Logger;
  /** Aborted when the daemon stops. */
  readonly stopping: AbortSignal;
}
