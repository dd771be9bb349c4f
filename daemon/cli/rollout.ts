import type { Command } from "commander";
import type { confwire, Decoded } from "../../proto/method.js";
import { counted } from "../counted.js";
import { addConnectionOptions, withDaemon } from "./connect.js";
import { appCommand, type FleetFlags, localAuthor } from "./fleet-options.js";
import { printJson, printLines, printMessage } from "./output.js";
import { editLines, editsJson } from "./print-edits.js";

type Rollout = Decoded<confwire.v1.IRollout>;

export function addRolloutCommands(program: Command): void {
  const parent = program.command("rollout").description("see or abort what --rollout began");

  addConnectionOptions(appCommand(parent, "status", "show the running rollout, or else the last")).action(
    async (app: string, flags: FleetFlags) => {
      const { GET_ROLLOUT } = await import("../../proto/change-service.js");
      printRollout(app, await withDaemon(flags, (daemon) => daemon.call(GET_ROLLOUT, { app })), flags);
    },
  );

  addConnectionOptions(appCommand(parent, "abort", "take the running rollout's change back everywhere")).action(
    async (app: string, flags: FleetFlags) => {
      const { ABORT_ROLLOUT } = await import("../../proto/change-service.js");
      const request = { app, author: localAuthor() };
      printRollout(app, await withDaemon(flags, (daemon) => daemon.call(ABORT_ROLLOUT, request)), flags);
    },
  );
}

export function rolloutSummary({ id, app, state, step, steps, canaries, total, bakingUntil, reason }: Rollout): string {
  const at = `step ${step} of ${steps.length} (${steps[step - 1]})`;
  if (state === "applied") return `Rollout ${id} of ${app} was applied.`;
  if (state === "reverted") return `Rollout ${id} of ${app} was reverted at ${at}: ${reason}`;
  const doing = bakingUntil ? `baking until ${bakingUntil.replace(/\.\d+/, "")}` : "applying";
  return `Rollout ${id} of ${app} is at ${at}, on ${canaries.length} of ${counted(total, "instance")}, ${doing}.`;
}

export function rolloutJson(rollout: Rollout): object {
  const { id, app, state, reason, author, message, started, steps, step, canaries, total, bakingUntil } = rollout;
  return {
    id,
    app,
    state,
    author,
    message,
    started,
    steps,
    step,
    canaries,
    total,
    reason: reason || null,
    bakingUntil: bakingUntil || null,
    edits: editsJson(rollout.edits),
  };
}

function printRollout(app: string, { rollout }: { readonly rollout: Rollout | null }, { json }: FleetFlags): void {
  if (json) return printJson({ rollout: rollout && rolloutJson(rollout) });
  if (!rollout) return printMessage(`${app} has had no rollout.`);
  const { author, started, message, state, canaries, edits } = rollout;
  printLines([
    rolloutSummary(rollout),
    `Started ${started.replace(/\.\d+/, "")} by ${author}${message && `: ${message}`}`,
    ...(state === "running" ? [`Canaries: ${canaries.join(", ")}`] : []),
    ...editLines(app, edits),
  ]);
}
