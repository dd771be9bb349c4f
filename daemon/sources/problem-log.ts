import { messageOf } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import type { Problem } from "../problem.js";
import { faultOf } from "./source-error.js";

/** The sources that are broken now. Each is logged when it breaks, breaks differently, or is mended. */
export class ProblemLog {
  readonly #logger: Logger;
  #problems = new Map<string, Problem>();

  constructor(logger: Logger) {
    this.#logger = logger;
  }

  list(): Problem[] {
    return [...this.#problems.values()];
  }

  /** Takes every error that there is now, keeps the first for each source, and says whether anything changed. */
  replace(errors: readonly unknown[]): boolean {
    const before = this.#problems;
    let changed = false;
    this.#problems = new Map();
    for (const error of errors) {
      const source = faultOf(error)?.file ?? "files";
      if (this.#problems.has(source)) continue;
      const message = messageOf(error);
      this.#problems.set(source, { source, message, since: before.get(source)?.since ?? Date.now() });
      if (before.get(source)?.message === message) continue;
      changed = true;
      this.#logger.error({ source }, message);
    }
    for (const source of before.keys()) {
      if (this.#problems.has(source)) continue;
      changed = true;
      this.#logger.info({ source }, `${source} is no longer a problem`);
    }
    return changed;
  }
}
