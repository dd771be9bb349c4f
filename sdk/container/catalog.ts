import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type Discovered, discover } from "../discovery/discover.js";
import type { AppOptions } from "./app-interface.js";
import { nameOf, referencesOf } from "./configuration.js";
import { type ConfigurationSpec, invalidDefinition, isAutoConfiguration, type Spec, specOf } from "./definition.js";

/** All that an app can be wired from, whatever its properties. */
export interface Catalog {
  /** The user's, in listed order. */
  readonly definitions: readonly Spec[];
  readonly autoConfigurations: readonly ConfigurationSpec[];
  /** For every configuration, at any depth. */
  readonly members: ReadonlyMap<ConfigurationSpec, readonly Spec[]>;
  /** Names, from code. */
  readonly exclude: readonly string[];
  readonly skippedModules: Discovered["skipped"];
  readonly web: boolean | undefined;
  readonly root: string;
}

/** Waits for scans and discovers starters, so that planning never has to wait. */
export async function loadCatalog(options: AppOptions): Promise<Catalog> {
  const { root: given = "." } = options;
  const root = resolve(typeof given === "string" && !given.startsWith("file:") ? given : fileURLToPath(given));
  const listed = await specsIn(options.beans ?? [], "beans");
  const added = await specsIn(options.autoConfigurations ?? [], "autoConfigurations");
  if (!added.every(isAutoConfiguration)) {
    throw invalidDefinition(
      "autoConfigurations holds something that is not an auto-configuration.",
      "List beans and configurations under beans.",
    );
  }
  const { found, skipped } = options.discovery === false ? { found: [], skipped: [] } : await discover(root);
  const autoConfigurations = distinct([...added, ...listed.filter(isAutoConfiguration)], found);
  const definitions = listed.filter((spec): boolean => !isAutoConfiguration(spec));

  const members = new Map<ConfigurationSpec, readonly Spec[]>();
  const pending = new Set([...definitions, ...autoConfigurations]);
  for (const spec of pending) {
    if (spec.kind !== "configuration") continue;
    const specs = await specsIn(spec.members, `The configuration "${spec.name}"`);
    members.set(spec, specs);
    for (const member of specs) pending.add(member);
  }
  const exclude = referencesOf(options.exclude, "exclude").map(nameOf);
  return { definitions, autoConfigurations, members, exclude, skippedModules: skipped, web: options.web, root };
}

async function specsIn(definitions: unknown, where: string, specs: Spec[] = []): Promise<Spec[]> {
  for (const definition of [await definitions].flat()) {
    const spec = specOf(definition);
    if (spec) specs.push(spec);
    else if (Array.isArray(definition) || definition instanceof Promise) await specsIn(definition, where, specs);
    else {
      throw invalidDefinition(
        `${where} holds ${definition === undefined ? "undefined" : `a value of type ${typeof definition}`}, which is not a bean or a configuration.`,
        "Make each with bean, configuration, forEachEntry or scan. Is an import circular?",
      );
    }
  }
  return specs;
}

/** One that the app lists takes the place of a discovered one of the same name. */
function distinct(listed: readonly ConfigurationSpec[], found: Discovered["found"]): ConfigurationSpec[] {
  const names = new Set(listed.map(({ name }) => name));
  const byName = new Map<string, Discovered["found"][number]>();
  const offers = listed.map((spec) => ({ spec, packageName: "the app" }));
  for (const offer of [...offers, ...found.filter(({ spec }) => !names.has(spec.name))]) {
    const { name } = offer.spec;
    const rival = byName.get(name) ?? offer;
    if (rival.spec !== offer.spec) {
      throw invalidDefinition(
        `Two auto-configurations are named "${name}": one from ${rival.packageName}, one from ${offer.packageName}.`,
        "Rename one, or list only the one that you want under autoConfigurations.",
      );
    }
    byName.set(name, offer);
  }
  return Array.from(byName.values(), ({ spec }) => spec);
}
