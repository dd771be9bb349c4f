import { SHARED_APP } from "../views/store-keys.js";
import type { Level } from "./caller.js";

export const LEVELS: readonly Level[] = ["view", "read", "write"];

/** What a token allows, or what `serve --app` does. */
export interface Grant {
  readonly level: Level;
  /** Undefined for every application, the shared scope and the store as a whole. */
  readonly apps: readonly string[] | undefined;
  /** Undefined for any. */
  readonly profiles: readonly string[] | undefined;
}

/** Why the grant does not allow it, to follow its holder's name; undefined if it does. Arguments as in `Caller.may`. */
export function shortfall(grant: Grant, level: Level, app: string, profiles?: readonly string[]): string | undefined {
  if (grant.apps && (app === SHARED_APP || !grant.apps.includes(app))) {
    const wanted = app === "*" ? "the whole store" : app === SHARED_APP ? "the shared scope" : quoted(app);
    return `is limited to ${grant.apps.join(", ")}, and does not reach ${wanted}`;
  }
  if (LEVELS.indexOf(grant.level) < LEVELS.indexOf(level)) {
    return level === "write" ? `may ${grant.level}, but not write` : "may view masked values, but not read secrets";
  }
  const allowed = grant.profiles;
  if (!allowed) return undefined;
  const limit = `is limited to the profiles ${allowed.join(", ")}`;
  // What is written without a profile is read under every profile.
  if (!profiles || (level === "write" && profiles.length === 0)) return `${limit}, and this concerns all profiles`;
  const isAllowed = (profile: string): boolean =>
    allowed.includes(profile) || (profile === "default" && level !== "write");
  const other = profiles.find((profile) => !isAllowed(profile));
  return other === undefined ? undefined : `${limit}, and this needs ${quoted(other)}`;
}

/** Whether whatever began under `before` may go on under `after`. */
export function keepsAllOf(after: Grant, before: Grant): boolean {
  return (
    LEVELS.indexOf(after.level) >= LEVELS.indexOf(before.level) &&
    includesAll(after.apps, before.apps) &&
    includesAll(after.profiles, before.profiles) &&
    // A listed profile also says whose file APP-PROFILE.yml is, which "any" does not.
    (after.profiles !== undefined || before.profiles === undefined)
  );
}

function includesAll(names: readonly string[] | undefined, others: readonly string[] | undefined): boolean {
  return !names || (others?.every((name) => names.includes(name)) ?? false);
}

/** A name from a request, which has not been checked yet. */
function quoted(name: string): string {
  return JSON.stringify(name.slice(0, 140));
}
