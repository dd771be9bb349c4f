import { messageOf } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import { formatDiagnostic } from "../formats/document.js";
import type { Problem } from "../problem.js";
import { DirectoryWatcher } from "./disk/directory-watcher.js";
import type { Input } from "./disk/input.js";
import { Inputs } from "./disk/inputs.js";
import { type Environment, type EnvironmentSettings, environmentOf } from "./environment.js";
import { applicationsIn, configFilesIn, SHARED_NAME } from "./listing.js";
import type { LocalSources, LocalSubscription } from "./local-sources.js";
import { LocalView } from "./local-view.js";
import { ProblemLog } from "./problem-log.js";
import { faultOf } from "./source-error.js";

export interface LocalSourcesOptions extends EnvironmentSettings {
  /** Lowest first, as are `envFiles`. */
  readonly directories: readonly string[];
  readonly envFiles: readonly string[];
  /** Follow changes, and read every file in the directories at once so that a broken one is known. */
  readonly watch: boolean;
  readonly logger: Logger;
}

/** In milliseconds: how often to look while waiting to see whether something stays emptied or deleted. */
const UNSETTLED_INTERVAL = 100;

/** How many views are followed after their last subscriber has gone. */
export const MAX_IDLE_VIEWS = 100;

/** Rejects if a directory or env file cannot be read, or `SPRING_APPLICATION_JSON` is malformed. */
export async function openLocalSources(options: LocalSourcesOptions): Promise<LocalSources> {
  return new DiskSources(options);
}

class DiskSources implements LocalSources {
  readonly #options: LocalSourcesOptions;
  readonly #inputs: Inputs;
  readonly #problems: ProblemLog;
  readonly #problemListeners = new Set<() => void>();
  /** Those that lost a subscriber most recently come last. */
  readonly #views = new Map<string, LocalView>();
  #watcher: DirectoryWatcher | undefined;
  /** Followed with no subscriber, so that their faults are known and their last good content is there when asked for. */
  #standing = { files: new Set<Input<unknown>>(), views: new Set<LocalView>() };
  #environment: Environment;
  #environmentError: unknown;

  constructor(options: LocalSourcesOptions) {
    const { directories, envFiles, logger } = options;
    this.#options = options;
    this.#problems = new ProblemLog(logger);
    this.#inputs = new Inputs(directories, envFiles, (diagnostic) => {
      if (diagnostic.severity === "warning") logger.warn({ source: diagnostic.file }, formatDiagnostic(diagnostic));
    });
    this.#environment = this.#readEnvironment();
    if (options.watch) this.#readDirectories();
    this.#review();
  }

  subscribe(app: string, profiles: readonly string[], onChange: () => void): LocalSubscription {
    const view = this.#viewOf(app, profiles);
    const first = view.layers;
    const listener = (): void => onChange();
    if (first) view.listeners.add(listener);
    this.#review();
    if (!first) throw view.error;
    return {
      get layers() {
        return view.layers ?? first;
      },
      close: () => {
        if (!view.listeners.delete(listener) || view.listeners.size > 0) return;
        this.#views.delete(viewKey(app, profiles));
        this.#views.set(viewKey(app, profiles), view);
        this.#review();
      },
    };
  }

  applications(): string[] {
    return applicationsIn(this.#inputs.directories.flatMap(({ value }) => value ?? []));
  }

  problems(): Problem[] {
    return this.#problems.list();
  }

  onProblems(listener: () => void): () => void {
    const own = (): void => listener();
    this.#problemListeners.add(own);
    return () => void this.#problemListeners.delete(own);
  }

  async close(): Promise<void> {
    await this.#watcher?.close();
  }

  #viewOf(app: string, profiles: readonly string[]): LocalView {
    const key = viewKey(app, profiles);
    const known = this.#views.get(key);
    if (known) return known;
    const view = new LocalView(app, profiles);
    view.update(this.#inputs, this.#environment);
    this.#views.set(key, view);
    return view;
  }

  #readEnvironment(): Environment {
    return environmentOf(
      this.#options,
      this.#inputs.envFiles.flatMap(({ value }) => value ?? []),
    );
  }

  #readDirectories(): void {
    const files = new Set<Input<unknown>>();
    const reader = this.#inputs.reader(files);
    for (const { path, value } of this.#inputs.directories) {
      for (const file of configFilesIn(path, value)) {
        try {
          reader.documents(file.path, file.format);
        } catch {
          // The input keeps its error, which is reported with the others.
        }
      }
    }
    const views = new Set([SHARED_NAME, ...this.applications()].map((app) => this.#viewOf(app, [])));
    this.#standing = { files, views };
  }

  #scan(): void {
    const changed = this.#inputs.refresh(performance.now());
    if (this.#inputs.envFiles.some((input) => changed.has(input))) {
      try {
        this.#environment = this.#readEnvironment();
        this.#environmentError = undefined;
      } catch (error) {
        this.#environmentError = error;
      }
    }
    const listeners: (() => void)[][] = [];
    for (const view of this.#views.values()) {
      view.stale ||= changed.size > 0 && [...view.used].some((input) => changed.has(input));
      // A view waits as a whole, so that removing one file and editing another is one change.
      if (!view.stale || this.#inputs.anyUnsettled(view.used)) continue;
      if (view.update(this.#inputs, this.#environment)) listeners.push([...view.listeners]);
    }
    if (this.#inputs.directories.some((input) => changed.has(input))) this.#readDirectories();
    this.#review();
    this.#tell(listeners.flat());
    if (this.#inputs.all().some(({ unsettled }) => unsettled)) this.#watcher?.hint(UNSETTLED_INTERVAL);
  }

  /** Drops what nobody needs, watches the rest, and brings the problems up to date. */
  #review(): void {
    this.#dropIdleViews();
    const views = [...this.#views.values()];
    this.#inputs.keepOnly([this.#standing.files, ...views.map(({ used }) => used)]);
    const inputs = this.#inputs.all();
    if (this.#options.watch && inputs.length > 0) {
      this.#watcher ??= new DirectoryWatcher(() => this.#scan(), this.#options.logger);
    }
    this.#watcher?.follow(inputs.flatMap(({ directories }) => directories));

    // A view that nobody asked for may lack a value that every real one has.
    const viewErrors = views.filter(({ error, listeners }) => listeners.size > 0 || !faultOf(error)?.needsValue);
    const errors = [...[...inputs, ...viewErrors].map(({ error }) => error), this.#environmentError];
    if (this.#problems.replace(errors.filter(Boolean))) this.#tell([...this.#problemListeners]);
  }

  /** A service that reconnects must find the last good content, so the views that depend on it are the last to go. */
  #dropIdleViews(): void {
    const idle = [...this.#views].filter(([, view]) => view.listeners.size === 0 && !this.#standing.views.has(view));
    const kept = idle
      .map(([, view]) => view)
      .filter(({ layers }) => layers)
      .sort((a, b) => Number(a.isBroken) - Number(b.isBroken))
      .slice(-MAX_IDLE_VIEWS);
    for (const [key, view] of idle) if (!kept.includes(view)) this.#views.delete(key);
  }

  #tell(listeners: readonly (() => void)[]): void {
    for (const listener of listeners) {
      try {
        listener();
      } catch (error) {
        this.#options.logger.error({}, `a change in the files could not be passed on: ${messageOf(error)}`);
      }
    }
  }
}

function viewKey(app: string, profiles: readonly string[]): string {
  return JSON.stringify([app, profiles]);
}
