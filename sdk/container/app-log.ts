import type { Logger } from "../logger.js";
import { printable } from "../printable.js";
import { type Redact, redactData } from "./redaction.js";

export interface AppLog extends Logger {
  /** Text of many lines that the user asked for, so that even the default logger shows it. */
  report(text: string): void;
}

/** A value must not be able to start a line of its own, or to drive the terminal. */
function writeLine(app: string, level: string, text: string): void {
  process.stderr.write(`confwire ${level} [${app}] ${printable(text)}\n`);
}

/** The user's logger or else a light one, made safe: it shows no secret, and never throws. */
export function createAppLog(app: string, logger: Logger | undefined, redact: Redact): AppLog {
  const logAt =
    (level: keyof Logger) =>
    (fields: object, message: string): void => {
      if (!logger && (level === "debug" || level === "info")) return;
      try {
        const shown = redactData(fields, redact);
        const suffix = Object.keys(shown).length > 0 ? ` ${JSON.stringify(shown)}` : "";
        if (logger) logger[level](shown, redact(message));
        else writeLine(app, level, redact(message) + suffix);
      } catch {
        // There is nowhere left to report that the log is broken, and it must not break a rewire.
      }
    };
  const info = logAt("info");
  return {
    debug: logAt("debug"),
    info,
    warn: logAt("warn"),
    error: logAt("error"),
    report(text) {
      if (logger) info({}, text);
      else for (const line of redact(text).split("\n")) writeLine(app, "info", line);
    },
  };
}
