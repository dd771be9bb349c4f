import { checkAppName, checkProfileName, checkPropertyName } from "../../sdk/properties/name-rules.js";
import { CONFIG_PREFIX } from "../store/store-content.js";

/** The application whose files and store keys every application reads. */
export const SHARED_APP = "application";

/** What a key under `config/` stands for. */
export type ConfigKey = { readonly app: string; readonly profile: string | undefined; readonly scope: string } & (
  | { readonly name: string; readonly extension?: undefined }
  | { readonly extension: string; readonly name?: undefined }
);

/** `orders`, or `orders,prod`. */
export function scopeOf(app: string, profile?: string): string {
  return profile ? `${app},${profile}` : app;
}

/** The scopes that a view reads, lowest first: ranked like the files. */
export function scopesOf(app: string, profiles: readonly string[]): string[] {
  return [
    ...new Set([undefined, ...profiles].flatMap((profile) => [scopeOf(SHARED_APP, profile), scopeOf(app, profile)])),
  ];
}

export function storeKeyOf(scope: string, name: string): string {
  return `${CONFIG_PREFIX}${scope}/${name}`;
}

/** Gives undefined for a key that is neither a property's nor a document's, and throws if a name in it is invalid. */
export function parseConfigKey(key: string): ConfigKey | undefined {
  const path = key.slice(CONFIG_PREFIX.length);
  const [, scope, rest] = /^([^/]+)\/(.+)$/s.exec(path) ?? /^([^/]+)\.(ya?ml|properties|json)$/i.exec(path) ?? [];
  if (scope === undefined || rest === undefined) return undefined;
  const comma = scope.indexOf(",");
  const app = checkAppName(comma < 0 ? scope : scope.slice(0, comma));
  const profile = comma < 0 ? undefined : checkProfileName(scope.slice(comma + 1));
  if (!path.includes("/")) return { app, profile, scope, extension: rest.toLowerCase() };
  // Text in brackets is exact, so a slash there stays.
  return {
    app,
    profile,
    scope,
    name: checkPropertyName(rest).replace(/\[[^\]]*\]|\//g, (text) => (text === "/" ? "." : text)),
  };
}
