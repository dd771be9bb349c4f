import type { Logger } from "../sdk/logger.js";

/** In milliseconds. */
const WINDOW = 10_000;
const MOST_IN_WINDOW = 20;

/** For what callers can cause at will: each message is logged a few times, and then only counted. */
export function throttled(logger: Logger): Logger {
  const counts = new Map<string, number>();
  const atLevel =
    (level: "warn" | "error"): Logger["warn"] =>
    (fields, message) => {
      const count = (counts.get(message) ?? 0) + 1;
      counts.set(message, count);
      if (count <= MOST_IN_WINDOW) logger[level](fields, message);
      if (count > 1) return;
      setTimeout(() => {
        const omitted = (counts.get(message) ?? 0) - MOST_IN_WINDOW;
        counts.delete(message);
        if (omitted > 0) logger[level]({ omitted, like: message }, "left out similar lines");
      }, WINDOW).unref();
    };
  return {
    debug: (fields, message) => logger.debug(fields, message),
    info: (fields, message) => logger.info(fields, message),
    warn: atLevel("warn"),
    error: atLevel("error"),
  };
}
