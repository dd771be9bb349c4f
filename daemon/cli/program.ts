import { createRequire } from "node:module";
import { Command } from "commander";
import { addCheckCommand } from "./check.js";
import { addEncryptCommand } from "./encrypt.js";
import { addExplainCommand } from "./explain.js";
import { addFleetCommands } from "./fleet-commands.js";
import { addGetCommand } from "./get.js";
import { addResolveCommand } from "./resolve.js";
import { addServeCommand } from "./serve.js";
import { addTokenCommand } from "./token.js";
import { usageErrors } from "./usage-errors.js";
import { addWatchCommand } from "./watch.js";

/** Each command loads what it needs only when it runs. */
export function createProgram(): Command {
  const { version } = createRequire(import.meta.url)("confwire/package.json") as { version: string };
  const program = new Command("confwire")
    .description("Merges files, the environment and etcd, and rewires running services when they change.")
    .version(version)
    .exitOverride()
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput(usageErrors());

  addServeCommand(program);

  program.commandsGroup("Without a daemon:");
  addResolveCommand(program);
  addCheckCommand(program);
  addTokenCommand(program);
  addEncryptCommand(program);

  program.commandsGroup("Through a daemon:");
  addGetCommand(program);
  addExplainCommand(program);
  addWatchCommand(program);
  addFleetCommands(program);

  return program;
}
