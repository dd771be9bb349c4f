import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Transaction } from "./store.js";

/** Edits in one transaction, and likewise expectations: etcd's default. */
export const MAX_OPERATIONS = 128;
/** etcd's default of 1.5 MiB for a request, less room for its envelope. */
export const MAX_TRANSACTION_BYTES = 1.5 * 1024 * 1024 - 2048;

/** What one operation counts towards `MAX_TRANSACTION_BYTES`: its key, its value, and their encoding. */
export function operationBytes(storePrefix: string, key: string, value?: Buffer): number {
  return Buffer.byteLength(storePrefix + key) + (value?.length ?? 0) + 32;
}

/** Refuses what etcd would refuse, so that both stores behave alike. */
export function checkTransaction(storePrefix: string, { expect = [], expectUntouched = [], edits }: Transaction): void {
  const operations = Math.max(edits.length, expect.length + expectUntouched.length);
  if (operations > MAX_OPERATIONS) {
    throw new ConfwireError(
      "LIMIT_EXCEEDED",
      `The change needs ${operations} operations, and one transaction holds ${MAX_OPERATIONS}. Nothing was written.`,
      { action: "Split it into smaller changes, or store the properties as one document." },
    );
  }
  let bytes = 0;
  for (const { key } of expect) bytes += operationBytes(storePrefix, key);
  for (const { prefix } of expectUntouched) bytes += 2 * operationBytes(storePrefix, prefix);
  const keys = new Set<string>();
  for (const { key, value } of edits) {
    if (keys.has(key)) {
      throw new ConfwireError("INVALID_ARGUMENT", `The change edits ${JSON.stringify(storePrefix + key)} twice.`, {
        action: "Give each key once.",
      });
    }
    keys.add(key);
    bytes += operationBytes(storePrefix, key, value);
  }
  if (bytes > MAX_TRANSACTION_BYTES) {
    throw new ConfwireError(
      "LIMIT_EXCEEDED",
      `The change needs ${bytes} bytes, and one transaction holds ${MAX_TRANSACTION_BYTES}. Nothing was written.`,
      { action: "Split it into smaller changes, or keep large values in files." },
    );
  }
}
