#!/usr/bin/env node
import { CommanderError } from "commander";
import { ConfwireError, messageOf } from "../../sdk/confwire-error.js";
import { printMessage } from "./output.js";
import { createProgram } from "./program.js";

// `confwire get orders | head -1` closes the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? undefined : 1));

try {
  await createProgram().parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else {
    const known = error instanceof ConfwireError;
    printMessage(
      known ? `error: ${error.message}` : `error: ${messageOf(error)}\nThis is a bug in confwire. Please report it.`,
    );
    process.exitCode = 1;
  }
}
