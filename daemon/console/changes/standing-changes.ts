import type { PastChange } from "../api/messages.js";

/** Those that were not reverted and are no revert, newest first. The first is the one that the daemon would undo. */
export function standingChanges(changes: readonly PastChange[] = []): PastChange[] {
  const reverted = new Set(changes.map(({ reverts }) => reverts));
  return changes.filter(({ id, reverts }) => !reverts && !reverted.has(id));
}
