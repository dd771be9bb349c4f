import { ConfwireError, messageOf } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import { checkAppName, checkProfileName } from "../../sdk/properties/name-rules.js";
import type { Problem } from "../problem.js";
import type { LocalSources, LocalSubscription } from "../sources/local-sources.js";
import type { StoreBatch, StoreEdit, StoreEntry } from "../store/store.js";
import { StoreLayers } from "./store-layers.js";
import { View, type ViewDelta, type ViewOptions } from "./view.js";

const MAX_PROFILES = 32;

export interface ViewsOptions extends ViewOptions {
  readonly local: LocalSources;
  /** The store's content under `config/`, already updated when `storeChanged` is called. */
  readonly entries: ReadonlyMap<string, StoreEntry>;
  /** The layers that have followed the store so far, and so hold the last good content of its broken documents. */
  readonly elder?: StoreLayers | undefined;
  readonly storePrefix: string;
  readonly logger: Logger;
  /** How many different views may be open at once. */
  readonly maxViews?: number | undefined;
}

export interface ViewHandle {
  readonly view: View;
  /** The view is dropped when no handle on it remains. */
  readonly release: () => void;
}

interface OpenView {
  readonly view: View;
  readonly subscription: LocalSubscription;
  handles: number;
}

/** The views that are in use. Each is computed once, however many read it, and is current whenever a call returns. */
export class Views {
  readonly store: StoreLayers;
  readonly #options: ViewsOptions;
  readonly #open = new Map<string, OpenView>();

  constructor(options: ViewsOptions) {
    this.#options = options;
    this.store = new StoreLayers(options.storePrefix, options.entries.values(), options.elder);
  }

  all(): View[] {
    return Array.from(this.#open.values(), ({ view }) => view);
  }

  problems(): Problem[] {
    return [...this.#options.local.problems(), ...this.store.problems()];
  }

  /** Throws if a name is invalid, or a source that the view needs has never been readable. */
  open(app: string, profiles: readonly string[]): ViewHandle {
    if (profiles.length > MAX_PROFILES) {
      throw new ConfwireError(
        "LIMIT_EXCEEDED",
        `${profiles.length} profiles were asked for, and the limit is ${MAX_PROFILES}`,
        { action: "Gather them in a profile group." },
      );
    }
    const id = [checkAppName(app), ...profiles.map(checkProfileName)].join();
    const open = this.#open.get(id) ?? this.#create(app, profiles);
    this.#open.set(id, open);
    open.handles++;
    let released = false;
    const release = (): void => {
      if (released) return;
      released = true;
      if (--open.handles > 0) return;
      this.#open.delete(id);
      open.subscription.close();
    };
    return { view: open.view, release };
  }

  /** Opens a view for the length of a synchronous call. */
  with<T>(app: string, profiles: readonly string[], read: (view: View) => T): T {
    const { view, release } = this.open(app, profiles);
    try {
      return read(view);
    } finally {
      release();
    }
  }

  storeChanged({ edits }: Pick<StoreBatch, "edits">): void {
    const touched = this.store.apply(edits, (key) => this.#options.entries.get(key)?.revision ?? 0);
    for (const { view, subscription } of this.#open.values()) {
      view.storeChanged(touched);
      // An edit of the files may be waiting for the store document that its new profiles need.
      if (view.local !== subscription.layers) this.#follow(view, subscription);
    }
  }

  /**
   * During the synchronous `look`, the given views are as they would be after the edits, and it gets the delta of each.
   * No listener hears of it, and `look` must open no view.
   */
  whatIf<T>(edits: readonly StoreEdit[], views: Iterable<View>, look: (deltas: Map<View, ViewDelta>) => T): T {
    const { touched, undo } = this.store.try(edits);
    const deltas = new Map<View, ViewDelta>();
    try {
      for (const view of new Set(views)) deltas.set(view, view.storeTried(touched));
      return look(deltas);
    } finally {
      undo();
      for (const view of deltas.keys()) view.storeTried(touched);
    }
  }

  #follow(view: View, { layers }: LocalSubscription): void {
    try {
      view.setLocal(layers);
    } catch (error) {
      const { app, requestedProfiles: profiles } = view;
      this.#options.logger.error({ app, profiles }, `the view keeps its last good content: ${messageOf(error)}`);
    }
  }

  #create(app: string, profiles: readonly string[]): OpenView {
    const { local, maxViews = 1000 } = this.#options;
    if (this.#open.size >= maxViews) {
      throw new ConfwireError(
        "LIMIT_EXCEEDED",
        `this daemon already serves ${maxViews} different views, which is its limit`,
        {
          action: "Use fewer combinations of application and profiles, or raise --max-views.",
        },
      );
    }
    let view: View | undefined;
    const subscription = local.subscribe(app, profiles, () => view && this.#follow(view, subscription));
    try {
      view = new View(app, profiles, subscription.layers, this.store, this.#options);
      return { view, subscription, handles: 0 };
    } catch (error) {
      subscription.close();
      throw error;
    }
  }
}
