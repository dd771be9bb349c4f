import { activateProfiles } from "./activate-profiles.js";
import { ContentVersion } from "./content-version.js";
import { readControlList } from "./control-keys.js";
import { flatten, type PropertyValues } from "./flatten.js";
import { type InstanceOptions, InstanceProperties } from "./instance-properties.js";
import type { PropertySnapshot } from "./property-reader.js";
import { Snapshot } from "./snapshot.js";

export interface LocalOptions extends InstanceOptions {
  /** They take the place of `profiles.active`. */
  readonly profiles?: readonly string[] | undefined;
  /** What messages call the place that the values come from. */
  readonly origin?: string | undefined;
}

/** The properties of an app that has no daemon. */
export class LocalProperties {
  readonly #options: LocalOptions;
  readonly #properties: InstanceProperties;

  constructor(options: LocalOptions = {}) {
    this.#options = options;
    this.#properties = new InstanceProperties(options);
  }

  /** The values rank as a file would. */
  replace(values: PropertyValues): PropertySnapshot {
    const { profiles: given = [], origin = "properties" } = this.#options;
    const properties = flatten(values, { origin, source: "file" });
    const version = new ContentVersion();
    for (const property of properties) version.toggle(property);
    const none = { active: [], effective: [] };
    const merged = this.#properties.receive({ version: "", snapshot: true, properties, removed: [], profiles: none });
    const list = (key: string): string[] | undefined => readControlList(merged, `profiles.${key}`);
    const profiles = activateProfiles({
      chosen: [...(list("include") ?? []), ...(given.length > 0 ? given : (list("active") ?? []))],
      defaults: list("default"),
      groupOf: (profile) => list(`group.${profile}`),
    });
    return new Snapshot({ ...merged.content, version: version.with(profiles), profiles });
  }
}
