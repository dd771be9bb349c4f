import { ConfwireError } from "../../sdk/confwire-error.js";
import type { StoredValue } from "../store/stored-value.js";
import type { WantedValues } from "./draft.js";
import type { PastChange } from "./past-change.js";

export interface Rollback {
  readonly wanted: WantedValues;
  /** For the history, when the operator gives none. */
  readonly message: string;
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
  for (const { edits } of changes.slice(0, index)) for (const { key, before } of edits) wanted.set(key, before);
  for (const { key, after } of changes[index]?.edits ?? []) wanted.set(key, after);
  return { wanted, message: `Roll back to ${to}` };
}
