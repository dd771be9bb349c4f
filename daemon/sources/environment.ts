import { controlNames } from "../../sdk/properties/control-keys.js";
import { Layer } from "../../sdk/properties/layer.js";
import type { Property } from "../../sdk/properties/property.js";
import { type Variable, Variables } from "../../sdk/properties/variables.js";
import { parseFile } from "../formats/parse-file.js";
import { configFile } from "./config-document.js";
import { type ControlSource, propertiesNamed } from "./control-values.js";
import type { LocalLayers } from "./local-sources.js";
import { throwFirstError } from "./source-error.js";

interface EnvironmentInputs {
  /** Each env file's variables, then the process's; lowest first. */
  readonly sets: readonly (readonly Variable[])[];
  /** Globs of the variables that may define new properties. */
  readonly allow: readonly string[];
  /** `--set`. */
  readonly overrides: Layer;
}

const ACTIVE_PROFILES = ["CONFWIRE_PROFILES_ACTIVE", "SPRING_PROFILES_ACTIVE"];
const ASKED_FOR = "the profiles that were asked for";
const INLINE_JSON = "SPRING_APPLICATION_JSON";
/** Control keys that the SDK reads, so a variable must be able to set them though no file does. */
const SERVED_CONTROL_NAMES = ["autoconfigure.exclude", "autoconfigure.enabled", "main.cloud-platform"].flatMap(
  controlNames,
);

/** The daemon's variables and `--set`, which are the same for every view. */
export class Environment {
  /** Highest first. */
  readonly controlSources: readonly ControlSource[];
  readonly #inputs: EnvironmentInputs;
  readonly #allowedVariables: Variables;
  readonly #sets: readonly Variables[];
  readonly #inline: readonly Layer[];
  readonly #allowedOrigins: ReadonlySet<string>;
  /** Made when the first placeholder asks. */
  #variables: Variables | undefined;

  /** Throws if `SPRING_APPLICATION_JSON` is malformed. */
  constructor(inputs: EnvironmentInputs) {
    const { sets, allow, overrides } = inputs;
    const patterns = allow.map(globPattern);
    const allowed = sets
      .flat()
      .filter(({ name, origin }) => name !== INLINE_JSON && origin !== ASKED_FOR && !/^CONFWIRE_/i.test(name))
      .filter(({ name }) => patterns.some((glob) => glob.test(name)));
    this.#inputs = inputs;
    this.#allowedVariables = variablesOf(allowed);
    this.#sets = sets.map(indexOf);
    this.#allowedOrigins = new Set(allowed.map(({ origin }) => origin));
    this.#inline = inlineLayers(this.#exact(INLINE_JSON));
    this.controlSources = [overrides, ...this.#inline, ...this.#sets.toReversed()];
  }

  exact(name: string): string | undefined {
    return this.#exact(name)?.value;
  }

  #exact(name: string): Variable | undefined {
    return this.#inputs.sets.map((set) => set.findLast((variable) => variable.name === name)).findLast(Boolean);
  }

  /** Profiles that were asked for take the place of `profiles.active`, also for a placeholder that reads it. */
  forProfiles(profiles: readonly string[]): Environment {
    if (profiles.length === 0) return this;
    const asked = ACTIVE_PROFILES.map((name) => ({ name, value: profiles.join(","), origin: ASKED_FOR }));
    return new Environment({ ...this.#inputs, sets: [...this.#inputs.sets, asked] });
  }

  /** As if the daemon ran there. */
  onPlatform(platform: string | undefined): Environment {
    if (platform === undefined) return this;
    const forced = { name: "CONFWIRE_MAIN_CLOUDPLATFORM", value: platform, origin: ASKED_FOR };
    return new Environment({ ...this.#inputs, sets: [...this.#inputs.sets, [forced]] });
  }

  localLayers({
    profiles,
    cloudPlatform,
    layers,
  }: Pick<LocalLayers, "profiles" | "cloudPlatform"> & { readonly layers: readonly Layer[] }): LocalLayers {
    const { overrides, sets } = this.#inputs;
    const variables = (): Variables => (this.#variables ??= variablesOf(sets.flat()));
    return {
      profiles,
      cloudPlatform,
      belowStore: [...layers, ...this.#layersOver(layers)],
      aboveStore: overrides.properties.size > 0 ? [overrides] : [],
      get variables() {
        return variables();
      },
      allowedVariables: this.#allowedVariables,
    };
  }

  #layersOver(files: readonly Layer[]): Layer[] {
    const layers = this.#sets.map((set) => {
      const overrides = set.overridesFor(propertiesOf(files));
      const controls = SERVED_CONTROL_NAMES.flatMap((name) => propertiesNamed(set, name));
      const used = new Set([...overrides, ...controls].map(({ origin }) => origin));
      const added = this.#allowedOrigins.size === 0 ? [] : set.asProperties();
      const allowed = added.filter(({ origin }) => this.#allowedOrigins.has(origin) && !used.has(origin));
      return new Layer("environment", [...allowed, ...controls, ...overrides]);
    });
    return [...layers.filter(({ properties }) => properties.size > 0), ...this.#inline];
  }
}

function* propertiesOf(layers: readonly Layer[]): Generator<Property> {
  for (const layer of layers) yield* layer.properties.values();
}

const indexes = new WeakMap<readonly Variable[], Variables>();

/** Every view shares the index of a set. */
function indexOf(set: readonly Variable[]): Variables {
  const index = indexes.get(set) ?? variablesOf(set);
  indexes.set(set, index);
  return index;
}

/** Of two with one name, the later wins. */
function variablesOf(variables: readonly Variable[]): Variables {
  const origins = new Map(variables.map(({ name, origin }) => [name, origin]));
  const values = Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  return new Variables(values, (name) => origins.get(name) ?? name);
}

function inlineLayers(variable: Variable | undefined): Layer[] {
  if (!variable) return [];
  const name = `variable ${variable.name}`;
  const parsed = parseFile(name, Buffer.from(variable.value), "json");
  const { documents, diagnostics } = configFile(name, parsed, "environment");
  throwFirstError(diagnostics);
  return documents.map(({ layer }) => layer);
}

function globPattern(glob: string): RegExp {
  const escaped = glob.replace(/[\\^$.+()[\]{}|]/g, "\\$&");
  return new RegExp(`^${escaped.replaceAll("?", ".").replace(/\*+/g, ".*")}$`);
}

export interface EnvironmentSettings {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly envAllow: readonly string[];
  readonly overrides: readonly (readonly [name: string, value: string])[];
}

/** `envFiles` holds each file's variables, lowest first. */
export function environmentOf(
  { env, envAllow, overrides }: EnvironmentSettings,
  envFiles: readonly (readonly Variable[])[],
): Environment {
  const own = Object.entries(env).flatMap(([name, value]) =>
    value === undefined ? [] : [{ name, value, origin: `variable ${name}` }],
  );
  const set = overrides.map(
    ([name, value]): Property => ({ name, value, origin: `--set ${name}`, source: "override" }),
  );
  return new Environment({ sets: [...envFiles, own], allow: envAllow, overrides: new Layer("--set", set) });
}
