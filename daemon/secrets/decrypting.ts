import { messageOf } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import { CIPHER_PREFIX, isEncrypted } from "../../sdk/properties/secrets.js";
import { requireListFile } from "../access/list-file.js";
import { Watched } from "../access/watched.js";
import type { Decoder } from "../views/view.js";
import { decrypt } from "./cipher.js";
import { KEY_FILE, type Key } from "./key-file.js";

/** Throws if the file cannot be used now. */
export function watchKeys(path: string, logger: Logger): Watched<readonly Key[]> {
  return new Watched<readonly Key[]>({
    paths: [path],
    read: () => requireListFile(path, KEY_FILE),
    meanwhile: () => "The last good keys stay in use.",
    logger,
  });
}

/** Decrypts `{cipher}` values. `keys` is undefined when there is no key file. */
export function decrypting(keys: { readonly value: readonly Key[] } | undefined): Decoder {
  return (property, app, { effective: profiles }) => {
    const { value } = property;
    if (!value.includes(CIPHER_PREFIX)) return property;
    const failed = (error: string): typeof property => ({ ...property, value: "", secret: true, error });
    if (!isEncrypted(value)) {
      // Passed on as it is, the ciphertext would be taken for the password.
      return /\{cipher\}v\d+:[0-9a-f]{8}:/.test(value)
        ? failed("an encrypted value is only part of it. Give that a property of its own, and a placeholder here")
        : property;
    }
    try {
      return { ...property, value: decrypt(value.trim(), { app, profiles }, keys?.value), literal: true, secret: true };
    } catch (error) {
      return failed(messageOf(error));
    }
  };
}
