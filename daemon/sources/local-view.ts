import type { Input } from "./disk/input.js";
import type { Inputs } from "./disk/inputs.js";
import type { Environment } from "./environment.js";
import { fileLayers } from "./file-layers.js";
import type { FileLayers, LocalLayers } from "./local-sources.js";

/** The local layers of one application and list of profiles, shared by all who subscribe to it. */
export class LocalView {
  readonly listeners = new Set<() => void>();
  /** The last good layers. */
  layers: LocalLayers | undefined;
  /** Why they could not be worked out the last time. */
  error: unknown;
  /** What the last attempt read, and what the last good layers did. */
  used: ReadonlySet<Input<unknown>> = new Set();
  /** Something that it read has changed since. */
  stale = true;
  readonly #app: string;
  readonly #profiles: readonly string[];
  #good:
    | { readonly files: FileLayers; readonly environment: Environment; readonly used: Set<Input<unknown>> }
    | undefined;

  constructor(app: string, profiles: readonly string[]) {
    this.#app = app;
    this.#profiles = profiles;
  }

  /** It could not be worked out from what is on disk now. */
  get isBroken(): boolean {
    return this.error !== undefined || [...this.used].some(({ error }) => error !== undefined);
  }

  /** Says whether `layers` has been replaced. */
  update(inputs: Inputs, environment: Environment): boolean {
    const used = new Set<Input<unknown>>(inputs.envFiles);
    const before = this.#good;
    this.stale = false;
    try {
      const directories = inputs.directories.map(({ path }) => path);
      const own = environment.forProfiles(this.#profiles);
      const files = fileLayers({
        reader: inputs.reader(used),
        app: this.#app,
        profiles: this.#profiles,
        directories,
        environment: own,
      });
      this.#good = { files, environment, used };
      this.used = used;
      this.error = undefined;
      if (before?.environment === environment && isSame(before.files, files)) return false;
      this.layers = own.localLayers(files);
      return true;
    } catch (error) {
      this.used = new Set([...used, ...(before?.used ?? [])]);
      this.error = error;
      return false;
    }
  }
}

function isSame(a: FileLayers, b: FileLayers): boolean {
  return (
    JSON.stringify([a.profiles, a.cloudPlatform]) === JSON.stringify([b.profiles, b.cloudPlatform]) &&
    a.layers.length === b.layers.length &&
    a.layers.every((layer, rank) => layer === b.layers[rank])
  );
}
