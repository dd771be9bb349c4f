import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Member } from "../fleet/member.js";
import { newId } from "../fleet/records.js";
import { pause } from "../fleet/wait-for.js";
import { type ChangeNote, commitChange } from "./commit-change.js";
import { type Draft, draftOf, spellingsOf, withSecretsOf } from "./draft.js";
import type { History } from "./history.js";
import { type KeyEdit, subjectOf } from "./key-edit.js";
import { REVERTED_ROLLOUT } from "./past-change.js";

/** In milliseconds: how long a revert keeps trying while the store is away. */
const PERSISTENCE = 60_000;

export interface Revert {
  /** Undefined if there was nothing left to take back. */
  readonly revision: number | undefined;
  /** The edits that stay, because someone has edited their properties since. */
  readonly left: readonly KeyEdit[];
}

/** Takes back a change that was committed at `revision`, as if it had never been made: later edits stay as they are. */
export async function revertChange(
  member: Member,
  history: History,
  { app, edits }: Draft,
  { revision, id, author, message }: Pick<ChangeNote, "id" | "author" | "message"> & { readonly revision: number },
): Promise<Revert> {
  const { content, stopping } = member;
  for (const deadline = performance.now() + PERSISTENCE; ; await pause(500, stopping)) {
    try {
      if (content.revision < revision) throw new ConfwireError("UNAVAILABLE", "this daemon is behind the store");
      // A key that was written and deleted again has left a trace only in the history.
      const hasDeletions = edits.some(({ after }) => after === undefined);
      const later = (hasDeletions && member.lastEdit > revision ? await history.of(app) : [])
        .filter((change) => change.revision > revision && change.kind !== REVERTED_ROLLOUT)
        .flatMap((change) => change.edits);
      const left = overwrittenEdits(member, edits, revision, later);
      const wanted = new Map(edits.filter((edit) => !left.includes(edit)).map(({ key, before }) => [key, before]));
      if (wanted.size === 0) return { revision: undefined, left };
      const note = { id: newId(), kind: "revert", author, message, reverts: id };
      const draft = withSecretsOf(edits, draftOf(member, app, wanted));
      return { revision: await commitChange(member, history, draft, note), left };
    } catch (error) {
      const mayPass = error instanceof ConfwireError && ["CONFLICT", "UNAVAILABLE"].includes(error.code);
      if (!mayPass || performance.now() > deadline) throw error;
    }
  }
}

/** Of a change that was committed at `revision`, the edits whose properties have been edited since, in any spelling. */
export function overwrittenEdits(
  member: Member,
  edits: readonly KeyEdit[],
  revision: number,
  knownLater: readonly KeyEdit[] = [],
): KeyEdit[] {
  const isOverwritten = ({ key, after }: KeyEdit): boolean =>
    (member.content.entries.get(key)?.revision ?? 0) !== (after === undefined ? 0 : revision) ||
    spellingsOf(member, key).some((entry) => entry.revision > revision);
  const subjects = new Set([...knownLater, ...edits.filter(isOverwritten)].map(({ key }) => subjectOf(key)));
  return edits.filter(({ key }) => subjects.has(subjectOf(key)));
}
