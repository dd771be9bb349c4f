import type { Command } from "commander";
import { counted } from "../counted.js";
import { printJson, printLines, printMessage } from "./output.js";
import { addSourceOptions, type SourceFlags, sourceSettings } from "./source-options.js";

export function addCheckCommand(program: Command): void {
  const command = program
    .command("check")
    .description("report every error and warning in the files, for each application and profile");
  addSourceOptions(command)
    .option("--json", "print JSON")
    .action(async (flags: SourceFlags & { readonly json?: boolean }) => {
      if (!flags.config) command.error("error: required option '--config <dir>' not specified");
      const { checkDirectories } = await import("../sources/check/check-directories.js");
      const diagnostics = checkDirectories(sourceSettings(flags));
      const errors = diagnostics.filter(({ severity }) => severity === "error").length;
      if (errors > 0) process.exitCode = 1;
      if (flags.json) return printJson({ diagnostics });
      printLines(
        diagnostics.map(
          ({ file, line, column, severity, message }) => `${file}:${line}:${column}: ${severity}: ${message}`,
        ),
      );
      printMessage(`${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}`);
    });
}
