import { randomBytes } from "node:crypto";
import { byKey, packRecord, readRecord } from "../fleet/records.js";
import { fields, text } from "../fleet/shape.js";
import type { Store } from "../store/store.js";
import type { StoreContent } from "../store/store-content.js";

const RECORD = "version-key";
const VERSION_KEY = fields({ key: text });

/**
 * The secret that goes into every version. Daemons on one etcd share it, through the identity in its content; the
 * embedded store keeps one of its own. Where neither can be had, versions last as long as the daemon does.
 */
export async function versionKeyOf(source: StoreContent | Store): Promise<() => string> {
  let key = randomBytes(16).toString("hex");
  if ("identity" in source) return () => source.identity ?? key;
  try {
    const stored = await source.get(RECORD);
    if (stored) key = readRecord(VERSION_KEY, RECORD, byKey([stored]))?.key ?? key;
    else await source.commit({ edits: [packRecord(RECORD, { key }).head] });
  } catch {
    // On a full disk the daemon still serves.
  }
  return () => key;
}
