import { ConfwireError } from "./confwire-error.js";
import type { AppOptions } from "./container/app-interface.js";

type Rule = readonly [wanted: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === "string";
const isObject = (value: unknown): boolean => typeof value === "object" && !Array.isArray(value);
const TEXT: Rule = ["text", isText];
const OBJECT: Rule = ["an object", isObject];
const SWITCH: Rule = ["true or false", (value) => typeof value === "boolean"];

const RULES: Readonly<Record<string, Rule>> = {
  profiles: ["a list", Array.isArray],
  defaults: OBJECT,
  labels: OBJECT,
  env: ["false or an object", (value) => typeof value === "boolean" || isObject(value)],
  root: ["a path or a file URL", (value) => isText(value) || value instanceof URL],
  discovery: SWITCH,
  web: SWITCH,
  instanceId: TEXT,
  token: TEXT,
  cacheFile: TEXT,
};

/** Those of `createApp` too, so that a test app may be given the options of the real one. */
export const APP_OPTIONS = [
  ["name", "beans", "autoConfigurations", "exclude", "address", "tls", "logger"],
  ["startTimeout", "createTimeout", "drainTimeout"],
  Object.keys(RULES),
].flat();

/** For callers without a compiler. An option with no rule here is checked where it is read. */
export function checkAppOptions(options: AppOptions): void {
  if (!isText(options?.name) || options.name === "") {
    throw new ConfwireError("INVALID_ARGUMENT", "An app needs a name.", { action: 'Give it { name: "orders" }.' });
  }
  for (const [option, [wanted, accepts]] of Object.entries(RULES)) {
    const value: unknown = Reflect.get(options, option);
    if (value === undefined || (value !== null && accepts(value))) continue;
    throw new ConfwireError("INVALID_ARGUMENT", `The option ${option} is not ${wanted}.`, {
      action: `Give it ${wanted}, or leave it out.`,
    });
  }
}
