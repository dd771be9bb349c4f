import { readFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { Command } from "commander";
import { ConfwireError, messageOf } from "../../sdk/confwire-error.js";
import { addConnectionOptions, withDaemon } from "./connect.js";
import { type FleetFlags, localAuthor } from "./fleet-options.js";
import { printJson, printMessage } from "./output.js";

export function addStoreCommands(program: Command): void {
  const parent = program.command("store").description("export, import or accept the store as a whole");
  const command = (name: string, description: string): Command =>
    addConnectionOptions(parent.command(name).description(description).option("--json", "print JSON"));

  command("export", "print every key as JSON, exactly as stored, secrets included").action(exportStore);
  command("import", "write an export's keys, without asking any instance; safe to repeat")
    .argument("[file]", "an export; by default, standard input")
    .action(importStore);
  command("accept", "take an etcd that was wiped or replaced as it now is").action(acceptStore);
}

async function exportStore(flags: FleetFlags): Promise<void> {
  const [{ EXPORT }, { exportFileOf }] = await Promise.all([
    import("../../proto/store-service.js"),
    import("../changes/export-file.js"),
  ]);
  const entries: { key: string; value: Uint8Array }[] = [];
  await withDaemon(flags, async (daemon) => {
    for await (const response of daemon.stream(EXPORT, {})) entries.push(...response.entries);
  });
  printJson(exportFileOf(entries));
}

async function importStore(file: string | undefined, flags: FleetFlags, command: Command): Promise<void> {
  const path = file === "-" ? undefined : file;
  if (path === undefined && process.stdin.isTTY) command.error("error: give a file, or pipe an export in");
  const [{ IMPORT }, { readExportFile }, { bySize }] = await Promise.all([
    import("../../proto/store-service.js"),
    import("../changes/export-file.js"),
    import("../changes/split-entries.js"),
  ]);
  const bytes = await (path === undefined ? buffer(process.stdin) : readFile(path)).catch((cause) => {
    const action = "Give a file that `confwire store export` wrote.";
    throw new ConfwireError("NOT_FOUND", `cannot read ${path}: ${messageOf(cause)}`, { action, cause });
  });
  const entries = readExportFile(path ?? "standard input", bytes);
  const total = { written: 0, unchanged: 0 };
  await withDaemon(flags, async (daemon) => {
    for (const part of bySize(entries)) {
      const { written, unchanged } = await daemon
        .call(IMPORT, { entries: part, author: localAuthor() })
        .catch((error) => {
          printMessage("The import is not complete. It is safe to repeat.");
          throw error;
        });
      total.written += written;
      total.unchanged += unchanged;
    }
  });
  if (flags.json) printJson(total);
  else printMessage(`Wrote ${total.written} of ${entries.length} keys; ${total.unchanged} had their value already.`);
}

async function acceptStore(flags: FleetFlags): Promise<void> {
  const { ACCEPT } = await import("../../proto/store-service.js");
  const { accepted } = await withDaemon(flags, (daemon) => daemon.call(ACCEPT, {}));
  if (flags.json) printJson({ accepted });
  else
    printMessage(accepted ? "The daemons now follow the store as it is." : "No daemon is known to hold older content.");
}
