import { destination, pino, stdTimeFunctions } from "pino";
import type { Logger } from "../sdk/logger.js";
import { printable } from "../sdk/printable.js";

/** One JSON object a line, on standard error. */
export function createLog(level: string): Logger {
  return pino(
    {
      level,
      base: undefined,
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (label) => ({ level: label }) },
      // JSON leaves some of the characters that a terminal acts on as they are.
      hooks: { streamWrite: (line) => `${printable(line.trimEnd())}\n` },
    },
    destination({ dest: 2, sync: true }),
  );
}
