import { activateProfiles } from "../../sdk/properties/activate-profiles.js";
import { detectCloudPlatform } from "../../sdk/properties/cloud-platform.js";
import { checkProfileName } from "../../sdk/properties/name-rules.js";
import type { Profiles, Property } from "../../sdk/properties/property.js";
import { platformOf } from "./config-document.js";
import {
  type ControlItem,
  type ControlSource,
  controlItems,
  controlProperties,
  highestControl,
} from "./control-values.js";
import type { Environment } from "./environment.js";
import { type ImportRoots, ImportTree } from "./import-tree.js";
import type { FileLayers } from "./local-sources.js";
import { refusalOf, sourceError } from "./source-error.js";

export interface FileRequest extends Omit<ImportRoots, "outside"> {
  /** If there are any, they replace `profiles.active`. */
  readonly profiles: readonly string[];
  readonly environment: Environment;
}

const CHOOSING_KEYS = ["profiles.active", "profiles.default", "profiles.include"];

/** Reads in three rounds, since files can name the cloud platform and the profiles on which other files depend. */
export function fileLayers(request: FileRequest): FileLayers {
  const { environment } = request;
  const outside = environment.controlSources;
  const tree = new ImportTree({ ...request, outside });
  tree.grow({});

  const [forced] = controlItems(highestControl(tree.sources(), "main.cloud-platform"), tree.sources);
  const cloudPlatform = detectCloudPlatform((name) => environment.exact(name), forced && platformOf(forced));
  tree.grow({ cloudPlatform: cloudPlatform ?? "none" });

  const profiles = chooseProfiles(tree, outside, request.profiles);
  tree.grow({ cloudPlatform: cloudPlatform ?? "none", profiles });

  const active = tree.documents().filter((loaded) => loaded.active);
  for (const { document } of active.filter(({ forProfile }) => forProfile)) {
    const [misplaced] = CHOOSING_KEYS.flatMap((key) => controlProperties(document.layer, key));
    if (misplaced) refuseMisplaced(misplaced, "a profile's own file");
  }
  return { profiles, cloudPlatform, layers: active.map(({ document }) => document.layer).reverse() };
}

function chooseProfiles(tree: ImportTree, outside: readonly ControlSource[], requested: readonly string[]): Profiles {
  const documents = tree.documents().filter(({ active, document }) => active || document.onProfile.length > 0);
  const sources = [...outside, ...documents.map(({ document }) => document.layer)];
  const conditional = new Set<ControlSource>(
    documents.flatMap(({ active, document }) => (active ? [] : document.layer)),
  );

  /** Undefined when the source does not set the key. */
  const namesIn = (source: ControlSource, key: string): string[] | undefined => {
    const properties = controlProperties(source, key);
    if (!properties[0]) return undefined;
    if (conditional.has(source)) refuseMisplaced(properties[0], "a document that depends on a profile");
    return controlItems(properties, tree.sources).map(profileName);
  };
  const highest = (key: string): string[] | undefined => {
    const source = sources.find((candidate) => controlProperties(candidate, key).length > 0);
    return source && namesIn(source, key);
  };

  const included = sources.flatMap((source) => namesIn(source, "profiles.include") ?? []);
  return activateProfiles({
    chosen: [...included, ...(requested.length > 0 ? requested : (highest("profiles.active") ?? []))],
    defaults: highest("profiles.default"),
    groupOf: (profile) => highest(`profiles.group.${profile}`),
  });
}

function profileName({ text, origin }: ControlItem): string {
  try {
    return checkProfileName(text);
  } catch (error) {
    throw sourceError(origin, refusalOf(error));
  }
}

function refuseMisplaced({ name, origin }: Property, place: string): never {
  const action = "Move it to a document with no condition; profiles.group lets one profile bring in others.";
  throw sourceError(origin, `${name} cannot be set in ${place}. ${action}`);
}
