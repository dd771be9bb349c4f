import type { confwire, Decoded } from "../../proto/method.js";
import { printable } from "../../sdk/printable.js";
import type { ShownProperty } from "../views/shown-property.js";
import { printJson, printLines, printMessage } from "./output.js";

/** Prints what `get` and `resolve` found. A property with an error makes the command exit with 1. */
export function printView(
  view: Decoded<confwire.v1.IGetResponse>,
  { json = false }: { readonly json?: boolean },
): void {
  if (view.properties.some(({ error }) => error)) process.exitCode = 1;
  if (json) {
    const { values, errors } = valuesAndErrors(view.properties);
    const absent = Object.fromEntries(view.absent.map((name) => [name, null]));
    printJson({ profiles: view.profiles, properties: { ...values, ...absent }, errors });
    return;
  }
  printProperties(view.properties);
  for (const name of view.absent) printMessage(`${name} is not set`);
}

export function valuesAndErrors(
  properties: readonly ShownProperty[],
): Record<"values" | "errors", Record<string, string>> {
  return {
    values: Object.fromEntries(properties.filter(({ error }) => !error).map(({ name, value }) => [name, value])),
    errors: Object.fromEntries(
      properties.filter(({ error }) => error).map((property) => [property.name, errorOf(property)]),
    ),
  };
}

export function printProperties(properties: readonly ShownProperty[]): void {
  printLines(properties.filter(({ error }) => !error).map(({ name, value }) => `${name}=${value}`));
  const errors = properties.filter(({ error }) => error).map((property) => `error: ${printable(errorOf(property))}`);
  if (errors.length > 0) printMessage(errors.join("\n"));
}

function errorOf({ origin, name, error }: ShownProperty): string {
  return `${origin}: ${name}: ${error}`;
}
