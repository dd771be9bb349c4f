import { property, type Schema, type Settings, setting } from "../../index.js";

/** What may be written, and pino's name for it. `false` is what other tools make of `off` in YAML. */
const LEVELS: ReadonlyMap<string, string> = new Map([
  ...["trace", "debug", "info", "warn", "error", "fatal", "silent"].map((level) => [level, level] as const),
  ["off", "silent"],
  ["false", "silent"],
]);

type ByName = Readonly<Record<string, string>>;

const byName = setting.map(setting.enum([...LEVELS.keys()]), { default: {} })["~standard"];
const describe: typeof byName.jsonSchema.input = (options) => ({
  description:
    "The level of each logger and of those below it, by dotted name. `root` stands for all; info by default.",
  anyOf: [byName.jsonSchema.input(options), { type: "string" }],
});

/** This starter is in every app, so it must not reject one that has a `logging.level` of its own. */
const byNameOrText: Schema<ByName> = {
  "~standard": {
    ...byName,
    validate: (input) => byName.validate(typeof input === "string" ? undefined : input),
    jsonSchema: { input: describe, output: describe },
  },
};

export const NamedLevels: Settings<ByName> = property("logging.level", byNameOrText);
export const SingleLevel: Settings<string | undefined> = property("logging.level");

/** Names are relaxed, as those of properties are: a variable's has lost its case and its hyphens. */
const plain = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");

/** Gives pino's level for a logger's name: its own, or that of the nearest name above it, or the root's. */
export function levelFinder(named: ByName, single: string | undefined): (name: string) => string {
  const levels = new Map(Object.entries(named).map(([name, level]) => [plain(name), LEVELS.get(level)]));
  const root = levels.get("root") ?? LEVELS.get(single?.trim().toLowerCase() ?? "") ?? "info";
  return (name) => {
    for (const parts = plain(name).split("."); parts.length > 0; parts.pop()) {
      const level = levels.get(parts.join("."));
      if (level) return level;
    }
    return root;
  };
}
