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

/** In whole milliseconds. A bare number is refused: whoever types `--bake 30` does not mean 30 ms. */
export const parseTime = usage((text) => {
  const action = "Give a number with a unit, such as 500ms, 30s or 1h30m.";
  if (/^\s*0*[1-9.][\d.]*\s*$/.test(text)) throw new ConfwireError("INVALID_ARGUMENT", "it has no unit", { action });
  try {
    return Math.ceil(toMilliseconds(text, "it"));
  } catch (cause) {
    throw new ConfwireError("INVALID_ARGUMENT", "it is not a duration", { action, cause });
  }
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
