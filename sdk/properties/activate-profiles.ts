import { checkProfileName } from "./name-rules.js";
import type { Profiles } from "./property.js";

export interface ProfileChoice {
  /** The included profiles, then the active ones. */
  readonly chosen: readonly string[];
  /** `profiles.default`, where it is set. */
  readonly defaults: readonly string[] | undefined;
  readonly groupOf: (profile: string) => readonly string[] | undefined;
}

/** Checks each name and puts the members of a group right after it. */
export function activateProfiles({ chosen, defaults = ["default"], groupOf }: ProfileChoice): Profiles {
  const withGroups = (names: readonly string[]): string[] => {
    const seen = new Set<string>();
    const waiting = names.toReversed();
    for (let name = waiting.pop(); name !== undefined; name = waiting.pop()) {
      if (seen.has(name)) continue;
      seen.add(checkProfileName(name));
      for (const member of (groupOf(name) ?? []).toReversed()) waiting.push(member);
    }
    return [...seen];
  };
  const active = withGroups(chosen);
  return { active, effective: active.length > 0 ? active : withGroups(defaults) };
}
