import type { Caller, Level } from "../access/caller.js";
import type { Draft } from "./draft.js";
import { meaningOf } from "./key-edit.js";

/** In characters. */
const MAX_AUTHOR = 200;

/** A name that credentials vouch for outranks the one that a caller gives. */
export function authorOf(caller: Caller, given: string): string {
  return caller.name ?? (given.slice(0, MAX_AUTHOR) || "unknown");
}

/** For the scope of every key that the change is about. */
export function requireWrite(caller: Caller, { app, seen }: Pick<Draft, "app" | "seen">): void {
  for (const profile of new Set(seen.map(({ key }) => meaningOf(key)?.profile))) {
    caller.require("write", app, profile ? [profile] : undefined);
  }
}

/** What is in the scope without a profile is part of every view of the application. */
export function mayRead(caller: Caller, level: Level, app: string, profile: string | undefined): boolean {
  return caller.may(level, app, profile ? [profile] : []);
}
