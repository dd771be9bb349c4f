import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { CIPHER_PREFIX } from "../../sdk/properties/secrets.js";
import { scopesOf } from "../views/store-keys.js";
import type { Key } from "./key-file.js";

const ALGORITHM = "aes-256-gcm";
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** `{cipher}v1:KEY:SCOPE:DATA`. All before DATA is authenticated with it; DATA is nonce, ciphertext and tag. */
const VERSION_1 = /^(\{cipher\}v1:([0-9a-f]{8}):([\p{L}\p{N}.,_+@-]{1,257}):)([\w-]+)$/u;

/** `scope` is as in the store: `orders`, `orders,prod` or `application`. Only the views that read it can decrypt. */
export function encrypt(text: string, scope: string, key: Key): string {
  const header = `${CIPHER_PREFIX}v1:${key.id}:${scope}:`;
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(ALGORITHM, key.bytes, nonce).setAAD(Buffer.from(header));
  const data = Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]);
  return header + data.toString("base64url");
}

/** `keys` is undefined when there is no key file. Throws INVALID_PROPERTY, whose message can follow a property's name. */
export function decrypt(
  value: string,
  reader: { readonly app: string; readonly profiles: readonly string[] },
  keys: readonly Key[] | undefined,
): string {
  const again = `Encrypt it again with "confwire encrypt ${reader.app}"`;
  const [, header, id, scope = "", encoded = ""] = VERSION_1.exec(value) ?? [];
  if (header === undefined) throw failure(`it is damaged, or was not made by this version of confwire. ${again}`);
  if (!scopesOf(reader.app, reader.profiles).includes(scope)) {
    throw failure(`it was encrypted for ${scope.replace(",", " under the profile ")}. ${again}`);
  }
  if (!keys) throw failure("no key file was given. Add --key-file");
  const key = keys.find((each) => each.id === id);
  if (!key) throw failure(`its key, ${id}, is not in the key file. Add that key, or encrypt it again`);
  try {
    const data = Buffer.from(encoded, "base64url");
    const decipher = createDecipheriv(ALGORITHM, key.bytes, data.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES })
      .setAAD(Buffer.from(header))
      .setAuthTag(data.subarray(-TAG_BYTES));
    return Buffer.concat([decipher.update(data.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString();
  } catch {
    throw failure(`it was altered or cut short. ${again}`);
  }
}

function failure(why: string): ConfwireError {
  return new ConfwireError("INVALID_PROPERTY", `its value cannot be decrypted: ${why}`);
}
