import type { Command, Option } from "commander";
import { listSetting, parseAssignment, setting } from "./options.js";

export interface SourceFlags {
  readonly config?: string[];
  readonly envFile?: string[];
  readonly envAllow?: string[];
  readonly keyFile?: string;
  readonly set?: [name: string, value: string][];
}

export function addSourceOptions(command: Command): Command {
  return command
    .addOption(
      listSetting(
        "--config <dir>",
        "a directory of configuration files; repeat it, and the later outranks the earlier",
        String,
      ),
    )
    .addOption(listSetting("--env-file <file>", "variables, outranked by the process's own; repeatable", String))
    .addOption(
      listSetting("--env-allow <glob>", "variables that may define new properties, as in 'SHOP_*'; repeatable", String),
    )
    .addOption(
      listSetting("--set <key=value>", "a property that outranks every source; repeatable", parseAssignment, "\n"),
    );
}

export function keyFileOption(): Option {
  return setting("--key-file <file>", "the keys of {cipher} values");
}

export interface SourceSettings {
  readonly directories: string[];
  readonly envFiles: string[];
  readonly envAllow: string[];
  readonly overrides: [name: string, value: string][];
  readonly env: NodeJS.ProcessEnv;
}

export function sourceSettings({ config = [], envFile = [], envAllow = [], set = [] }: SourceFlags): SourceSettings {
  return { directories: config, envFiles: envFile, envAllow, overrides: set, env: process.env };
}
