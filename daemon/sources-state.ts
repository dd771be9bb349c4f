import { ConfwireError } from "../sdk/confwire-error.js";
import { Listeners } from "../sdk/listeners.js";
import type { Logger } from "../sdk/logger.js";
import type { Watched } from "./access/watched.js";
import type { Problem } from "./problem.js";
import type { LocalSources } from "./sources/local-sources.js";
import type { StoreContent } from "./store/store-content.js";
import { Views, type ViewsOptions } from "./views/views.js";

/** Joins the sources to the views. Nothing is served until every source has answered. */
export class SourcesState {
  /** Resolves when `views()` stops throwing. It never rejects. */
  readonly ready: Promise<void>;
  /** What the views are made with. A second `Views` made with other `entries` shows a change to some instances only. */
  readonly viewsOptions: ViewsOptions;
  readonly #content: StoreContent;
  readonly #local: LocalSources;
  readonly #problemListeners = new Listeners();
  readonly #files: Pick<Watched<unknown>, "problem">[] = [];
  #views: Views | undefined;

  constructor(content: StoreContent, options: Omit<ViewsOptions, "entries">) {
    this.#content = content;
    this.#local = options.local;
    const elder = (): ViewsOptions["elder"] => this.#views?.store;
    this.viewsOptions = {
      ...options,
      get entries(): StoreContent["entries"] {
        return content.entries;
      },
      get elder(): ViewsOptions["elder"] {
        return elder();
      },
    };
    content.onProblem(() => this.#problemListeners.emit());
    options.local.onProblems(() => this.#problemListeners.emit());
    this.ready = content.ready.then(() => this.#follow(options.logger));
  }

  get isReady(): boolean {
    return this.#views !== undefined;
  }

  /** Throws UNAVAILABLE, with the reason, until the daemon is ready. */
  readonly views = (): Views => {
    if (this.#views) return this.#views;
    throw new ConfwireError(
      "UNAVAILABLE",
      `the daemon is not ready: ${this.#content.problem?.message ?? "it is still reading the store"}`,
    );
  };

  /** Merges every open view anew, as when the keys have changed. */
  reload(): void {
    for (const view of this.#views?.all() ?? []) view.reload();
  }

  /** Every source that is broken or stale. */
  problems(): Problem[] {
    const { problem } = this.#content;
    const others = this.#files.flatMap((file) => file.problem ?? []);
    return [...(problem ? [problem] : []), ...(this.#views ?? this.#local).problems(), ...others];
  }

  /** Adds the problem of a file of tokens, keys or certificates to those of the sources. */
  report(file: Pick<Watched<unknown>, "problem" | "problemChanges">): void {
    this.#files.push(file);
    file.problemChanges.add(() => this.#problemListeners.emit());
  }

  /** Called when `problems()` may have changed. Returns an unsubscribe function. */
  onProblems(listener: () => void): () => void {
    return this.#problemListeners.add(listener);
  }

  #follow(logger: Logger): void {
    const views = new Views(this.viewsOptions);
    this.#views = views;
    let known = new Set<string>();
    const reportProblems = (): void => {
      const problems = views.store.problems();
      if (problems.length + known.size === 0) return;
      const fresh = problems.filter(({ message }) => !known.has(message));
      for (const { source, message } of fresh) logger.error({ source }, message);
      const changed = fresh.length > 0 || problems.length !== known.size;
      known = new Set(problems.map(({ message }) => message));
      if (changed) this.#problemListeners.emit();
    };
    reportProblems();
    // This listener is the first, so whoever listens after `ready` finds the views already current.
    this.#content.onBatch((batch) => {
      views.storeChanged(batch);
      reportProblems();
    });
  }
}
