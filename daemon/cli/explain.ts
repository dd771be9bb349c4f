import type { Command } from "commander";
import { checkPropertyName } from "../../sdk/properties/name-rules.js";
import { keyOf } from "../../sdk/properties/names.js";
import type { Explanation } from "../views/explain.js";
import type { ShownProperty } from "../views/shown-property.js";
import { withDaemon } from "./connect.js";
import { type ReadFlags, readCommand } from "./get.js";
import { usage } from "./options.js";
import { printJson, printLines } from "./output.js";

export function addExplainCommand(program: Command): void {
  readCommand(program, "explain", "show where a property's value comes from, and what it shadows")
    .argument("<key>", "the property's name", usage(checkPropertyName))
    .action(async (app: string, key: string, flags: ReadFlags) => {
      const { EXPLAIN } = await import("../../proto/view-service.js");
      const { profiles, reveal } = flags;
      const explanation = await withDaemon(flags, (daemon) => daemon.call(EXPLAIN, { app, profiles, reveal, key }));
      if (flags.json) printJson(asJson(explanation));
      else printLines(asLines(key, explanation));
      if (explanation.property?.error) process.exitCode = 1;
    });
}

/** A decoded message keeps its empty fields on its prototype, where JSON does not look. */
function asJson({
  profiles,
  property,
  template,
  steps,
  shadowed,
  suggestions,
  disallowedVariable,
}: Explanation): object {
  const shown = (given: ShownProperty | null): object | null =>
    given && {
      name: given.name,
      value: given.error ? null : given.value,
      origin: given.origin,
      secret: given.secret,
      error: given.error || null,
    };
  return {
    profiles,
    property: shown(property),
    template: template || null,
    steps: steps.map(({ depth, placeholder, found }) => ({ depth, placeholder, found: shown(found) })),
    shadowed: shadowed.map((lost) => ({ ...shown(lost.property), hiddenBy: lost.hiddenBy || null })),
    suggestions,
    disallowedVariable: disallowedVariable || null,
  };
}

function asLines(
  key: string,
  { profiles, property, template, steps, shadowed, suggestions, disallowedVariable }: Explanation,
): string[] {
  const value = ({ value: text, error }: ShownProperty): string => (error ? `has no value: ${error}` : `= ${text}`);
  const lines = property ? [`${property.name} ${value(property)}`, `  from ${property.origin}`] : [`${key} is not set`];
  if (template) lines.push(`  written as ${template}`);
  for (const { depth, placeholder, found } of steps) {
    const step = found ? `${value(found)}  (${found.origin})` : "is not defined, so its default applies if it has one";
    lines.push(`${"  ".repeat(depth + 2)}\${${placeholder}} ${step}`);
  }
  for (const { property: lost, hiddenBy } of shadowed) {
    if (!lost) continue;
    const text = `${lost.name} ${value(lost)}  (${lost.origin})`;
    lines.push(hiddenBy ? `  ${text} is hidden, because ${hiddenBy} supplies the whole list` : `  shadows ${text}`);
  }
  if (disallowedVariable) {
    lines.push(`  The daemon's variable ${disallowedVariable} would define it, but is not allowed to.`);
    // Once allowed, SHOP_MAX_SIZE gives shop.max.size: only a file can say that it means shop.max-size.
    const canAllow = disallowedVariable.toUpperCase() === variableNamed(key);
    lines.push(
      canAllow
        ? `  Start the daemon with --env-allow ${disallowedVariable}, or define the property in a file.`
        : `  Define the property in a file, or rename the variable ${variableNamed(key)} and give that to --env-allow.`,
    );
  }
  if (suggestions.length > 0) lines.push(`  Did you mean ${suggestions.join(", ")}?`);
  if (profiles.length > 0) lines.push(`  with the profiles ${profiles.join(", ")}`);
  return lines;
}

function variableNamed(key: string): string {
  return keyOf(key).replaceAll(".", "_").toUpperCase();
}
