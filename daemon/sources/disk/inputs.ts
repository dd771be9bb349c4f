import { relative } from "node:path";
import type { Variables } from "../../../sdk/properties/variables.js";
import type { Diagnostic } from "../../formats/document.js";
import type { Listing } from "../listing.js";
import { sourceError } from "../source-error.js";
import type { SourceReader } from "../source-reader.js";
import { lookAtTree } from "./config-tree.js";
import { Input } from "./input.js";
import { lookAtConfigFile, lookAtDirectory, lookAtEnvFile } from "./looks.js";
import { type Look, statOf } from "./sighting.js";

const NO_DIRECTORY = "this directory does not exist. Create it, or give --config the directory that holds the files.";
const NO_ENV_FILE = "this env file does not exist. Create it, or correct --env-file.";

/** Everything on disk that is being followed, each read once however many views need it. */
export class Inputs {
  readonly directories: readonly Input<Listing>[];
  readonly envFiles: readonly Input<Variables>[];
  readonly #inputs = new Map<string, Input<unknown>>();
  readonly #listings = new WeakSet<Input<unknown>>();
  readonly #roots: readonly string[];
  readonly #onDiagnostic: (diagnostic: Diagnostic) => void;

  /** Throws if one of the directories or env files cannot be read. */
  constructor(
    directories: readonly string[],
    envFiles: readonly string[],
    onDiagnostic: (diagnostic: Diagnostic) => void,
  ) {
    const file = directories.find((path) => statOf(path)?.isFile());
    if (file !== undefined) throw sourceError(file, "this is a file. Give --config the directory that holds it.");
    this.#roots = directories;
    this.#onDiagnostic = onDiagnostic;
    this.directories = directories.map((path) => this.#listing(path, NO_DIRECTORY));
    this.envFiles = envFiles.map((path) => this.#input("env", path, lookAtEnvFile, NO_ENV_FILE));
    for (const { error } of [...this.directories, ...this.envFiles]) if (error) throw error;
  }

  all(): Input<unknown>[] {
    return [...this.#inputs.values()];
  }

  /** A reader that adds what it reads to `used`. */
  reader(used: Set<Input<unknown>>): SourceReader {
    const use = <T>(input: Input<T>): T | undefined => {
      used.add(input);
      return input.value;
    };
    return {
      list: (path) => use(this.#listing(path)),
      documents: (path, format) => use(this.#input(format, path, () => lookAtConfigFile(path, format))),
      tree: (path) => use(this.#input("tree", path, lookAtTree)),
    };
  }

  /** A file that went from a directory concerns only those who read that file, so a listing makes nobody wait. */
  anyUnsettled(inputs: Iterable<Input<unknown>>): boolean {
    return [...inputs].some((input) => input.unsettled && !this.#listings.has(input));
  }

  /** Looks at everything again, and gives what has changed. */
  refresh(now: number): Set<Input<unknown>> {
    const changed = new Set<Input<unknown>>();
    // A swap of many files can fall in the middle of a pass, so one that finds a change is followed by another.
    for (let pass = 0; pass < 3; pass++) {
      const found = this.all().filter((input) => input.refresh(now));
      for (const input of found) changed.add(input);
      if (found.length === 0) break;
    }
    return changed;
  }

  /** Stops following everything else, but for the directories and env files. */
  keepOnly(used: readonly Iterable<Input<unknown>>[]): void {
    const kept = new Set([this.directories, this.envFiles, ...used].flatMap((inputs) => [...inputs]));
    for (const [key, input] of this.#inputs) if (!kept.has(input)) this.#inputs.delete(key);
  }

  #listing(path: string, whenMissing?: string): Input<Listing> {
    const input = this.#input("directory", path, lookAtDirectory, whenMissing);
    this.#listings.add(input);
    return input;
  }

  #input<T>(kind: string, path: string, look: (path: string) => Look<T>, whenMissing?: string): Input<T> {
    const key = `${kind} ${path}`;
    const known = this.#inputs.get(key) as Input<T> | undefined;
    if (known) return known;
    const isUnreachable = (): boolean =>
      whenMissing === undefined && this.#roots.some((root) => isInside(path, root) && isAway(root));
    const input = new Input(path, look(path), { whenMissing, isUnreachable, onDiagnostic: this.#onDiagnostic });
    this.#inputs.set(key, input);
    return input;
  }
}

function isInside(path: string, directory: string): boolean {
  return !relative(directory, path).startsWith("..");
}

function isAway(directory: string): boolean {
  try {
    return !statOf(directory)?.isDirectory();
  } catch {
    return true;
  }
}
