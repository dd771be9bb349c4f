import { parseSwitch } from "../binding/scalars.js";
import { invalidProperties } from "../binding/settings.js";
import { shownValue } from "../binding/shown-value.js";
import type { ResolvedProperty } from "../properties/property.js";
import type { PropertyReader } from "../properties/property-reader.js";
import { isSecretName, MASK, maskUrlPasswords } from "../properties/secrets.js";
import { type Condition, defineCondition, malformed } from "./condition.js";

export interface OnPropertyOptions {
  readonly prefix?: string | undefined;
  /** Compared without regard to case or blanks around it. By default, anything but false, no and off matches. */
  readonly havingValue?: string | number | boolean | undefined;
  /** False by default. */
  readonly matchIfMissing?: boolean | undefined;
}

const EXAMPLE = 'onProperty("cache.type", { havingValue: "redis" })';

const comparable = (text: string): string | boolean => parseSwitch(text) ?? text.trim().toLowerCase();

/** A property that a condition needs: one with no usable value is an error, and never counts as missing. */
export function usableProperty(reader: PropertyReader, name: string): ResolvedProperty | undefined {
  const property = reader.get(name);
  if (property?.error === undefined) return property;
  throw invalidProperties([
    { name: property.name, origin: property.origin, message: `has no value: ${property.error}` },
  ]);
}

/** Matches when every one of the properties does. */
export function onProperty(nameOrNames: string | readonly string[], options: OnPropertyOptions = {}): Condition {
  const given: readonly unknown[] = Array.isArray(nameOrNames) ? nameOrNames : [nameOrNames];
  if (given.length === 0 || !given.every((name): name is string => typeof name === "string" && name.trim() !== "")) {
    throw malformed("onProperty needs the name of a property.", EXAMPLE);
  }
  // From JavaScript, onProperty("a", "b") or { value: "b" } would otherwise match any value.
  if (
    Object(options) !== options ||
    Object.keys(options).some((key) => !/^(prefix|havingValue|matchIfMissing)$/.test(key))
  ) {
    throw malformed("The options of onProperty are prefix, havingValue and matchIfMissing.", EXAMPLE);
  }
  // These would never match, and so would leave a bean out in silence.
  if (given.some((name) => /^\s*\$\{|^[^[]*=/.test(name))) {
    throw malformed("onProperty takes the name of a property alone, with no value and no ${…}.", EXAMPLE);
  }
  if (Object(options.havingValue) === options.havingValue) {
    throw malformed(
      "The havingValue of onProperty is one text, number or boolean.",
      'anyOf(onProperty("mode", { havingValue: "a" }), onProperty("mode", { havingValue: "b" }))',
    );
  }
  const prefix = (options.prefix ?? "").trim().replace(/\.$/, "");
  const names = given.map((name) => (prefix === "" ? name.trim() : `${prefix}.${name.trim()}`));
  const wanted = String(options.havingValue ?? "");
  const label = (secret: boolean): string => {
    const shown = secret && parseSwitch(wanted) === undefined ? MASK : maskUrlPasswords(wanted);
    return `onProperty(${names.join(", ")}${wanted === "" ? "" : `=${shown}`})`;
  };
  const secretByName = names.some(isSecretName);

  return defineCondition(label(secretByName), ({ reader }) => {
    const findings = names.map((name) => {
      const property = usableProperty(reader, name);
      if (!property) {
        const matched = options.matchIfMissing === true;
        return { matched, secret: false, message: `${name} is not set${matched ? ", which counts as a match" : ""}` };
      }
      const value = comparable(property.value);
      const matched = wanted === "" ? value !== false : value === comparable(wanted);
      return { matched, secret: property.secret, message: `${name} is ${shownValue(property)}` };
    });
    const matched = findings.every((finding) => finding.matched);
    const reasons = findings.filter((finding) => finding.matched === matched).map(({ message }) => message);
    const condition = label(secretByName || findings.some(({ secret }) => secret));
    return { condition, matched, message: reasons.join("; ") };
  });
}
