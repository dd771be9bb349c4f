import type { confwire } from "../../proto/method.js";
import { REJECTION } from "../fleet/answer.js";
import { RUNNING_ROLLOUTS } from "../fleet/record-keys.js";
import type { Found } from "../fleet/records.js";
import { fields, flag, list, number, oneOf, optional, text } from "../fleet/shape.js";
import type { WatchedRecords } from "../fleet/watched-records.js";
import { KEY_EDIT } from "./key-edit.js";
import { SHOWN_EDIT, shownEdit } from "./shown-edit.js";

const PROGRESS = {
  id: text,
  app: text,
  author: text,
  message: text,
  /** In milliseconds since the epoch. */
  started: number,
  steps: list(text),
  /** Counted from 1. */
  step: number,
  /** In milliseconds. */
  bake: number,
  /** Instance keys. */
  canaries: list(text),
  total: number,
};

/** A change that some instances have and the store does not. It holds all that another daemon needs to drive it on. */
export const ROLLOUT = fields({
  ...PROGRESS,
  edits: list(KEY_EDIT),
  seen: list(fields({ key: text, revision: number })),
  /** In milliseconds, for the canaries of each step to answer. */
  timeout: number,
  /** In milliseconds since the epoch. Only for showing: a daemon that takes over begins the bake anew. */
  bakingUntil: optional(number),
  /** What was wrong with instances before it began, and so is not held against it. */
  troubled: list(fields({ instance: text, rejection: optional(REJECTION), down: list(text), silent: flag })),
});
export type Rollout = ReturnType<typeof ROLLOUT>;

export const ENDED_ROLLOUT = fields({
  ...PROGRESS,
  /** Masked. */
  edits: list(SHOWN_EDIT),
  state: oneOf("applied", "reverted"),
  reason: text,
  faults: list(fields({ id: text, app: text, profiles: list(text), rejection: optional(REJECTION) })),
});
export type EndedRollout = ReturnType<typeof ENDED_ROLLOUT>;

export function runningRollouts(board: WatchedRecords): Found<Rollout>[] {
  return board.all(ROLLOUT, RUNNING_ROLLOUTS).filter(({ key, record }) => key === RUNNING_ROLLOUTS + record.app);
}

export function shownRollout(rollout: Rollout | EndedRollout): confwire.v1.IRollout {
  const { id, app, author, message, steps, step, total } = rollout;
  const started = new Date(rollout.started).toJSON();
  const canaries = rollout.canaries.map((key) => key.slice(key.indexOf("/") + 1));
  const shared = { id, app, author, message, steps, step, total, started, canaries, bakeMs: rollout.bake };
  if ("state" in rollout) return { ...shared, state: rollout.state, reason: rollout.reason, edits: rollout.edits };
  const bakingUntil = new Date(rollout.bakingUntil ?? NaN).toJSON() ?? "";
  return { ...shared, state: "running", bakingUntil, edits: rollout.edits.map((edit) => shownEdit(edit, false)) };
}
