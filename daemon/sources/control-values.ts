import { controlNames, splitList } from "../../sdk/properties/control-keys.js";
import type { Layer } from "../../sdk/properties/layer.js";
import { keyOf } from "../../sdk/properties/names.js";
import { hasPlaceholders, MAX_PLACEHOLDER_DEPTH } from "../../sdk/properties/placeholders.js";
import type { Property, ResolvedProperty } from "../../sdk/properties/property.js";
import { resolveProperty } from "../../sdk/properties/resolve-property.js";
import { toProperty, Variables } from "../../sdk/properties/variables.js";
import { sourceError } from "./source-error.js";

/** Somewhere that a control key can be set. */
export type ControlSource = Layer | Variables;

/** One of a control key's comma-separated or listed values. */
export interface ControlItem {
  readonly text: string;
  readonly origin: string;
}

/** The property of that name, or else the elements of the list of that name, in order. */
export function propertiesNamed(source: ControlSource, name: string): Property[] {
  const whole = propertyNamed(source, name);
  if (whole) return [whole];
  const elements =
    source instanceof Variables
      ? source.under(name).filter((element) => element.name[name.length] === "[")
      : [...(source.lists.get(keyOf(name)) ?? [])].flatMap((key) => source.properties.get(key) ?? []);
  const indexOf = (element: Property): number => Number(/\[(\d+)\]$/.exec(element.name)?.[1]);
  return elements.filter((element) => indexOf(element) >= 0).sort((a, b) => indexOf(a) - indexOf(b));
}

/** What sets a control key such as `profiles.active`, in confwire's spelling or else Spring's. */
export function controlProperties(source: ControlSource, key: string): Property[] {
  const [confwire, spring] = controlNames(key);
  const own = propertiesNamed(source, confwire);
  return own.length > 0 ? own : propertiesNamed(source, spring);
}

/** The same, from the first of the sources that sets it. */
export function highestControl(sources: readonly ControlSource[], key: string): Property[] {
  return sources.map((source) => controlProperties(source, key)).find((found) => found.length > 0) ?? [];
}

function propertyNamed(source: ControlSource, name: string): Property | undefined {
  if (!(source instanceof Variables)) return source.properties.get(keyOf(name));
  const variable = source.find(name);
  return variable && toProperty(name, variable);
}

/**
 * The items of a control key. These are needed before there is a view, so their placeholders see only what has been
 * read so far: `sources`, highest first. An item that `mayFail` is left out when its placeholder has no value.
 */
export function controlItems(
  properties: readonly Property[],
  sources: () => readonly ControlSource[],
  mayFail: (item: string) => boolean = () => false,
): ControlItem[] {
  return properties.flatMap((property) => {
    const { name, origin } = property;
    const resolve = resolver(hasPlaceholders(property.value) ? sources() : []);
    const whole = resolve(property);
    if (whole.error === undefined) return splitList(whole.value).map((text) => ({ text, origin }));
    return splitList(property.value).flatMap((item) => {
      const part = resolve({ ...property, value: item });
      const { value, error } = part;
      if (error !== undefined && mayFail(item)) return [];
      if (error === undefined && !hasPlaceholders(value)) return splitList(value).map((text) => ({ text, origin }));
      const failed = error === undefined ? whole : part;
      throw sourceError(origin, `${name}: ${failed.error}.`, { needsValue: failed.needsValue });
    });
  });
}

function resolver(sources: readonly ControlSource[]): (property: Property) => ResolvedProperty {
  const known = new Map<string, ResolvedProperty>();
  const variables = sources.filter((source) => source instanceof Variables);
  const resolve = (property: Property, depth: number): ResolvedProperty =>
    resolveProperty(keyOf(property.name), property, {
      property(name, accepts) {
        const found = sources.map((source) => propertyNamed(source, name)).find((candidate) => candidate);
        if (!found || !accepts(found.name)) return undefined;
        const key = keyOf(name);
        if (!known.has(key)) {
          const error = `its placeholders form a cycle, or a chain more than ${MAX_PLACEHOLDER_DEPTH} long. Give one of them a plain value`;
          known.set(key, { ...found, secret: false, error });
          if (depth < MAX_PLACEHOLDER_DEPTH) known.set(key, resolve(found, depth + 1));
        }
        return known.get(key);
      },
      variable: (name) => variables.map((set) => set.forPlaceholder(name)).find((variable) => variable)?.value,
      random: () => ({ value: "", error: "a control key cannot be random. Give it a plain value" }),
    });
  return (property) => resolve(property, 0);
}
