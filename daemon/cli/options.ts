import { type Command, InvalidArgumentError, Option } from "commander";
import { isSwitchedOn } from "../../sdk/client/endpoint.js";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { splitList } from "../../sdk/properties/control-keys.js";
import { checkAppName, checkProfileName, checkPropertyName } from "../../sdk/properties/name-rules.js";

/** Turns a check's ConfwireError into wrong usage, which exits with 2. */
export function usage<T>(parse: (text: string) => T): (text: string) => T {
  return (text) => {
    try {
      return parse(text);
    } catch (error) {
      throw error instanceof ConfwireError ? new InvalidArgumentError(error.action ?? error.message) : error;
    }
  };
}

/** For an option that may be repeated, or an argument that takes many. */
export function each<T>(parse: (text: string) => T): (text: string, earlier?: readonly T[]) => T[] {
  return (text, earlier = []) => [...earlier, usage(parse)(text)];
}

/** An option that can also be given as a variable: `--data-dir` as CONFWIRE_DATA_DIR. */
export function setting(flags: string, description: string): Option {
  const option = new Option(flags, description);
  return option.env(`CONFWIRE_${option.name().toUpperCase().replaceAll("-", "_")}`);
}

/** A setting with no value. Commander would take any text in its variable for "on", `false` included. */
export function addSwitch(command: Command, flag: string, description: string): Command {
  const option = setting(flag, description);
  return command.addOption(option).on(`optionEnv:${option.name()}`, () => {
    const text = process.env[option.envVar ?? ""]?.trim() ?? "";
    const isOn = isSwitchedOn(text);
    if (isOn && !/^(1|true|yes|on)$/i.test(text)) command.error(`error: ${option.envVar} must be true or false`);
    command.setOptionValueWithSource(option.attributeName(), isOn, "env");
  });
}

/** A setting that may be repeated. Its variable holds the items, separated by `separator`. */
export function listSetting<T>(
  flags: string,
  description: string,
  parse: (text: string) => T,
  separator = ",",
): Option {
  const option = setting(flags, description);
  return option.argParser((text, earlier: readonly T[] | undefined) => {
    const isVariable = text === process.env[option.envVar ?? ""];
    return [...(earlier ?? []), ...(isVariable ? text.split(separator).filter(Boolean) : [text]).map(usage(parse))];
  });
}

export function parseAssignment(text: string): [name: string, value: string] {
  const equals = text.indexOf("=");
  if (equals < 0) throw new InvalidArgumentError("Write it as KEY=VALUE, with no blank around the =.");
  return [checkPropertyName(text.slice(0, equals)), text.slice(equals + 1)];
}

export function parseCount(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError("Give a whole number of 1 or more.");
  return Number(text);
}

export interface ViewFlags {
  readonly profiles?: string[];
  readonly json?: boolean;
}

/** A command about one view: `NAME APP --profiles a,b --json`. */
export function viewCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<app>", "the application's name", usage(checkAppName))
    .option(
      "--profiles <a,b>",
      "in place of profiles.active",
      usage((text) => splitList(text).map(checkProfileName)),
    )
    .option("--json", "print JSON");
}
