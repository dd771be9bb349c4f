import { CLOUD_PLATFORMS, cloudPlatformNamed } from "../../sdk/properties/cloud-platform.js";
import { Layer } from "../../sdk/properties/layer.js";
import { hasPlaceholders } from "../../sdk/properties/placeholders.js";
import { parseProfileExpression } from "../../sdk/properties/profile-expression.js";
import type { Profiles, Property, Source } from "../../sdk/properties/property.js";
import type { Diagnostic, ParsedFile } from "../formats/document.js";
import {
  type ControlItem,
  type ControlSource,
  controlItems,
  controlProperties,
  propertiesNamed,
} from "./control-values.js";
import { faultAt, faultOf, refusalOf, sourceError } from "./source-error.js";

/** One document of a file, and what it is conditional on. */
export interface ConfigDocument {
  readonly layer: Layer;
  readonly onProfile: readonly Property[];
  readonly onCloudPlatform: readonly Property[];
}

export interface ConfigFile {
  /** None when there is an error. */
  readonly documents: readonly ConfigDocument[];
  readonly diagnostics: readonly Diagnostic[];
}

/** What is known so far. A condition on something that is not yet known does not hold. */
export interface Activation {
  readonly profiles?: Profiles | undefined;
  readonly cloudPlatform?: string | undefined;
}

/** Makes a layer of each document, and checks the conditions. */
export function configFile(name: string, parsed: ParsedFile, source: Source): ConfigFile {
  const diagnostics = [...parsed.diagnostics];
  const documents = parsed.documents.map((entries) => {
    const layer = new Layer(name);
    for (const entry of entries) {
      layer.set({ name: entry.name, value: entry.value, origin: `${name}:${entry.line}:${entry.column}`, source });
    }
    const legacy = propertiesNamed(layer, "spring.profiles").filter(isSet);
    const onProfile = controlProperties(layer, "config.activate.on-profile").filter(isSet);
    if (legacy[0]) {
      const effect = onProfile.length > 0 ? "is ignored here. Remove it." : "is read as such. Rename it.";
      const message = `spring.profiles is the older name of spring.config.activate.on-profile, and ${effect}`;
      diagnostics.push(faultAt(legacy[0].origin, message, "warning"));
    }
    const onCloudPlatform = controlProperties(layer, "config.activate.on-cloud-platform").filter(isSet);
    const document = { layer, onProfile: onProfile.length > 0 ? onProfile : legacy, onCloudPlatform };
    diagnostics.push(...conditionFaults(document));
    return document;
  });
  return { documents: diagnostics.some(({ severity }) => severity === "error") ? [] : documents, diagnostics };
}

/** `sources` are what placeholders in the conditions may read. */
export function isActive(
  { onProfile, onCloudPlatform }: ConfigDocument,
  { profiles, cloudPlatform }: Activation,
  sources: () => readonly ControlSource[] = () => [],
): boolean {
  if (onProfile.length > 0 && !profiles) return false;
  if (onCloudPlatform.length > 0 && cloudPlatform === undefined) return false;
  const platforms = controlItems(onCloudPlatform, sources).map(platformOf);
  const verdicts = controlItems(onProfile, sources).map(({ text, origin }) => {
    try {
      return parseProfileExpression(text)(profiles?.effective ?? []);
    } catch (error) {
      throw sourceError(origin, refusalOf(error));
    }
  });
  return (
    (platforms.length === 0 || platforms.includes(cloudPlatform ?? "")) &&
    (verdicts.length === 0 || verdicts.includes(true))
  );
}

export function platformOf({ text, origin }: ControlItem): string {
  const platform = cloudPlatformNamed(text);
  if (platform) return platform;
  const named = JSON.stringify(text.slice(0, 100));
  throw sourceError(origin, `${named} is not a cloud platform. Use one of ${CLOUD_PLATFORMS.join(", ")}.`);
}

function isSet({ value }: Property): boolean {
  return value.trim() !== "";
}

/** A condition with a placeholder can be checked only when a view is made. */
function conditionFaults({ layer, onProfile, onCloudPlatform }: ConfigDocument): Diagnostic[] {
  const plain = (properties: readonly Property[]): Property[] =>
    properties.filter(({ value }) => !hasPlaceholders(value));
  try {
    const anything = { profiles: { active: [], effective: [] }, cloudPlatform: "none" };
    isActive({ layer, onProfile: plain(onProfile), onCloudPlatform: plain(onCloudPlatform) }, anything);
    return [];
  } catch (error) {
    const fault = faultOf(error);
    if (!fault) throw error;
    return [fault];
  }
}
