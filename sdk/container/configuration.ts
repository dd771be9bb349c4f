import type { Condition } from "../conditions/condition.js";
import {
  type ConfigurationSpec,
  checkOptions,
  conditionsOf,
  type Definition,
  type Definitions,
  define,
  invalidDefinition,
  isAutoConfiguration,
  specOf,
} from "./definition.js";

export interface Configuration extends Definition {
  readonly "~definition": "configuration";
}

export interface AutoConfiguration extends Definition {
  readonly "~definition": "autoConfiguration";
}

export interface ConfigurationOptions {
  /** All must match, or nothing inside is considered. */
  readonly when?: readonly Condition[] | undefined;
  readonly beans?: Definitions | undefined;
  /** Considered before `beans`. What several configurations import counts once. */
  readonly imports?: Definitions | undefined;
}

/** Auto-configurations, or their names. */
export type AutoConfigurationReferences = readonly (AutoConfiguration | string)[];

export interface AutoConfigurationOptions extends ConfigurationOptions {
  readonly before?: AutoConfigurationReferences | undefined;
  readonly after?: AutoConfigurationReferences | undefined;
  /** Lowest first, 0 by default. `before` and `after` outrank it. */
  readonly order?: number | undefined;
}

const OPTIONS = ["when", "beans", "imports"];

/** A conditional group. It may stand wherever a bean may. */
export function configuration(name: string, options: ConfigurationOptions): Configuration {
  return define(groupOf(name, options, checkOptions("configuration", name, options, OPTIONS)));
}

/** A configuration that is considered after all of the user's beans, so that it can back off. */
export function autoConfiguration(name: string, options: AutoConfigurationOptions): AutoConfiguration {
  const where = checkOptions("autoConfiguration", name, options, [...OPTIONS, "before", "after", "order"]);
  const auto = {
    order: options.order ?? 0,
    before: referencesOf(options.before, `${where}: before`),
    after: referencesOf(options.after, `${where}: after`),
  };
  return define({ ...groupOf(name, options, where), auto });
}

function groupOf(name: string, options: ConfigurationOptions, where: string): ConfigurationSpec {
  const { when, imports = [], beans = [] } = options;
  return { kind: "configuration", name, when: conditionsOf(when, where), members: [imports, beans] };
}

export function referencesOf(
  references: AutoConfigurationReferences | undefined,
  where: string,
): (ConfigurationSpec | string)[] {
  return [references ?? []].flat().map((reference) => {
    if (typeof reference === "string") return reference;
    const spec = specOf(reference);
    if (isAutoConfiguration(spec)) return spec;
    throw invalidDefinition(
      `${where} holds something that is not an auto-configuration.`,
      "Give the result of autoConfiguration, or its name.",
    );
  });
}

export function nameOf(reference: ConfigurationSpec | string): string {
  return typeof reference === "string" ? reference : reference.name;
}
