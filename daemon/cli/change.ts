import { type Command, Option } from "commander";
import type { confwire } from "../../proto/method.js";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { splitList } from "../../sdk/properties/control-keys.js";
import { checkProfileName, checkPropertyName } from "../../sdk/properties/name-rules.js";
import { checkSteps } from "../changes/rollout-steps.js";
import { addConnectionOptions, withDaemon } from "./connect.js";
import { appCommand, type FleetFlags, localAuthor, parseTime, parseTimeout } from "./fleet-options.js";
import { each, parseAssignment, usage } from "./options.js";
import { printMessage } from "./output.js";
import { printChange, printRefusal, showProgress } from "./print-change.js";

/** In milliseconds. */
const DEFAULT_BAKE = 30_000;
/** The errors that say no to a change that is well formed. */
const REFUSALS = ["CONFLICT", "LIMIT_EXCEEDED", "PERMISSION_DENIED"];

interface ChangeFlags extends FleetFlags {
  readonly profile?: string;
  readonly to?: string;
  readonly message?: string;
  readonly dryRun?: boolean;
  readonly force?: boolean;
  readonly wait: boolean;
  readonly rollout?: string[];
  readonly bake?: number;
  readonly reveal?: boolean;
}

export function addChangeCommands(program: Command): void {
  const profile = ["--profile <profile>", "only where this profile is active", usage(checkProfileName)] as const;

  addChangeOptions(
    appCommand(program, "set", "set properties in the store, if the instances take them").option(...profile),
  )
    .argument("<key=value...>", "all are written in one transaction", each(parseAssignment))
    .action((app: string, assignments: [string, string][], flags: ChangeFlags, command: Command) =>
      change(command, flags, { app, set: assignments.map(([name, value]) => ({ name, value })) }),
    );

  addChangeOptions(appCommand(program, "unset", "delete properties from the store, likewise").option(...profile))
    .argument("<keys...>", "all are deleted in one transaction", each(checkPropertyName))
    .action((app: string, unset: string[], flags: ChangeFlags, command: Command) =>
      change(command, flags, { app, unset }),
    );

  addChangeOptions(
    appCommand(program, "rollback", "undo an application's last change, likewise").option(
      "--to <id>",
      "restore the state just after this change",
    ),
  ).action((app: string, flags: ChangeFlags, command: Command) => {
    if (flags.to === "") command.error("error: option '--to <id>' is empty");
    return change(command, flags, { app, rollback: { to: flags.to } });
  });
}

function addChangeOptions(command: Command): Command {
  return addConnectionOptions(
    command
      .option("--message <text>", "why, for the history")
      .option("--dry-run", "only ask the instances what they would do")
      .option("--force", "neither ask first, nor revert if an instance rejects it")
      .option("--no-wait", "return once it is written; the daemon still reverts it if it must")
      .option("--timeout <duration>", "how long to wait for instances (default: 45s; 10s for a dry run)", parseTimeout)
      .addOption(
        new Option("--rollout <steps>", "give it to a growing share or to labels first, as in 10%,50% or zone=a,100%")
          .argParser(usage((text) => checkSteps(splitList(text))))
          .conflicts("force"),
      )
      .option("--bake <duration>", "how long each step of a rollout is watched (default: 30s)", parseTime)
      .option("--reveal", "show secrets"),
  );
}

async function change(command: Command, flags: ChangeFlags, what: confwire.v1.IChangeRequest): Promise<void> {
  const { profile, message, dryRun, force, wait, timeout: timeoutMs, rollout, bake, reveal, json = false } = flags;
  if (bake !== undefined && !rollout) command.error("error: option '--bake <duration>' needs --rollout");
  const { CHANGE } = await import("../../proto/change-service.js");
  const how = { profile, message, dryRun, force, noWait: !wait, timeoutMs, rollout, reveal };
  const request = { ...what, ...how, bakeMs: bake ?? DEFAULT_BAKE, author: localAuthor() };
  const progress = showProgress();
  let phase = "";
  const stop = (signal: NodeJS.Signals): void => {
    progress.clear();
    if (phase !== "done")
      printMessage(
        aftermathOf(phase, what.app, !force) ??
          `Stopped. \`confwire history ${what.app}\` shows whether it was written.`,
      );
    process.kill(process.pid, signal);
  };
  if (!dryRun) process.once("SIGINT", stop);
  try {
    await withDaemon(flags, async (daemon) => {
      for await (const response of daemon.stream(CHANGE, request)) {
        phase = response.phase;
        progress.show(response);
        if (phase === "done") printChange(what.app ?? "", response, json);
      }
    });
  } catch (error) {
    progress.clear();
    const aftermath = aftermathOf(phase, what.app, false);
    if (aftermath) printMessage(aftermath);
    else if (json && error instanceof ConfwireError && REFUSALS.includes(error.code)) printRefusal(error.description);
    throw error;
  }
}

/** What an operator must know when the command ends before its change does. Undefined if nothing is known to be written. */
function aftermathOf(phase: string, app: confwire.v1.IChangeRequest["app"], isGuarded: boolean): string | undefined {
  if (phase === "rolling-out")
    return `The rollout goes on. \`confwire rollout status ${app}\` shows it, and \`confwire rollout abort ${app}\` ends it.`;
  if (phase !== "applying" && phase !== "reverting") return undefined;
  return isGuarded
    ? `The change was written. The daemon reverts it if an instance rejects it; \`confwire history ${app}\` shows if it has.`
    : `The change was written, and may stay even if instances reject it. \`confwire status ${app}\` shows who has it, and \`confwire rollback ${app}\` undoes it.`;
}
