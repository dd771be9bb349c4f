import { hash, randomBytes } from "node:crypto";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { checkAppName, checkProfileName } from "../../sdk/properties/name-rules.js";
import { type Grant, LEVELS } from "./grant.js";
import type { ListFormat } from "./list-file.js";

export interface TokenRecord extends Grant {
  readonly name: string;
  /** SHA-256, in hex. A token is 256 random bits, so a slow hash would add nothing. */
  readonly hash: string;
  /** ISO 8601. */
  readonly created: string;
}

export function newToken(): string {
  return `cw_${randomBytes(32).toString("base64url")}`;
}

export function hashOf(token: string): string {
  return hash("sha256", token);
}

export function checkTokenName(name: string): string {
  if (typeof name === "string" && /^[A-Za-z0-9][\w.@-]{0,127}$/.test(name)) return name;
  throw new ConfwireError("INVALID_ARGUMENT", "a token's name is not valid", {
    action: 'Use up to 128 letters, digits, "-", "_", "." and "@", starting with a letter or digit.',
  });
}

/** "Any" is written as "*", so that a field that was left out or misspelt is an error, and never a wider token. */
export const TOKEN_FILE: ListFormat<TokenRecord> = {
  title: "token file",
  field: "tokens",
  maker: "confwire token create",
  read({ name, hash: digest, level, apps, profiles, created }) {
    const known = LEVELS.find((each) => each === level);
    if (!known) throw new Error(`its level is not one of ${LEVELS.join(", ")}`);
    if (typeof digest !== "string" || !/^[0-9a-f]{64}$/.test(digest)) throw new Error("its hash is not SHA-256");
    return {
      name: checkTokenName(name as string),
      hash: digest,
      level: known,
      apps: namesOrAny("apps", apps, checkAppName),
      profiles: namesOrAny("profiles", profiles, checkProfileName),
      created: typeof created === "string" ? created : "",
    };
  },
  write: (token) => ({ ...token, apps: token.apps ?? "*", profiles: token.profiles ?? "*" }),
};

function namesOrAny(field: string, given: unknown, check: (name: string) => string): string[] | undefined {
  if (given === "*") return undefined;
  if (Array.isArray(given) && given.length > 0) return given.map(check);
  throw new Error(`its ${field} are neither a list of names nor "*"`);
}
