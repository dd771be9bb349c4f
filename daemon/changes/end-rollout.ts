import type { Member } from "../fleet/member.js";
import { ENDED_ROLLOUTS, ROLLOUT_OWNERS } from "../fleet/record-keys.js";
import { commitRecord, deletionsOf, type Found, keysOfRecord, packRecord } from "../fleet/records.js";
import type { Transaction } from "../store/store.js";
import type { History } from "./history.js";
import type { Verdict } from "./judge.js";
import { historyKey, type PastChange, REVERTED_ROLLOUT } from "./past-change.js";
import { ENDED_ROLLOUT, type Rollout } from "./rollout.js";
import { type ShownEdit, shownEdit } from "./shown-edit.js";

/** These keep the record of an ended rollout small enough to share a transaction with the change. */
const KEPT = { canaries: 500, faults: 20, characters: 200 };
/** In bytes: what a reverted rollout's history record may take of the transaction that ends it. */
const HISTORY_ROOM = 64 * 1024;

export interface Ending {
  readonly state: "applied" | "reverted";
  readonly reason?: string;
  readonly faults?: readonly Verdict[];
}

/** Ends a rollout, and leaves what was tried in the history. Gives undefined if the rollout has moved on. */
export async function revertRollout(
  member: Member,
  history: History,
  found: Found<Rollout>,
  ending: Omit<Ending, "state">,
): Promise<number | undefined> {
  const { store, content, logger } = member;
  const { id, app, author, message, edits, step, steps } = found.record;
  const why = `Reverted at step ${step} of ${steps.length} (${steps[step - 1]}): ${ending.reason}`;
  const note = { id, kind: REVERTED_ROLLOUT, author, message: message ? `${message} (${why})` : why, reverts: id };
  const change: PastChange = { ...note, revision: 0, time: Date.now(), edits };
  const record = packRecord(historyKey(app, content.revision, id), { changes: [change] }, HISTORY_ROOM);
  const revision = await commitRecord(store, record, endingOf(member, found, { ...ending, state: "reverted" }));
  if (revision === undefined) return undefined;
  history.added(app, [change]);
  logger.warn({ app, change: id, reason: ending.reason }, "rollout reverted");
  return revision;
}

/** The transaction that takes a rollout off the board and notes how it went. It fails if the rollout has moved on. */
export function endingOf(
  { board }: Member,
  { key, revision, record: rollout }: Found<Rollout>,
  { state, reason = "", faults = [] }: Ending,
): Transaction {
  const cut = (value: ShownEdit["before"]): ShownEdit["before"] =>
    value && value.text.length > KEPT.characters ? { text: `${value.text.slice(0, KEPT.characters)}…` } : value;
  const ended = ENDED_ROLLOUT({
    ...rollout,
    state,
    reason,
    faults: faults.slice(0, KEPT.faults),
    canaries: rollout.canaries.slice(0, KEPT.canaries),
    edits: rollout.edits
      .map((edit) => shownEdit(edit, false))
      .map((edit) => ({ ...edit, before: cut(edit.before), after: cut(edit.after) })),
  });
  return {
    expect: [{ key, revision }],
    edits: [
      ...deletionsOf([...keysOfRecord(board.entries.keys(), key), ROLLOUT_OWNERS + rollout.app]),
      packRecord(ENDED_ROLLOUTS + rollout.app, ended).head,
    ],
  };
}
