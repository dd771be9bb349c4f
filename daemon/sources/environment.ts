import { controlNames } from "../../sdk/properties/control-keys.js";
import { Layer } from "../../sdk/properties/layer.js";
import type { Property } from "../../sdk/properties/property.js";
import { type Variable, Variables, variablesIn } from "../../sdk/properties/variables.js";
import { parseFile } from "../formats/parse-file.js";
import { configFile } from "./config-document.js";
import { type ControlSource, propertiesNamed } from "./control-values.js";
import type { FileLayers, LocalLayers } from "./local-sources.js";
import { throwFirstError } from "./source-error.js";

interface EnvironmentInputs {
  /** Each env file's variables, then the process's; lowest first. */
  readonly sets: readonly Variables[];
  /** The variables that may define new properties. */
  readonly allow: readonly RegExp[];
  /** What `SPRING_APPLICATION_JSON` holds. */
  readonly inline: readonly Layer[];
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

  constructor(inputs: EnvironmentInputs) {
    this.#inputs = inputs;
    this.controlSources = [inputs.overrides, ...inputs.inline, ...inputs.sets.toReversed()];
  }

  exact(name: string): string | undefined {
    return highest(this.#inputs.sets, (set) => set.exact(name))?.value;
  }

  /** Profiles that were asked for take the place of `profiles.active`, also for a placeholder that reads it. */
  forProfiles(profiles: readonly string[]): Environment {
    return profiles.length === 0 ? this : this.#with(ACTIVE_PROFILES, profiles.join(","));
  }

  /** As if the daemon ran there. */
  onPlatform(platform: string | undefined): Environment {
    return platform === undefined ? this : this.#with(["CONFWIRE_MAIN_CLOUDPLATFORM"], platform);
  }

  #with(names: readonly string[], value: string): Environment {
    const asked = new Variables(names.map((name) => ({ name, value, origin: ASKED_FOR })));
    return new Environment({ ...this.#inputs, sets: [...this.#inputs.sets, asked] });
  }

  localLayers({ profiles, cloudPlatform, layers }: FileLayers): LocalLayers {
    const { overrides, sets } = this.#inputs;
    return {
      profiles,
      cloudPlatform,
      belowStore: [...layers, ...this.#layersOver(layers)],
      aboveStore: overrides.properties.size > 0 ? [overrides] : [],
      variableFor: (name, { source }) =>
        highest(sets, (set) => set.forPlaceholder(name, source === "store" ? this.#isAllowed : undefined)),
      disallowedVariable: (name) =>
        highest(sets, (set) => set.find(name, (variable) => canBeAllowed(variable) && !this.#isAllowed(variable))),
    };
  }

  readonly #isAllowed = (variable: Variable): boolean =>
    this.#inputs.allow.some((glob) => glob.test(variable.name)) && canBeAllowed(variable);

  #layersOver(files: readonly Layer[]): Layer[] {
    const { sets, allow, inline } = this.#inputs;
    const layers = sets.map((set) => {
      const overrides = set.overridesFor(propertiesOf(files));
      const controls = SERVED_CONTROL_NAMES.flatMap((name) => propertiesNamed(set, name));
      const used = new Set([...overrides, ...controls].map(({ origin }) => origin));
      const isNew = (variable: Variable): boolean => !used.has(variable.origin) && this.#isAllowed(variable);
      return new Layer("environment", [...(allow.length > 0 ? set.under("", isNew) : []), ...controls, ...overrides]);
    });
    return [...layers.filter(({ properties }) => properties.size > 0), ...inline];
  }
}

function canBeAllowed({ name, origin }: Variable): boolean {
  return name !== INLINE_JSON && origin !== ASKED_FOR && !/^CONFWIRE_/i.test(name);
}

function highest(sets: readonly Variables[], find: (set: Variables) => Variable | undefined): Variable | undefined {
  return sets.map(find).findLast(Boolean);
}

function* propertiesOf(layers: readonly Layer[]): Generator<Property> {
  for (const layer of layers) yield* layer.properties.values();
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

/** `envFiles` holds each file's variables, lowest first. Throws if `SPRING_APPLICATION_JSON` is malformed. */
export function environmentOf(
  { env, envAllow, overrides }: EnvironmentSettings,
  envFiles: readonly Variables[],
): Environment {
  const sets = [...envFiles, variablesIn(env)];
  const given = overrides.map(
    ([name, value]): Property => ({ name, value, origin: `--set ${name}`, source: "override" }),
  );
  return new Environment({
    sets,
    allow: envAllow.map(globPattern),
    inline: inlineLayers(highest(sets, (set) => set.exact(INLINE_JSON))),
    overrides: new Layer("--set", given),
  });
}
