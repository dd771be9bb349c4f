import { ConfwireError } from "../confwire-error.js";
import type { Profiles, ResolvedProperty } from "./property.js";

/** How conditions and binding read one generation's properties. Names are relaxed. */
export interface PropertyReader {
  readonly profiles: Profiles;
  /** Never throws: a property with no usable value has `error` set. */
  get(name: string): ResolvedProperty | undefined;
  /** Everything below a name, at any depth, in an order that depends on the content alone. "" gives all. */
  under(name: string): readonly ResolvedProperty[];
  /** Resolves the placeholders in a text, as if a file held it. */
  expand(text: string): { readonly value: string; readonly secret: boolean; readonly error?: string | undefined };
  /** One of the process's variables, by its exact name. There are none with `env: false` or in a test app. */
  variable(name: string): string | undefined;
}

/** What something read, so that it is evaluated again only when one of these changes. */
export interface Reads {
  /** Key to name, for every property asked for, present or not, and those that its placeholders need. */
  readonly names: ReadonlyMap<string, string>;
  /** Key to name, for everything given to `under`. */
  readonly prefixes: ReadonlyMap<string, string>;
  readonly profiles: boolean;
}

/** One generation's properties. It never changes, and a successor shares all but what differs. */
export interface PropertySnapshot extends PropertyReader {
  readonly version: string;
  /** A reader that records into `reads` as it is used. */
  track(): { readonly reader: PropertyReader; readonly reads: Reads };
  /** The names whose value, error or spelling differs. It costs what differs. */
  changedSince(older: PropertySnapshot | undefined): string[];
  /** The text, with this generation's secret values and any password in a URL masked. */
  redact(text: string): string;
}

/** A property's value, or the error that stands in its place. */
export function valueOf(property: ResolvedProperty): string {
  if (property.error === undefined) return property.value;
  throw new ConfwireError("INVALID_PROPERTY", `${property.origin}: ${property.name}: ${property.error}`);
}
