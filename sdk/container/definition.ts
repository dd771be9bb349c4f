import type { Settings } from "../binding/settings.js";
import { type Condition, isCondition, seesBeans } from "../conditions/condition.js";
import { ConfwireError } from "../confwire-error.js";
import type { PropertyReader } from "../properties/property-reader.js";
import type { BeanContext } from "./bean.js";
import type { NeedSpec } from "./needs.js";

/** Opaque: make one with `bean`, `configuration`, `autoConfiguration` or `forEachEntry`. */
export interface Definition {
  /** Only for the compiler: it does not exist at run time. */
  readonly "~definition": "bean" | "configuration" | "autoConfiguration" | "entries";
}

/** Definitions in order. Lists may nest, and may be promised, as `scan`'s is. */
export type Definitions = Definition | readonly Definitions[] | Promise<readonly Definitions[]>;

export interface BeanSpec {
  readonly kind: "bean";
  readonly name: string;
  readonly when: readonly Condition[];
  /** Ids of tokens. */
  readonly provides: readonly string[];
  readonly needs: readonly (readonly [field: string, need: NeedSpec])[];
  readonly primary: boolean;
  readonly order: number;
  readonly exclusive: boolean;
  readonly create: (needs: Record<string, unknown>, context: BeanContext) => unknown;
}

export interface ConfigurationSpec {
  readonly kind: "configuration";
  readonly name: string;
  readonly when: readonly Condition[];
  /** The imports, then the beans. */
  readonly members: Definitions;
  /** Set for an auto-configuration. */
  readonly auto?: {
    readonly order: number;
    readonly before: readonly (ConfigurationSpec | string)[];
    readonly after: readonly (ConfigurationSpec | string)[];
  };
}

export interface EntriesSpec {
  readonly kind: "entries";
  readonly name: string;
  /** Describes the whole map. */
  readonly settings: Settings;
  readonly entries: (reader: PropertyReader) => readonly { readonly key: string; readonly settings: Settings }[];
  readonly define: (key: string, settings: unknown) => unknown;
}

/** What is inside a definition. */
export type Spec = BeanSpec | ConfigurationSpec | EntriesSpec;

// Registered, so that a starter with its own copy of confwire is understood.
const DEFINITION = Symbol.for("confwire.definition");

export function define<D extends Definition>(spec: Spec): D {
  return Object.freeze({ [DEFINITION]: spec }) as unknown as D;
}

/** Undefined for anything that is no definition. */
export function specOf(value: unknown): Spec | undefined {
  return typeof value === "object" && value !== null && DEFINITION in value ? (value[DEFINITION] as Spec) : undefined;
}

export function isAutoConfiguration(spec: Spec | undefined): spec is ConfigurationSpec {
  return spec?.kind === "configuration" && spec.auto !== undefined;
}

export function invalidDefinition(description: string, action: string): ConfwireError {
  return new ConfwireError("INVALID_DEFINITION", description, { action });
}

/** Checks what all definitions share, for callers without a compiler. Gives the name that messages use. */
export function checkOptions(kind: string, name: unknown, options: unknown, known: readonly string[]): string {
  if (typeof name !== "string" || name === "" || typeof options !== "object" || options === null) {
    throw invalidDefinition(`${kind} needs a name and options.`, `Write ${kind}("name", { … }).`);
  }
  const where = `${kind}("${name}")`;
  const unknown = Object.keys(options).find((option) => !known.includes(option));
  if (unknown !== undefined) {
    throw invalidDefinition(`${where} has no option "${unknown}".`, `Its options are ${known.join(", ")}.`);
  }
  const { order } = options as { order?: unknown };
  if (order !== undefined && (typeof order !== "number" || Number.isNaN(order))) {
    throw invalidDefinition(`${where}: order is not a number.`, "Give a number; the lowest comes first.");
  }
  return where;
}

/** In the order of evaluation: as in Spring, those that look at beans come last. */
export function conditionsOf(when: readonly Condition[] | undefined, where: string): Condition[] {
  const conditions = [when ?? []].flat();
  if (!conditions.every(isCondition)) {
    throw invalidDefinition(
      `${where}: when holds something that is not a condition.`,
      "Make each with onProperty and its kin, or wrap a function in condition(name, fn).",
    );
  }
  return conditions.sort((a, b) => Number(seesBeans(a)) - Number(seesBeans(b)));
}
