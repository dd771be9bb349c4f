import { createRequire } from "node:module";
import type { Logger } from "pino";
import {
  type AutoConfiguration,
  autoConfiguration,
  bean,
  ConfwireError,
  currentApp,
  live,
  onMissingBean,
  optional,
  type Token,
  token,
} from "../../index.js";
import { levelFinder, NamedLevels, SingleLevel } from "./levels.js";

export interface Loggers {
  /**
   * The logger of that dotted name, or the root logger. It and its children follow `logging.level.*`. Each name is kept
   * for good, so tell requests apart with `child`.
   */
  get(name?: string): Logger;
}
export const Loggers: Token<Loggers> = token("confwire.loggers");

/** Provide it to choose the destination, format or redaction. Every logger is then a child of it. */
export const BaseLogger: Token<Logger> = token("confwire.baseLogger");

let standardOutput: Logger | undefined;

/** Loaded on first use, and shared: an app that never logs pays nothing. */
function defaultLogger(): Logger {
  standardOutput ??= (createRequire(import.meta.url)("pino") as () => Logger)();
  return standardOutput;
}

const loggers = bean("loggers", {
  provides: Loggers,
  needs: { app: currentApp, base: optional(BaseLogger), named: live(NamedLevels), single: live(SingleLevel) },
  create({ app, base, named, single }, { onDispose }) {
    if (base !== undefined && typeof base.child !== "function") {
      throw new ConfwireError("INVALID_DEFINITION", "The bean that provides BaseLogger is not a pino logger.", {
        action: "Return pino(…) from its create. For another library, provide Loggers instead.",
      });
    }
    const handedOut = new Map<string, Logger>();
    let applied: readonly [typeof named.current, typeof single.current] | undefined;
    let levelOf: (name: string) => string;
    const refresh = (): void => {
      if (applied?.[0] === named.current && applied[1] === single.current) return;
      applied = [named.current, single.current];
      levelOf = levelFinder(...applied);
      // A pino child inherits from its parent through its prototype, so it follows.
      for (const [name, logger] of handedOut) logger.level = levelOf(name);
    };
    refresh();
    // Until a logger has been handed out, a rewire pays nothing.
    let isBehind = false;
    onDispose(
      app.on("applied", () => {
        isBehind = handedOut.size === 0;
        if (!isBehind) refresh();
      }),
    );
    return {
      get(name = "root") {
        let logger = handedOut.get(name);
        if (!logger) {
          if (isBehind) refresh();
          logger = (base ?? defaultLogger()).child(name === "root" ? { app: app.name } : { app: app.name, name });
          logger.level = levelOf(name);
          handedOut.set(name, logger);
        }
        return logger;
      },
    };
  },
});

/** pino loggers whose levels follow `logging.level.*`. */
export const logging: AutoConfiguration = autoConfiguration("confwire.logging", {
  // Late, so that it also gives way to another starter's.
  order: 1000,
  when: [onMissingBean(Loggers), onMissingBean("loggers")],
  beans: [loggers],
});
