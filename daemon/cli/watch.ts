import type { Command } from "commander";
import { withDaemon } from "./connect.js";
import { type ReadFlags, readCommand } from "./get.js";
import { printJson, printLines } from "./output.js";
import { printProperties, valuesAndErrors } from "./print-view.js";

export function addWatchCommand(program: Command): void {
  readCommand(program, "watch", "print an application's properties, and then each change").action(
    async (app: string, flags: ReadFlags) => {
      const { WATCH } = await import("../../proto/view-service.js");
      await withDaemon(flags, async (daemon) => {
        for await (const update of daemon.stream(WATCH, { app, profiles: flags.profiles, reveal: flags.reveal })) {
          const { version, profiles, snapshot, removed } = update;
          if (flags.json) {
            const { values, errors } = valuesAndErrors(update.properties);
            printJson({ version, profiles, snapshot, properties: values, removed, errors }, { oneLine: true });
          } else {
            printLines([
              `# ${new Date().toISOString()} ${snapshot ? "everything at" : "changed to"} version ${version}`,
              ...removed.map((name) => `# removed ${name}`),
            ]);
            printProperties(update.properties);
          }
        }
      });
    },
  );
}
