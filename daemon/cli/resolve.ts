import type { Command } from "commander";
import type { Logger } from "../../sdk/logger.js";
import { printable } from "../../sdk/printable.js";
import { checkPropertyName } from "../../sdk/properties/name-rules.js";
import { each, type ViewFlags, viewCommand } from "./options.js";
import { printMessage } from "./output.js";
import { printView } from "./print-view.js";
import { addSourceOptions, keyFileOption, type SourceFlags, sourceSettings } from "./source-options.js";

/** An error in a source that the view needs is thrown, and one in any other is `check`'s to report. */
const WARNINGS_ONLY: Logger = {
  debug() {},
  info() {},
  warn: (_, message) => printMessage(`warning: ${printable(message)}`),
  error() {},
};

export function addResolveCommand(program: Command): void {
  const command = viewCommand(
    program,
    "resolve",
    "merge files and the environment as the daemon would; nothing is masked",
  );
  addSourceOptions(command)
    .addOption(keyFileOption())
    .argument("[keys...]", "only these properties", each(checkPropertyName))
    .action(async (app: string, keys: string[], flags: ViewFlags & SourceFlags) => {
      if (!flags.config) command.error("error: required option '--config <dir>' not specified");
      const [{ openLocalSources }, { Views }, { shownView }, { decrypting, watchKeys }] = await Promise.all([
        import("../sources/open-local-sources.js"),
        import("../views/views.js"),
        import("../views/shown-property.js"),
        import("../secrets/decrypting.js"),
      ]);
      const local = await openLocalSources({ ...sourceSettings(flags), watch: false, logger: WARNINGS_ONLY });
      const decode = decrypting(flags.keyFile ? watchKeys(flags.keyFile, WARNINGS_ONLY) : undefined);
      const views = new Views({ local, decode, entries: new Map(), storePrefix: "", logger: WARNINGS_ONLY });
      views.with(app, flags.profiles ?? [], (view) => printView(shownView(view, keys, true), flags));
      await local.close();
    });
}
