import { createHash } from "node:crypto";
import { HISTORY_RECORDS } from "../fleet/record-keys.js";
import type { Found } from "../fleet/records.js";
import { fields, flag, list, number, optional, text } from "../fleet/shape.js";
import type { StoreBatch } from "../store/store.js";
import { isSameValue, type StoredValue, storedValueOf } from "../store/stored-value.js";
import { KEY_EDIT, type KeyEdit, meaningOf } from "./key-edit.js";

/** How many changes of each application are kept. */
export const KEPT_CHANGES = 1000;
/** In bytes as stored, for each application. Older changes go sooner than `KEPT_CHANGES` says, to stay below it. */
const KEPT_BYTES = 32 * 1024 * 1024;

/** The kind of a change that canaries tried and the store never had. It names itself as the change that it `reverts`. */
export const REVERTED_ROLLOUT = "reverted-rollout";

const PAST_CHANGE = fields({
  id: text,
  /** Of its transaction. 0 stands for the record's own, when both were written together. */
  revision: number,
  /** In milliseconds since the epoch. */
  time: number,
  /** As `PastChange.kind` in the protocol. */
  kind: text,
  author: text,
  message: text,
  edits: list(KEY_EDIT),
  reverts: optional(text),
  /** Worked out from a listing after a lost watch, so it may repeat what another daemon saw happen. */
  listed: optional(flag),
});
export type PastChange = ReturnType<typeof PAST_CHANGE>;

export const HISTORY_RECORD = fields({ changes: list(PAST_CHANGE) });
type HistoryRecord = Found<ReturnType<typeof HISTORY_RECORD>>;

export function historyKey(app: string, revision: number, id: string): string {
  return `${HISTORY_RECORDS}${app}/${String(revision).padStart(16, "0")}-${id}`;
}

/** Oldest first. They get their ids when they are read, the same on every daemon. */
export function directChanges(
  { revision, listed, edits }: StoreBatch,
  time: number,
  revisionOf: (key: string) => number | undefined,
): [app: string, change: PastChange][] {
  const found = new Map<string, [app: string, revision: number, edits: KeyEdit[]]>();
  for (const { key, value, previous } of edits) {
    const app = meaningOf(key)?.app;
    if (app === undefined || (value && previous?.value.equals(value))) continue;
    // A listing tells when each key was written, but not when one was deleted.
    const at = (listed && revisionOf(key)) || revision;
    const group = found.get(`${app}/${at}`) ?? [app, at, []];
    group[2].push({ key, before: storedValueOf(previous?.value), after: storedValueOf(value) });
    found.set(`${app}/${at}`, group);
  }
  return [...found.values()]
    .sort((a, b) => a[1] - b[1])
    .map(([app, at, own]) => [
      app,
      {
        id: "",
        revision: at,
        time,
        kind: "direct",
        author: "etcd",
        message: "",
        edits: own,
        listed: listed || undefined,
      },
    ]);
}

/** Newest first, each transaction once, however many records tell of it. `unrecorded` yields to the records. */
export function changesIn(records: readonly HistoryRecord[], unrecorded: readonly PastChange[] = []): PastChange[] {
  const byRevision = new Map<number, PastChange>();
  const recorded = records.flatMap(({ record, revision }) =>
    record.changes.map((change) => ({ ...change, revision: change.revision || revision })),
  );
  const weightOf = ({ kind, listed }: PastChange): number => (kind !== "direct" ? 2 : listed ? 0 : 1);
  for (const change of [...unrecorded, ...recorded]) {
    const other = byRevision.get(change.revision);
    if (!other || weightOf(change) >= weightOf(other)) byRevision.set(change.revision, change);
  }
  const latest = new Map<string, StoredValue | undefined>();
  const newsIn = (edit: KeyEdit): KeyEdit | [] => {
    if (!latest.has(edit.key)) return edit;
    return isSameValue(latest.get(edit.key), edit.after) ? [] : { ...edit, before: latest.get(edit.key) };
  };
  return [...byRevision.values()]
    .sort((a, b) => a.revision - b.revision)
    .flatMap((change) => {
      const edits = change.listed ? change.edits.flatMap(newsIn) : change.edits;
      if (change.kind !== REVERTED_ROLLOUT) for (const { key, after } of edits) latest.set(key, after);
      return edits.length > 0 ? { ...change, id: change.id || directId(change), edits } : [];
    })
    .reverse()
    .slice(0, KEPT_CHANGES);
}

/** The keys of the records that retention lets go. The newest always stays. */
export function expiredRecords(records: readonly HistoryRecord[], bytesOf: (key: string) => number): string[] {
  const newestIn = ({ record, revision }: HistoryRecord): number => record.changes.at(-1)?.revision || revision;
  const newestFirst = records.toSorted((a, b) => newestIn(b) - newestIn(a));
  let [changes, bytes] = [0, 0];
  const firstExpired = newestFirst.findIndex(({ key, record }, index) => {
    bytes += bytesOf(key);
    const isExpired = changes >= KEPT_CHANGES || (index > 0 && bytes > KEPT_BYTES);
    changes += record.changes.length;
    return isExpired;
  });
  return firstExpired < 0 ? [] : newestFirst.slice(firstExpired).map(({ key }) => key);
}

function directId({ revision, edits }: PastChange): string {
  return createHash("sha256").update(`${revision} ${edits[0]?.key}`).digest("hex").slice(0, 8);
}
