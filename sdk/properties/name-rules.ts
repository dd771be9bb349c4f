import { ConfwireError } from "../confwire-error.js";
import { parseName } from "./names.js";

/** In characters, for a property's name. */
export const MAX_NAME_LENGTH = 1024;

const APP_NAME = /^[A-Za-z0-9](?:[A-Za-z0-9._-]{0,126}[A-Za-z0-9])?$/;
const PROFILE_NAME = /^[\p{L}\p{N}](?:[\p{L}\p{N}._+@-]{0,126}[\p{L}\p{N}])?$/u;
const NOT_PRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/u;

// Every transport checks names with these three, and each gives its argument back.

export function checkAppName(name: string): string {
  // In the store, a name with such an ending would be a whole document's.
  if (typeof name === "string" && APP_NAME.test(name) && !/\.\.|\.(ya?ml|json|properties)$/i.test(name)) return name;
  throw refusal(
    "an application",
    name,
    'Use up to 128 letters, digits, "-", "_" and ".", with a letter or digit at each end and no file extension.',
  );
}

export function checkProfileName(name: string): string {
  if (typeof name === "string" && PROFILE_NAME.test(name) && !name.includes("..")) return name;
  throw refusal(
    "a profile",
    name,
    'Use up to 128 letters, digits, "-", "_", ".", "+" and "@", with a letter or digit at each end. Separate profiles with commas.',
  );
}

export function checkPropertyName(name: string): string {
  const fits =
    typeof name === "string" && name.length <= MAX_NAME_LENGTH && name === name.trim() && !NOT_PRINTABLE.test(name);
  if (fits && parseName(name).length > 0) return name;
  throw refusal(
    "a property",
    name,
    `Use up to ${MAX_NAME_LENGTH} printable characters with no blank at either end, as in cache.redis.url or hosts[0].`,
  );
}

function refusal(kind: string, name: string, action: string): ConfwireError {
  return new ConfwireError(
    "INVALID_ARGUMENT",
    `${JSON.stringify(String(name).slice(0, 140))} is not the name of ${kind}`,
    { action },
  );
}
