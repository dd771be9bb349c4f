import { hostname, userInfo } from "node:os";
import type { Command } from "commander";
import { toMilliseconds } from "../../sdk/binding/duration.js";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { checkAppName } from "../../sdk/properties/name-rules.js";
import type { ConnectionFlags } from "./connect.js";
import { usage } from "./options.js";

export interface FleetFlags extends ConnectionFlags {
  readonly json?: boolean;
  /** In milliseconds. */
  readonly timeout?: number;
}

/** `NAME APP --json`. */
export function appCommand(parent: Command, name: string, description: string): Command {
  return parent
    .command(name)
    .description(description)
    .argument("<app>", "the application's name; `application` is what all of them share", usage(checkAppName))
    .option("--json", "print JSON");
}

/** In milliseconds: 24 days, about the most that a timer takes. */
const MAX_TIME = 24 * 86_400_000;

/** In whole milliseconds. A bare number is refused: whoever types `--bake 30` does not mean 30 ms. */
export const parseTime = usage((text) => {
  const action = "Give a number with a unit, such as 500ms, 30s or 1h30m.";
  if (/^\s*0*[1-9.][\d.]*\s*$/.test(text)) throw new ConfwireError("INVALID_ARGUMENT", "it has no unit", { action });
  let time: number;
  try {
    time = Math.ceil(toMilliseconds(text, "it"));
  } catch (cause) {
    throw new ConfwireError("INVALID_ARGUMENT", "it is not a duration", { action, cause });
  }
  if (time >= 0 && time <= MAX_TIME) return time;
  throw new ConfwireError("INVALID_ARGUMENT", "it is out of range", { action: "Give a time from 0 to 24d." });
});

/** To the daemon, 0 would mean its default. */
export function parseTimeout(text: string): number {
  return Math.max(1, parseTime(text));
}

/** `user@host`. A daemon with tokens goes by the token's name instead. */
export function localAuthor(): string {
  try {
    return `${userInfo().username}@${hostname()}`;
  } catch {
    // In a container, the user often has no entry in /etc/passwd.
    return `${process.env.USER ?? process.getuid?.()}@${hostname()}`;
  }
}
