import { settingsSchema } from "../../binding/settings-schema.js";
import type { Catalog } from "../catalog.js";
import type { Plan } from "../planning/plan.js";
import { settingsOf } from "../planning/settings-draft.js";

/** The plan adds what only the beans of a map's entries declare. */
export function metadata({ definitions, members }: Catalog, plan: Plan | undefined): Record<string, unknown> {
  const declared = [...definitions, ...[...members.values()].flat()].flatMap((spec) => {
    if (spec.kind === "configuration") return [];
    return spec.kind === "bean" ? settingsOf(spec) : [spec.settings];
  });
  const planned = plan?.settings.values().map(({ settings }) => settings) ?? [];
  return settingsSchema([...new Set([...declared, ...planned])]);
}
