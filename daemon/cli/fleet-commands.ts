import type { Command } from "commander";
import { addChangeCommands } from "./change.js";
import { addHistoryCommand } from "./history.js";
import { addInspectCommands } from "./inspect.js";
import { addRolloutCommands } from "./rollout.js";
import { addStatusCommand } from "./status.js";
import { addStoreCommands } from "./store.js";

/** The commands that reach every daemon through any one. */
export function addFleetCommands(program: Command): void {
  addChangeCommands(program);
  addRolloutCommands(program);
  addStatusCommand(program);
  addHistoryCommand(program);
  addInspectCommands(program);
  addStoreCommands(program);
}
