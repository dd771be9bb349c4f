import { SOURCES } from "../../proto/instance-service.js";
import type { confwire, Decoded } from "../../proto/method.js";
import type { ViewUpdate } from "../properties/instance-properties.js";
import type { Property } from "../properties/property.js";

/** Joins the messages of one update. */
export class UpdateParts {
  #properties: Property[] = [];
  #removed: string[] = [];

  /** Gives the update when this part is its last. */
  add(part: Decoded<confwire.v1.IUpdate>): ViewUpdate | undefined {
    for (const property of part.properties) this.#properties.push(toProperty(property));
    for (const name of part.removed) this.#removed.push(name);
    if (part.more) return undefined;
    const { version, snapshot, profiles: active, effectiveProfiles: effective } = part;
    const update = {
      version,
      snapshot,
      properties: this.#properties,
      removed: this.#removed,
      profiles: { active, effective },
    };
    this.#properties = [];
    this.#removed = [];
    return update;
  }
}

/** A value with placeholders is resolved again here, where the process's own variables can be read. */
function toProperty({
  name,
  value,
  origin,
  secret,
  error,
  source,
  template,
  variables,
}: Decoded<confwire.v1.IProperty>): Property {
  // A kind of source that is newer than this SDK is trusted least with the process's variables.
  const kind = SOURCES[source] ?? "store";
  if (!template) return { name, value, origin, source: kind, secret, literal: true, error: error || undefined };
  return {
    name,
    value: template,
    origin,
    source: kind,
    secret,
    variables: new Map(variables.map((read) => [read.name, read.value])),
  };
}
