import type { Command } from "commander";
import { checkPropertyName } from "../../sdk/properties/name-rules.js";
import { addConnectionOptions, type ConnectionFlags, withDaemon } from "./connect.js";
import { each, type ViewFlags, viewCommand } from "./options.js";
import { printView } from "./print-view.js";

export type ReadFlags = ViewFlags & ConnectionFlags & { readonly reveal?: boolean };

/** A command that reads one view through a daemon. */
export function readCommand(program: Command, name: string, description: string): Command {
  return addConnectionOptions(viewCommand(program, name, description).option("--reveal", "show secrets"));
}

export function addGetCommand(program: Command): void {
  readCommand(program, "get", "print an application's properties")
    .argument("[keys...]", "only these properties", each(checkPropertyName))
    .action(async (app: string, keys: string[], flags: ReadFlags) => {
      const { GET } = await import("../../proto/view-service.js");
      const { profiles, reveal } = flags;
      printView(await withDaemon(flags, (daemon) => daemon.call(GET, { app, profiles, reveal, keys })), flags);
    });
}
