import { dirname } from "node:path";
import type { Diagnostic } from "../../formats/document.js";
import { sourceError, throwFirstError } from "../source-error.js";
import type { Look, Sighting } from "./sighting.js";

/** In milliseconds: how long something must stay emptied or deleted before it counts as such. */
export const SETTLE_TIME = 1000;

export interface InputOptions {
  /** What to say when it does not exist. Without this, absence is a content like any other. */
  readonly whenMissing?: string | undefined;
  /** Its directory is away, so its own absence says nothing. */
  readonly isUnreachable: () => boolean;
  /** Hears what is new among the diagnostics of each content. */
  readonly onDiagnostic: (diagnostic: Diagnostic) => void;
}

/** One file, directory or config tree: its last good content, and what is wrong with it now. */
export class Input<T> {
  readonly path: string;
  readonly #look: Look<T>;
  readonly #options: InputOptions;
  #good: { readonly value: T | undefined } | undefined;
  #error: unknown;
  #digest: string | undefined;
  #parts: readonly string[] = [];
  #directories: readonly string[];
  /** When each part that is now missing was first missed. */
  #missedSince = new Map<string, number>();
  #messages = new Set<string>();

  constructor(path: string, look: Look<T>, options: InputOptions) {
    this.path = path;
    this.#look = look;
    this.#options = options;
    this.#directories = [dirname(path)];
    this.refresh(0);
  }

  /** Undefined when it does not exist. Throws if it is broken and was never good. */
  get value(): T | undefined {
    if (!this.#good) throw this.#error;
    return this.#good.value;
  }

  get error(): unknown {
    return this.#error;
  }

  /** Something of it has just gone, and may yet come back. */
  get unsettled(): boolean {
    return this.#missedSince.size > 0;
  }

  get directories(): readonly string[] {
    return this.#directories;
  }

  /** Looks again, and says whether `value` has changed. `now` is in milliseconds, from a clock that only advances. */
  refresh(now: number): boolean {
    let sighting: Sighting<T> | undefined;
    try {
      sighting = this.#look();
    } catch (error) {
      this.#missedSince.clear();
      this.#digest = undefined;
      this.#error = error;
      return false;
    }
    if (sighting) this.#directories = sighting.directories;
    else if (this.#good && this.#options.isUnreachable()) {
      this.#missedSince.clear();
      return false;
    }
    const digest = sighting?.digest ?? "missing";
    if (digest === this.#digest) this.#missedSince.clear();
    if (digest === this.#digest || this.#mustWait(sighting?.parts ?? [], now)) return false;
    this.#digest = digest;
    // The last good content of something required outlives its absence, so losing that is still to be waited out.
    if (sighting || !this.#options.whenMissing) this.#parts = sighting?.parts ?? [];
    return this.#accept(sighting);
  }

  #mustWait(parts: readonly string[], now: number): boolean {
    const present = new Set(parts);
    const missed = this.#parts.filter((part) => !present.has(part));
    this.#missedSince = new Map(missed.map((part) => [part, this.#missedSince.get(part) ?? now]));
    if ([...this.#missedSince.values()].every((since) => now - since >= SETTLE_TIME)) this.#missedSince.clear();
    return this.unsettled;
  }

  #accept(sighting: Sighting<T> | undefined): boolean {
    const { whenMissing, onDiagnostic } = this.#options;
    try {
      if (!sighting && whenMissing) throw sourceError(this.path, whenMissing);
      const { value, diagnostics = [] } = sighting?.load() ?? {};
      for (const diagnostic of diagnostics) if (!this.#messages.has(diagnostic.message)) onDiagnostic(diagnostic);
      if (diagnostics.every(({ severity }) => severity !== "error"))
        this.#messages = new Set(diagnostics.map(({ message }) => message));
      else for (const { message } of diagnostics) this.#messages.add(message);
      throwFirstError(diagnostics);
      this.#good = { value };
      this.#error = undefined;
      return true;
    } catch (error) {
      this.#error = error;
      return false;
    }
  }
}
