import { ConfwireError, messageOf } from "../../sdk/confwire-error.js";
import { counted } from "../counted.js";
import type { Inquiry } from "../fleet/inquiry.js";
import type { Member } from "../fleet/member.js";
import type { Picture } from "../fleet/picture.js";
import { CONFIG_PREFIX } from "../store/store-content.js";
import type { Attendance } from "./attendance.js";
import type { ChangeReport } from "./change-report.js";
import { type ChangeNote, commitChange, conflict } from "./commit-change.js";
import type { Draft } from "./draft.js";
import type { History } from "./history.js";
import {
  type Baseline,
  baselineOf,
  describeFaults,
  judgeAnswers,
  judgePlans,
  unreadWarnings,
  type Verdict,
  withFaults,
} from "./judge.js";
import { type KeyEdit, meaningOf } from "./key-edit.js";
import { tryEdits } from "./plan-edits.js";
import { overwrittenEdits, revertChange } from "./revert-change.js";

/** In milliseconds: how long a silent instance holds up a dry run, or the report of a revert, as a rule. */
export const SHORT_WAIT = 10_000;

/** One change on its way through this daemon. */
export interface ChangeRun {
  readonly member: Member;
  readonly history: History;
  readonly inquiry: Inquiry;
  readonly attendance: Attendance;
  readonly report: ChangeReport;
  readonly draft: Draft;
  readonly note: ChangeNote;
  /** In milliseconds. */
  readonly timeout: number;
  /** By `performance.now()`. */
  readonly deadline: number;
  readonly noWait: boolean;
  /** The caller's. It ends the run only while nothing has been written. */
  readonly signal: AbortSignal;
}

/** Asks every instance what it would do. Gives undefined, with the report finished, if the change must be refused. */
export async function dryRun(
  run: ChangeRun,
  options: { isAll: boolean; health: boolean },
): Promise<Picture | undefined> {
  const { member, inquiry, attendance, report, draft, timeout, signal } = run;
  const plan = draft.edits.map(({ key, after }) => ({ key, after }));
  inquiry.ask({ after: member.lastEdit, plan, health: options.health ? "all" : undefined });
  const picture = await inquiry.until(
    ({ instances, complete, failure }) => {
      report.update({ phase: "planning", verdicts: judgePlans(attendance.withGone(instances)) });
      return complete || failure !== undefined;
    },
    options.isAll ? timeout : Math.min(timeout / 2, Math.max(SHORT_WAIT, timeout / 5)),
    signal,
  );
  if (picture.failure) throw picture.failure;
  // Without the rosters, the instances of other daemons would be passed over in silence.
  if (!picture.listed) {
    await inquiry.until(({ listed, failure }) => listed || failure !== undefined, Infinity, signal);
    return dryRun(run, options);
  }
  const verdicts = judgePlans(attendance.withGone(picture.instances));
  report.update({ verdicts });
  report.warn(...picture.warnings, ...unreadWarnings(picture.instances));
  const unheard = verdicts.filter(({ state }) => state === "pending").length;
  if (unheard > 0) report.warn(`${counted(unheard, "instance")} did not answer the dry run in time`);
  if (verdicts.length === 0) report.warn(...warningsWithoutInstances(run));
  const faults = verdicts.filter(({ isFault }) => isFault).length;
  if (faults === 0) return picture;
  report.finish("refused", { reason: `${counted(faults, "instance")} would reject the change.` });
  return undefined;
}

/** Commits, waits for the answers, and reverts at the first new rejection. With no dry run to go by, it never reverts. */
export async function applyChange(run: ChangeRun, planned: Picture | undefined): Promise<void> {
  const { member, history, inquiry, attendance, report, draft, note, noWait } = run;
  const baseline = baselineOf(planned?.instances ?? []);
  const isEmpty = draft.edits.length === 0;
  run.signal.throwIfAborted();
  const revision = isEmpty ? await confirmUnchanged(run) : await commitChange(member, history, draft, note);
  const waiting = judgeAnswers(attendance.forgetAnswers(), baseline);
  report.update({ phase: "applying", id: isEmpty ? "" : note.id, verdicts: waiting });
  if (!isEmpty) {
    const keys = draft.edits.map(({ key }) => key.slice(CONFIG_PREFIX.length));
    member.logger.info({ app: draft.app, change: note.id, author: note.author, keys }, "change committed");
  }
  if (noWait) report.finish("pending");
  const guards = planned !== undefined && !isEmpty;
  if (noWait && !guards) return;

  inquiry.ask({ after: revision });
  const picture = await inquiry.until(
    ({ instances, complete }) => {
      const verdicts = judgeAnswers(attendance.withGone(instances), baseline);
      report.update({ verdicts });
      return complete || (guards && verdicts.some(({ isFault }) => isFault));
    },
    Math.max(run.deadline - performance.now(), run.timeout / 2),
    member.stopping,
  );
  const verdicts = judgeAnswers(attendance.withGone(picture.instances), baseline);
  const faults = verdicts.filter(({ isFault }) => isFault);
  if (guards && faults.length > 0) return revert(run, revision, faults, baseline);
  const gone = verdicts.slice(picture.instances.length).filter(({ state }) => state === "pending").length;
  if (gone > 0) report.warn(`${counted(gone, "instance")} dropped out before answering`);
  if (picture.failure) report.warn(`other daemons cannot be heard: ${picture.failure.description}`);
  if (member.content.revision >= revision)
    report.warn(...overwrittenEdits(member, draft.edits, revision).map(laterEditWarning));
  report.finish(picture.complete && gone === 0 ? "applied" : "pending", { verdicts });
}

/** How the instances are doing once they have seen a revision. It does not wait long for one that is silent. */
export async function settledInstances(run: ChangeRun, after: number): Promise<Picture> {
  run.inquiry.ask({ after });
  const patience = Math.min(Math.max(run.deadline - performance.now(), 1000), SHORT_WAIT);
  return run.inquiry.until(({ complete }) => complete, patience, run.member.stopping);
}

async function revert(run: ChangeRun, revision: number, faults: Verdict[], baseline: Baseline): Promise<void> {
  const { member, history, report, draft, note } = run;
  const why = describeFaults(faults);
  report.update({ phase: "reverting" });
  const about = { app: draft.app, change: note.id };
  const message = `Revert ${note.id}: ${why}`;
  const reverted = await revertChange(member, history, draft, { ...note, revision, message }).catch((error) => {
    member.logger.error(about, `${why}, and it could not be reverted: ${messageOf(error)}`);
    throw new ConfwireError("UNAVAILABLE", `${why}, and it could not be reverted: ${messageOf(error)}`, {
      action: `Run \`confwire rollback ${draft.app}\`.`,
    });
  });
  member.logger.warn({ ...about, reason: why }, "change reverted");
  report.warn(...reverted.left.map(laterEditWarning));
  const { instances } = await settledInstances(run, reverted.revision ?? member.lastEdit);
  report.finish("reverted", { reason: `${why}.`, verdicts: withFaults(judgeAnswers(instances, baseline), faults) });
}

function laterEditWarning({ key }: KeyEdit): string {
  return `${key.slice(CONFIG_PREFIX.length)} was edited again meanwhile, and keeps that later edit`;
}

/** This daemon's watch may be behind, so it takes the store's word that there is nothing to write. */
async function confirmUnchanged({ member, draft }: ChangeRun): Promise<number> {
  if ((await member.store.commit({ expect: draft.seen, edits: [] })) !== undefined) return member.lastEdit;
  throw conflict(draft.seen.map(({ key }) => key));
}

function warningsWithoutInstances({ member, draft }: ChangeRun): string[] {
  const warnings = [`no instance of ${draft.app} is connected, so none has checked the change`];
  const profiles = new Set(draft.edits.flatMap(({ key }) => meaningOf(key)?.profile ?? []));
  const views = member.sources.views();
  try {
    return [...warnings, ...views.with(draft.app, [...profiles], (view) => tryEdits(views, [view], draft.edits))];
  } catch {
    // A view that cannot be opened is among the problems in the status, and this may be the change that mends it.
    return warnings;
  }
}
