import { randomBytes } from "node:crypto";
import type { Store } from "../store/store.js";
import type { StoreContent } from "../store/store-content.js";

const RECORD = "version-key";

/**
 * The secret that goes into every version. Daemons on one etcd share it, through the identity in its content; the
 * embedded store keeps one of its own. Where neither can be had, versions last as long as the daemon does.
 */
export async function versionKeyOf(source: StoreContent | Store): Promise<() => string> {
  let key = randomBytes(16).toString("hex");
  if ("identity" in source) return () => source.identity ?? key;
  try {
    const stored = await source.get(RECORD);
    if (stored) key = String(JSON.parse(stored.value.toString()).key);
    else await source.commit({ edits: [{ key: RECORD, value: Buffer.from(JSON.stringify({ format: 1, key })) }] });
  } catch {
    // On a full disk the daemon still serves.
  }
  return () => key;
}
