import type { LocalLayers } from "../../daemon/sources/local-sources.js";
import { type LocalSourcesOptions, openLocalSources } from "../../daemon/sources/open-local-sources.js";
import { MergedProperties } from "../../sdk/properties/merged-properties.js";
import { directoryWith } from "./directory.js";
import { afterThisTest } from "./process.js";

/** Local sources over a new directory with these files. `log` has a line for each message. */
export async function sourcesWith(
  files: Record<string, string | Uint8Array>,
  options: Partial<LocalSourcesOptions> = {},
) {
  const directory = directoryWith(files);
  const log: string[] = [];
  const at = (level: string) => (_: object, message: string) =>
    void log.push(`${level} ${message.replaceAll(`${directory}/`, "")}`);
  const logger = { debug() {}, info: at("info"), warn: at("warn"), error: at("error") };
  const defaults = {
    directories: [directory],
    envFiles: [],
    env: {},
    envAllow: [],
    overrides: [],
    watch: false,
    logger,
  };
  const sources = await openLocalSources({ ...defaults, ...options });
  afterThisTest(() => sources.close());
  return { sources, directory, log };
}

export function merged({ belowStore, aboveStore, variableFor }: LocalLayers) {
  const view = new MergedProperties({ variable: (name, owner) => variableFor(name, owner)?.value });
  view.setLayers([...belowStore, ...aboveStore]);
  return [...view.properties.values()];
}

/** Without the control keys. */
export function valuesOf(layers: LocalLayers): Record<string, string> {
  const own = merged(layers).filter(({ name }) => !/^(spring|confwire)\.(config|profiles)/.test(name));
  return Object.fromEntries(own.map(({ name, value }) => [name, value]));
}

export async function layersOf(
  files: Record<string, string | Uint8Array>,
  { profiles = [], ...options }: Partial<LocalSourcesOptions> & { profiles?: string[] } = {},
) {
  return (await sourcesWith(files, options)).sources.subscribe("orders", profiles, () => {}).layers;
}

export async function resolved(...given: Parameters<typeof layersOf>) {
  return valuesOf(await layersOf(...given));
}
