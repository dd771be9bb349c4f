import { hash, randomBytes } from "node:crypto";
import type { ListFormat } from "../access/list-file.js";

const KEY_BYTES = 32;

export interface Key {
  /** Stands in each value, to tell which key made it. It follows from the key, and gives nothing of it away. */
  readonly id: string;
  readonly bytes: Buffer;
  /** ISO 8601. */
  readonly created: string;
}

export function newKey(): Key {
  return keyOf(randomBytes(KEY_BYTES), new Date().toISOString());
}

/** The last key encrypts, and all of them decrypt. */
export const KEY_FILE: ListFormat<Key> = {
  title: "key file",
  field: "keys",
  maker: "confwire encrypt --new-key",
  read({ key, created }) {
    const bytes = Buffer.from(typeof key === "string" ? key : "", "base64");
    if (bytes.length !== KEY_BYTES) throw new Error(`its key is not ${KEY_BYTES} bytes in Base64`);
    return keyOf(bytes, typeof created === "string" ? created : "");
  },
  write: ({ id, bytes, created }) => ({ id, key: bytes.toString("base64"), created }),
};

function keyOf(bytes: Buffer, created: string): Key {
  return { id: hash("sha256", `confwire key id ${bytes.toString("hex")}`).slice(0, 8), bytes, created };
}
