import type { Command } from "commander";
import { addConnectionOptions, withDaemon } from "./connect.js";
import { appCommand, type FleetFlags } from "./fleet-options.js";
import { parseCount } from "./options.js";
import { printJson, printLines, printMessage } from "./output.js";
import { editLines, editsJson } from "./print-edits.js";

export function addHistoryCommand(program: Command): void {
  addConnectionOptions(
    appCommand(program, "history", "list an application's changes, newest first")
      .option("--limit <count>", "only this many", parseCount)
      .option("--reveal", "show secrets"),
  ).action(async (app: string, flags: FleetFlags & { readonly limit?: number; readonly reveal?: boolean }) => {
    const { HISTORY } = await import("../../proto/change-service.js");
    const { limit, reveal } = flags;
    const { changes } = await withDaemon(flags, (daemon) => daemon.call(HISTORY, { app, limit, reveal }));
    if (flags.json) {
      return printJson({
        changes: changes.map(({ id, time, author, message, kind, edits }) => ({
          id,
          time,
          author,
          message,
          kind,
          keys: [...new Set(edits.map(({ key }) => key))],
          edits: editsJson(edits),
        })),
      });
    }
    if (changes.length === 0) printMessage(`No change of ${app} is recorded.`);
    const entries = changes.flatMap(({ id, time, author, message, kind, edits }) => [
      "",
      [id, time.replace(/\.\d+/, ""), kind, author, message].join("  ").trimEnd(),
      ...editLines(app, edits).map((line) => `  ${line}`),
    ]);
    printLines(entries.slice(1));
  });
}
