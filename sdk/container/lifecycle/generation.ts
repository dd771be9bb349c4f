import { bindSettings, invalidProperties, type Settings, settingsName } from "../../binding/settings.js";
import type { PersistentMap } from "../../properties/persistent-map.js";
import type { Reads } from "../../properties/property-reader.js";
import type { Catalog } from "../catalog.js";
import type { Lookup } from "../needs.js";
import { chooseBeans } from "../planning/choose-beans.js";
import { unmetErrors } from "../planning/failure-analysis.js";
import type { Plan } from "../planning/plan.js";
import { topics } from "../planning/topics.js";
import { redactError, redactorOf } from "../redaction.js";
import type { BeanInstance } from "./bean-instance.js";

/** What the generations of one app share. */
export interface Lineage {
  readonly catalog: Catalog;
  /** By name, what was read for settings that no bean needs, so that a dry run knows that they are read. */
  readonly unplannedReads: Map<string, Reads>;
}

/** Names may be made from requests, so there is a limit. */
const MOST_UNPLANNED_READS = 1000;

/** One consistent set of properties and beans. It refers to no other generation, so a pin holds only this one. */
export class Generation {
  /** Later attempts have higher numbers. */
  readonly number: number;
  readonly plan: Plan;
  /** By the bean's name. */
  readonly instances: PersistentMap<BeanInstance>;
  /** What each need gave when it was last asked for. */
  readonly answers = new WeakMap<object, unknown>();
  pins = 0;
  readonly #lineage: Lineage;

  constructor(number: number, plan: Plan, instances: PersistentMap<BeanInstance>, lineage: Lineage) {
    this.number = number;
    this.plan = plan;
    this.instances = instances;
    this.#lineage = lineage;
  }

  /** `holder` is the bean that is given the value, if any is. */
  lookUp(lookup: Lookup, holder?: string): unknown {
    if (lookup.kind === "settings") return this.#valueOf(lookup.settings);
    const names = chooseBeans(this.plan, lookup, holder);
    if (!names) throw this.#redacted(unmetErrors([{ lookup }], this.#lineage.catalog, this.plan)[0]);
    const values = names.map((name) => this.instances.get(name)?.value);
    return lookup.kind === "all" ? Object.freeze(values) : values[0];
  }

  /** The same, from the cache when it can be. */
  cached(lookup: Lookup): unknown {
    if (!this.answers.has(lookup)) this.answers.set(lookup, this.lookUp(lookup));
    return this.answers.get(lookup);
  }

  #valueOf(settings: Settings): unknown {
    const planned = this.plan.settings.get(topics.settings(settings));
    if (planned) return planned.value;
    const { reader, reads } = this.plan.properties.track();
    const { value, problems } = bindSettings(settings, reader);
    const { unplannedReads } = this.#lineage;
    if (unplannedReads.size < MOST_UNPLANNED_READS) unplannedReads.set(settingsName(settings), reads);
    if (problems) throw this.#redacted(invalidProperties(problems));
    return value;
  }

  #redacted(error: unknown): Error {
    return redactError(error, redactorOf(this.plan.properties));
  }
}
