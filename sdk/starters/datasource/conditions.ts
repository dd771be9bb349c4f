import {
  allOf,
  anyOf,
  type Condition,
  type ConditionContext,
  ConfwireError,
  condition,
  onPackage,
  type Settings,
} from "../../index.js";
import { connectionString } from "./connection-string.js";
import type { PoolSettings } from "./settings.js";

type Read<T> = (context: ConditionContext) => T;

const PGLITE = "@electric-sql/pglite";

const onPg: Condition = onPackage("pg", import.meta);
const onPglite: Condition = onPackage(PGLITE, import.meta);

// What is wrong is thrown from a condition and not from `create`, so that a dry run finds it and nothing retries it.

/** Without pg it backs off, since the URL may be for another driver. A bean that needs it is then told why. */
export function onServer(prefix: string, url: Read<string | undefined>, settings: Read<PoolSettings>): Condition[] {
  const hasUrl = condition(`${prefix}.url`, (context) => {
    const matched = Boolean(url(context)?.trim());
    return { matched, message: `${prefix}.url is ${matched ? "set" : "not set"}` };
  });
  return [
    // Standing alone, onPg would be decided first, and read the disk in every app.
    allOf(hasUrl, onPg),
    condition("validUrl", (context) => {
      connectionString(prefix, settings(context));
      return { matched: true, message: "it names a PostgreSQL database" };
    }),
  ];
}

export function onEmbedded(prefix: string, url: Read<string | undefined>, embedded: Read<boolean>): Condition[] {
  return [
    condition(`${prefix}.embedded`, (context) => {
      const matched = embedded(context);
      // Neither may win: one way a service would lose its data, the other way a test would reach a real database.
      if (matched && url(context)?.trim()) {
        throw new ConfwireError("INVALID_PROPERTY", `${prefix}.url is set, and ${prefix}.embedded is true.`, {
          action: `Set ${prefix}.embedded to false, or ${prefix}.url to nothing.`,
        });
      }
      return { matched, message: `${prefix}.embedded is ${matched}` };
    }),
    anyOf(
      onPglite,
      condition("pglite", () => {
        throw new ConfwireError("INVALID_PROPERTY", `${prefix}.embedded is true, but ${PGLITE} is not installed.`, {
          action: `Run npm install ${PGLITE}, or set ${prefix}.url instead.`,
        });
      }),
    ),
  ];
}

/**
 * With no driver installed, a `datasources` of another shape is the app's own, and must not be rejected. The drivers
 * come last, because looking for them reads the disk, which every app would pay for.
 */
export function onOurEntries(entries: Settings): Condition {
  const fits = condition("datasources", ({ get }) => {
    try {
      return { matched: true, message: get(entries) ? "it has entries" : "it has no entries" };
    } catch {
      return { matched: false, message: "it has another shape" };
    }
  });
  return anyOf(fits, onPg, onPglite);
}
