import { ConfwireError } from "../confwire-error.js";
import type { PropertyReader } from "../properties/property-reader.js";

// Registered, so that a starter with its own copy of confwire declares settings that this copy can bind.
const SETTINGS: unique symbol = Symbol.for("confwire.settings");

/** Properties that bind to a `T`, usable as a need. Opaque: make one with `properties` or `property`. */
export interface Settings<T = unknown> {
  readonly [SETTINGS]: { readonly type?: T };
}

/** One invalid field. Nothing in it shows a secret's value. */
export interface SettingProblem {
  /** The property's full name. */
  readonly name: string;
  /** Absent when no source sets the property. */
  readonly origin: string | undefined;
  /** What follows the name in a sentence: `is "80x", not an integer`. */
  readonly message: string;
}

/** The value is deeply frozen. `problems` is never empty. */
export type Binding<T> =
  | { readonly value: T; readonly problems?: undefined }
  | { readonly value?: undefined; readonly problems: readonly SettingProblem[] };

/** One scalar inside a bound value. */
export interface BoundField {
  /** The property's full name. */
  readonly name: string;
  /** The keys that lead to it inside the bound value. */
  readonly path: readonly string[];
  /** Not masked: whoever shows it must heed `secret`. */
  readonly value: unknown;
  /** Absent for a default. */
  readonly origin: string | undefined;
  readonly secret: boolean;
}

export interface Declaration<T> {
  /** The prefix, or the property's name. */
  readonly name: string;
  bind(reader: PropertyReader): Binding<T>;
  fields(reader: PropertyReader): BoundField[];
  /** What the schema accepts, as a JSON Schema whose references are its own. */
  jsonSchema(): Record<string, unknown>;
}

export function defineSettings<T>(declaration: Declaration<T>): Settings<T> {
  return Object.freeze({ [SETTINGS]: declaration }) as Settings<T>;
}

export function isSettings(value: unknown): value is Settings {
  return typeof value === "object" && value !== null && SETTINGS in value;
}

export function declarationOf<T>(settings: Settings<T>): Declaration<T> {
  return settings[SETTINGS] as Declaration<T>;
}

/** The prefix, or the property's name. */
export function settingsName(settings: Settings): string {
  return declarationOf(settings).name;
}

/**
 * Never throws, and never waits: `app.get` and planning are synchronous, so a schema that validates asynchronously is
 * reported as a problem, as is one that throws. Compare two values with `sameValue`.
 */
export function bindSettings<T>(settings: Settings<T>, reader: PropertyReader): Binding<T> {
  return declarationOf(settings).bind(reader);
}

/** Every scalar of the bound value, with where it came from. Empty when the settings do not bind. */
export function describeSettings(settings: Settings, reader: PropertyReader): BoundField[] {
  return declarationOf(settings).fields(reader);
}

/** One error for the problems of any number of settings. A problem that several of them share is listed once. */
export function invalidProperties(problems: readonly SettingProblem[], bean?: string): ConfwireError {
  const lines = new Set(
    problems.map(({ name, origin, message }) => `${origin ? `${origin}: ` : ""}${name} ${message}`),
  );
  const [first = ""] = lines;
  return lines.size === 1
    ? new ConfwireError("INVALID_PROPERTY", first, { action: "Give the property a valid value.", bean })
    : new ConfwireError("INVALID_PROPERTY", ["These properties are invalid:", ...lines].join("\n  "), {
        action: "Give each of them a valid value.",
        bean,
      });
}
