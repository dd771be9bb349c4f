import type { confwire, Decoded } from "../../proto/method.js";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { checkAppName, checkProfileName } from "../../sdk/properties/name-rules.js";
import { withInquiry } from "../fleet/inquiry.js";
import type { Member } from "../fleet/member.js";
import { newId } from "../fleet/records.js";
import type { Call } from "../operations/operation.js";
import { scopeOf, storeKeyOf } from "../views/store-keys.js";
import { Attendance } from "./attendance.js";
import { ChangeReport } from "./change-report.js";
import { requireCurrentContent } from "./commit-change.js";
import { assignedValues, basisOf, draftOf, spellingsOf } from "./draft.js";
import type { History } from "./history.js";
import { authorOf, requireWrite } from "./rights.js";
import { draftRollback } from "./rollback.js";
import { checkSteps } from "./rollout-steps.js";
import type { Rollouts } from "./rollouts.js";
import { applyChange, type ChangeRun, dryRun, SHORT_WAIT } from "./run-change.js";
import { checkRollout, runRollout } from "./run-rollout.js";
import { secretMarker } from "./secret-marker.js";
import { secretsOf, shownEdit } from "./shown-edit.js";

/** In milliseconds. What a dry run leaves of it is longer than the SDK's default `createTimeout`. */
const DEFAULT_TIMEOUT = 45_000;
/** In characters. */
const MAX_MESSAGE = 2000;

type Request = Decoded<confwire.v1.IChangeRequest>;

/** Checks a request, and sets its change going. The report tells the rest. */
export async function startChange(
  { member, history, rollouts }: { member: Member; history: History; rollouts: Rollouts },
  request: Request,
  { caller, signal }: Call,
): Promise<ChangeReport> {
  const { app, profile, set, unset, rollback, force, noWait } = checkRequest(request);
  // A rollback's profiles are known only from the history, and each is checked below.
  if (rollback) caller.require("view", app, []);
  else caller.require("write", app, profile ? [profile] : undefined);
  const steps = request.rollout.length > 0 ? checkSteps(request.rollout) : undefined;
  await requireCurrentContent(member, signal);

  const scope = scopeOf(app, profile);
  const undoing = rollback && (await draftRollback(member, history, app, rollback.to));
  const assignments = [...set, ...unset.map((name) => ({ name, value: undefined }))];
  const drafted = undoing?.draft ?? draftOf(member, app, assignedValues(member, scope, assignments));
  requireWrite(caller, drafted);
  const draft = { ...drafted, edits: drafted.edits.map(secretMarker(member, app, drafted.edits)) };
  const basis = basisOf(draft);
  if (request.basis && request.basis !== basis) {
    const action = "Try the change again, and look at what it would do now.";
    throw new ConfwireError("CONFLICT", "conflict: the store was edited after the dry run. Nothing was written.", {
      action,
    });
  }
  if (!force) rollouts.requireNoneInTheWay(draft, steps !== undefined);

  const edits = draft.edits.map((edit) => shownEdit(edit, request.reveal));
  const report = new ChangeReport({ basis, edits }, secretsOf(draft.edits));
  for (const name of unset) {
    if (spellingsOf(member, storeKeyOf(scope, name)).length > 0) continue;
    report.warn(`${name} is not set in the store scope ${scope}. \`confwire explain\` tells where a value comes from`);
  }
  const note = {
    id: newId(),
    kind: rollback ? "rollback" : "edit",
    author: authorOf(caller, request.author),
    message: report.masked(request.message) || (undoing?.message ?? ""),
  };
  const timeout = request.timeoutMs || (request.dryRun ? SHORT_WAIT : DEFAULT_TIMEOUT);
  const deadline = performance.now() + timeout;
  withInquiry(member, app, async (inquiry) => {
    const attendance = new Attendance();
    const run: ChangeRun = {
      member,
      history,
      inquiry,
      attendance,
      report,
      draft,
      note,
      timeout,
      deadline,
      noWait,
      signal,
    };
    if (force && !request.dryRun) return applyChange(run, undefined);
    const planned = await dryRun(run, { isAll: request.dryRun, health: steps !== undefined });
    if (!planned) return;
    if (steps && draft.edits.length > 0) checkRollout(draft, steps, planned);
    if (request.dryRun) return report.finish("planned");
    if (!steps || draft.edits.length === 0) return applyChange(run, planned);
    return runRollout(run, rollouts, planned, { steps, bake: request.bakeMs });
  }).catch((error) => report.fail(error));
  return report;
}

function checkRequest(request: Request): Request {
  const { app, profile, set, unset, rollback, force, rollout, message } = request;
  const refuse = (description: string, action: string): never => {
    throw new ConfwireError("INVALID_ARGUMENT", description, { action });
  };
  checkAppName(app);
  if (profile) checkProfileName(profile);
  if (set.length + unset.length > 0 === Boolean(rollback))
    refuse("a change needs either properties or a rollback", "Give one of the two.");
  if (rollback && profile) refuse("a rollback has no profile", "Leave it out: it undoes a change in whichever scope.");
  if (force && rollout.length > 0) refuse("a rollout cannot be forced", "Leave out one of the two.");
  if (message.length > MAX_MESSAGE) refuse("the message is too long", `Keep it to ${MAX_MESSAGE} characters.`);
  return request;
}
