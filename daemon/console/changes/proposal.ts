import type { ChangeRequest } from "../api/messages.js";
import { sharedState } from "../shared-state.js";

/** The history's author, on a daemon without tokens. */
export const AUTHOR = "console";

/** A change that is being reviewed. Nothing is written until the operator has seen its dry run. */
export interface Proposal {
  readonly title: string;
  readonly request: ChangeRequest & { readonly app: string };
  /** Called when the store has taken the change for good, or a rollout has been left to run. */
  readonly onCommitted?: () => void;
}

export const proposal = sharedState<Proposal | undefined>(undefined);

/** With no id, undoes the last change. */
export function proposeRollback(app: string, to = ""): void {
  const title = to ? `Restore ${app} to just after change ${to}` : `Undo the last change to ${app}`;
  proposal.set({ title, request: { app, rollback: { to } } });
}
