import { ConfwireError, messageOf } from "../../sdk/confwire-error.js";
import type { Member } from "../fleet/member.js";
import { LATEST_CHANGE } from "../fleet/record-keys.js";
import { commitRecord, type PackedRecord, packRecord } from "../fleet/records.js";
import { pause, waitFor, waitUntil } from "../fleet/wait-for.js";
import { MAX_OPERATIONS, MAX_TRANSACTION_BYTES, operationBytes } from "../store/check-transaction.js";
import type { Transaction } from "../store/store.js";
import { CONFIG_PREFIX } from "../store/store-content.js";
import { type Draft, movedKeys } from "./draft.js";
import type { History } from "./history.js";
import { storeEditsOf } from "./key-edit.js";
import { historyKey, type PastChange } from "./past-change.js";

/** In milliseconds: how long to wait for this daemon's watch to bring what the store is known to hold. */
const CATCH_UP = 10_000;
/** In milliseconds: how long to go on finding out what became of a commit whose reply was lost. */
const INQUEST = 20_000;
/** In bytes, for a transaction's expectations about the application and its record. */
const RESERVE = 1024;
const ATTEMPTS = 4;

export type ChangeNote = Pick<PastChange, "id" | "kind" | "author" | "message" | "reverts">;

/**
 * Writes a change and its history record in one transaction, with whatever is `alongside`, and gives its revision once
 * this daemon's views show it. Throws CONFLICT if a key is no longer as the draft saw it. The record of a change that
 * fills the transaction by itself follows in another.
 */
export async function commitChange(
  member: Member,
  history: History,
  draft: Draft,
  note: ChangeNote,
  alongside: Partial<Transaction> = {},
): Promise<number> {
  const { store, content, stopping } = member;
  const change: PastChange = { ...note, revision: 0, time: Date.now(), edits: draft.edits };
  const key = historyKey(draft.app, content.revision, note.id);
  const edits = [...storeEditsOf(draft.edits), packRecord(LATEST_CHANGE, {}).head, ...(alongside.edits ?? [])];
  const expect = [...draft.seen, ...(alongside.expect ?? []), { key, revision: 0 }];
  const room = [...edits, ...expect.map((each) => ({ key: each.key, value: undefined }))].reduce(
    (left, edit) => left - operationBytes(store.prefix, edit.key, edit.value),
    MAX_TRANSACTION_BYTES - RESERVE,
  );
  const record = packRecord(key, { changes: [change] }, room);

  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    const moved = movedKeys(member, draft);
    if (moved.length > 0) throw conflict(moved);
    // A new spelling of a name shows only as some write to the application. One that is written to without a pause
    // would never let the change in, so later attempts go by the known keys.
    const expectUntouched = attempt <= 2 ? [{ prefix: CONFIG_PREFIX + draft.app, since: content.revision }] : [];
    const seenUpTo = content.revision;
    const revision =
      expect.length < MAX_OPERATIONS
        ? await commitSurely(member, record, { expect, expectUntouched, edits })
        : await commitThenRecord(member, draft, key, change);
    if (revision !== undefined) {
      history.added(draft.app, [change]);
      await waitUntil(() => content.revision >= revision, onBatch(member), CATCH_UP, stopping);
      return revision;
    }
    if (content.revision === seenUpTo) await waitFor(onBatch(member), 500, stopping);
  }
  throw conflict(draft.edits.map((edit) => edit.key));
}

/** If its record is lost, the history has the change all the same, as one that was made straight in etcd. */
async function commitThenRecord(
  { store, logger }: Member,
  { app, seen, edits }: Draft,
  key: string,
  change: PastChange,
): Promise<number | undefined> {
  const revision = await store.commit({ expect: seen, edits: storeEditsOf(edits) });
  if (revision === undefined) return undefined;
  await commitRecord(store, packRecord(key, { changes: [{ ...change, revision }] })).catch((error) =>
    logger.warn({ app, change: change.id }, `the history lacks a change's author and message: ${messageOf(error)}`),
  );
  return revision;
}

/** A draft is only as good as the content that it is made from. */
export async function requireCurrentContent(member: Member, signal: AbortSignal): Promise<void> {
  const { content, sources } = member;
  sources.views();
  // The watch takes a moment to find an etcd that has come back.
  const isSettled = (): boolean => !content.problem || content.held;
  await waitUntil(isSettled, (listener) => content.onProblem(listener), 3000, signal);
  if (content.problem) throw new ConfwireError("UNAVAILABLE", `nothing was changed: ${content.problem.message}`);
}

export function conflict(keys: readonly string[]): ConfwireError {
  const named = keys.slice(0, 5).map((key) => key.slice(CONFIG_PREFIX.length));
  return new ConfwireError(
    "CONFLICT",
    `conflict: someone else edited ${named.join(", ")} meanwhile. Nothing was written.`,
    {
      action: "Look at `confwire history`, and repeat the change if you still want it.",
    },
  );
}

export function onBatch({ content }: Member): (listener: () => void) => () => void {
  return (listener) => content.onBatch(listener);
}

/**
 * Like `commitRecord`, but finds out what became of a lost reply. The transaction must expect the record to be absent:
 * it can then be sent again, and the record tells whether either got through.
 */
export async function commitSurely(
  { store, stopping }: Member,
  record: PackedRecord,
  transaction: Transaction,
): Promise<number | undefined> {
  let lost: { readonly error: unknown; readonly at: number } | undefined;
  for (;;) {
    try {
      const revision = await commitRecord(store, record, transaction);
      if (revision !== undefined || !lost) return revision;
      const found = await store.get(record.head.key);
      return record.head.value && found?.value.equals(record.head.value) ? found.revision : undefined;
    } catch (error) {
      if (!lost && (error as ConfwireError).code !== "OUTCOME_UNKNOWN") throw error;
      lost ??= { error, at: performance.now() };
      if (performance.now() - lost.at > INQUEST) throw lost.error;
      await pause(250, stopping);
    }
  }
}
