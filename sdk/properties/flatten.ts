import { ConfwireError } from "../confwire-error.js";
import { MAX_NAME_LENGTH } from "./name-rules.js";
import type { Property } from "./property.js";

export type PropertyValue =
  string | number | bigint | boolean | null | undefined | readonly PropertyValue[] | PropertyValues;

/** Properties written in code: flat (`{ "server.port": 80 }`), nested (`{ server: { port: 80 } }`), or both. */
export interface PropertyValues {
  readonly [name: string]: PropertyValue;
}

/** `null` and `undefined` set nothing, and an empty list is the empty string. */
export function flatten(values: PropertyValues, from: Pick<Property, "origin" | "source">): Property[] {
  const properties: Property[] = [];
  const add = (name: string, value: PropertyValue): void => {
    if (name.length > MAX_NAME_LENGTH)
      throw refusal(name.slice(0, 60), `has a name over ${MAX_NAME_LENGTH} characters, or contains itself`);
    if (value === null || value === undefined) return;
    if (Array.isArray(value)) {
      if (value.length === 0) add(name, "");
      for (const [index, item] of value.entries()) add(`${name}[${index}]`, item);
    } else if (["string", "number", "bigint", "boolean"].includes(typeof value)) {
      properties.push({ name, value: `${value as string}`, ...from });
    } else if (Object.prototype.toString.call(value) === "[object Object]") {
      for (const [key, inner] of Object.entries(value))
        add(name === "" || key.startsWith("[") ? name + key : `${name}.${key}`, inner);
    } else throw refusal(name, "is not text, a number, a boolean, a list or a plain object");
  };
  const refusal = (name: string, problem: string): ConfwireError =>
    new ConfwireError("INVALID_ARGUMENT", `${from.origin}: ${name} ${problem}`, {
      action: "Write the value as it would stand in a file.",
    });
  add("", values);
  return properties;
}
