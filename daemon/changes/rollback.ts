import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Member } from "../fleet/member.js";
import { waitUntil } from "../fleet/wait-for.js";
import type { StoredValue } from "../store/stored-value.js";
import { conflict, onBatch } from "./commit-change.js";
import { type Draft, draftOf, type WantedValues, withSecretsOf } from "./draft.js";
import type { History } from "./history.js";
import { type PastChange, REVERTED_ROLLOUT } from "./past-change.js";

interface Rollback {
  readonly wanted: WantedValues;
  /** For the history, when the operator gives none. */
  readonly message: string;
}

/** Made from a history and a content that end with the same change, or it would undo an edit that no one has seen. */
export async function draftRollback(
  member: Member,
  history: History,
  app: string,
  to: string,
): Promise<{ draft: Draft; message: string }> {
  const { content, stopping } = member;
  const before = content.revision;
  const changes = await history.of(app);
  const listed = changes.find(({ kind }) => kind !== REVERTED_ROLLOUT)?.revision ?? 0;
  await waitUntil(() => content.revision >= listed, onBatch(member), 1000, stopping);
  const { wanted, message } = rollbackOf(app, changes, to);
  const draft = withSecretsOf(
    changes.flatMap(({ edits }) => edits),
    draftOf(member, app, wanted),
  );
  const newer = draft.seen.filter(({ revision }) => revision > Math.max(before, listed));
  if (newer.length > 0) throw conflict(newer.map(({ key }) => key));
  return { draft, message };
}

/** `changes` are newest first. With no id, it undoes the last change that has not been reverted. */
export function rollbackOf(app: string, changes: readonly PastChange[], to: string): Rollback {
  const action = `\`confwire history ${app}\` lists the changes that are kept.`;
  if (to === "") {
    // Undoing a revert would bring back what an instance rejected.
    const reverted = new Set(changes.map(({ reverts }) => reverts));
    const last = changes.find(({ id, reverts }) => !reverts && !reverted.has(id));
    if (!last) throw new ConfwireError("NOT_FOUND", `${app} has no change to undo`, { action });
    return { wanted: new Map(last.edits.map(({ key, before }) => [key, before])), message: `Undo ${last.id}` };
  }
  const index = changes.findIndex(({ id }) => id === to);
  if (index < 0) {
    throw new ConfwireError("NOT_FOUND", `${app} has no change ${JSON.stringify(to.slice(0, 40))}`, { action });
  }
  const wanted = new Map<string, StoredValue | undefined>();
  for (const { id, kind, edits } of changes.slice(0, index + 1)) {
    if (kind === REVERTED_ROLLOUT) continue;
    for (const { key, before, after } of edits) wanted.set(key, id === to ? after : before);
  }
  return { wanted, message: `Roll back to ${to}` };
}
