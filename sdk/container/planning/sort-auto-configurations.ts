import { ConfwireError } from "../../confwire-error.js";
import { nameOf } from "../configuration.js";
import type { ConfigurationSpec } from "../definition.js";

/**
 * As Spring Boot sorts: by name, then by `order`, then each after those that it must follow. One that is only referred
 * to, say because it is excluded, is left out but still passes its ordering on.
 */
export function sortAutoConfigurations(
  selected: readonly ConfigurationSpec[],
  known: readonly ConfigurationSpec[],
): ConfigurationSpec[] {
  const knownByName = new Map(known.map((spec) => [spec.name, spec]));
  const byRank = selected.toSorted((a, b) => (a.auto?.order ?? 0) - (b.auto?.order ?? 0) || (a.name < b.name ? -1 : 1));
  const involved = new Map(byRank.map((spec) => [spec.name, spec]));
  for (const { auto } of involved.values()) {
    for (const reference of [...(auto?.before ?? []), ...(auto?.after ?? [])]) {
      const spec = knownByName.get(nameOf(reference)) ?? reference;
      if (typeof spec !== "string" && !involved.has(spec.name)) involved.set(spec.name, spec);
    }
  }

  const specs = [...involved.values()];
  const mustFollow = (later: ConfigurationSpec, earlier: ConfigurationSpec): boolean =>
    [later.auto?.after ?? []].flat().some((reference) => nameOf(reference) === earlier.name) ||
    [earlier.auto?.before ?? []].flat().some((reference) => nameOf(reference) === later.name);
  const sorted = new Set<ConfigurationSpec>();
  const place = (spec: ConfigurationSpec, path: readonly ConfigurationSpec[]): void => {
    if (sorted.has(spec)) return;
    if (path.includes(spec)) throw cycleError([...path.slice(path.indexOf(spec)), spec]);
    for (const other of specs) if (mustFollow(spec, other)) place(other, [...path, spec]);
    sorted.add(spec);
  };
  for (const spec of specs) place(spec, []);
  const wanted = new Set(selected);
  return [...sorted].filter((spec) => wanted.has(spec));
}

function cycleError(cycle: readonly ConfigurationSpec[]): ConfwireError {
  const drawn = cycle.map(({ name }) => name).join(" → ");
  return new ConfwireError("DEPENDENCY_CYCLE", `Each of these auto-configurations must follow the next: ${drawn}`, {
    action: "Remove one of their before or after entries, or exclude them all.",
  });
}
