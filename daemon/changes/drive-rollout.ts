import { ConfwireError } from "../../sdk/confwire-error.js";
import { redact } from "../../sdk/properties/secrets.js";
import { instanceKey } from "../fleet/answer.js";
import type { Inquiry } from "../fleet/inquiry.js";
import type { Member } from "../fleet/member.js";
import type { Picture } from "../fleet/picture.js";
import { ROLLOUT_OWNERS } from "../fleet/record-keys.js";
import { commitRecord, deletionsOf, type Found, keysOfRecord, packRecord } from "../fleet/records.js";
import { waitFor, waitUntil } from "../fleet/wait-for.js";
import { CONFIG_PREFIX } from "../store/store-content.js";
import { chooseCanaries, reviewCanaries } from "./canaries.js";
import { commitChange } from "./commit-change.js";
import { movedKeys } from "./draft.js";
import { type Ending, endingOf, revertRollout } from "./end-rollout.js";
import type { History } from "./history.js";
import { describeFaults, type Verdict } from "./judge.js";
import type { Rollout } from "./rollout.js";
import { secretsOf } from "./shown-edit.js";

/** In milliseconds: how long a canary may be away, as while its daemon restarts. */
const RECONNECT_GRACE = 10_000;
/** In milliseconds: how often the clock and the change's keys are looked at while no answer comes. */
const TICK = 250;

export interface Driving {
  readonly member: Member;
  readonly history: History;
  readonly inquiry: Inquiry;
  /** As for `reviewCanaries`. It is filled in as they are seen. */
  readonly starts: Map<string, string>;
  readonly onPicture: (picture: Picture) => void;
  /** Aborted when the rollout has ended or has another owner. */
  readonly signal: AbortSignal;
}

/** Takes a rollout from its current step to its end. If this throws, it is safe to begin again from the record. */
export async function driveRollout(driving: Driving, start: Found<Rollout>): Promise<void> {
  const { member, history, inquiry } = driving;
  let found = start;
  let ending: Ending | undefined;
  while (!ending) {
    ending = await watch(driving, found.record, "answers");
    if (!ending && found.record.bake > 0) {
      found = await advance(driving, found, { bakingUntil: Date.now() + found.record.bake });
      ending = (await watch(driving, found.record, "bake")) ?? (await watch(driving, found.record, "answers"));
    }
    if (ending) break;
    if (found.record.step >= found.record.steps.length) ending = { state: "applied" };
    else {
      const step = found.record.step + 1;
      const chosen = chooseCanaries({ ...found.record, step }, inquiry.picture.instances);
      found = await advance(driving, found, { ...chosen, step, bakingUntil: undefined });
    }
  }
  const { id, app, author, message } = found.record;
  if (ending.state === "applied") {
    const note = { id, kind: "rollout", author, message };
    try {
      await commitChange(member, history, found.record, note, endingOf(member, found, ending));
      return member.logger.info({ app, change: id }, "rollout applied");
    } catch (error) {
      if (!(error instanceof ConfwireError) || error.code !== "LIMIT_EXCEEDED") throw error;
      ending = { state: "reverted", reason: error.description };
    }
  }
  await revertRollout(member, history, found, ending);
}

/**
 * Gives why the rollout must be reverted, if it must. For `answers` it asks afresh, and waits until every canary has the
 * change and is healthy. For `bake` it goes on listening to the last question.
 */
async function watch(driving: Driving, rollout: Rollout, until: "answers" | "bake"): Promise<Ending | undefined> {
  const { member, inquiry, starts, onPicture, signal } = driving;
  if (until === "answers") inquiry.ask({ after: member.lastEdit, health: "canaries" });
  const deadline = performance.now() + (until === "bake" ? rollout.bake : rollout.timeout);
  const canaries = new Set(rollout.canaries);
  let goneSince = new Map<string, number>();
  for (
    let shown: Picture | undefined;
    ;
    await waitFor(inquiry.onChange, Math.min(TICK, rollout.bake || TICK), signal)
  ) {
    const { picture } = inquiry;
    // No canary is to blame for what this daemon cannot hear.
    if (picture.failure) throw picture.failure;
    if (member.content.problem) throw new ConfwireError("UNAVAILABLE", member.content.problem.message);
    if (!picture.listed) continue;
    if (picture !== shown) onPicture(picture);
    shown = picture;
    const [moved] = movedKeys(member, rollout);
    if (moved) return { state: "reverted", reason: `${moved.slice(CONFIG_PREFIX.length)} was edited meanwhile.` };
    const now = performance.now();
    const { faults, silent, gone } = reviewCanaries(rollout, picture.instances, starts);
    for (const instance of picture.instances)
      if (canaries.has(instanceKey(instance))) starts.set(instanceKey(instance), instance.startId);
    goneSince = new Map(gone.map(instanceKey).map((key) => [key, goneSince.get(key) ?? now]));
    const isLost = [...goneSince.values()].some((since) => now - since > Math.min(RECONNECT_GRACE, rollout.timeout));
    if (faults.length > 0 || isLost) return blame(rollout, [...faults, ...(isLost ? gone : [])]);
    if (until === "bake") {
      if (now >= deadline && gone.length === 0) return undefined;
    } else if (now >= deadline && silent.length > 0) return blame(rollout, silent);
    else if (silent.length + gone.length === 0) return undefined;
  }
}

function blame({ edits }: Rollout, faults: readonly Verdict[]): Ending {
  const secrets = secretsOf(edits);
  const masked = faults.map(({ rejection, ...fault }) => ({
    ...fault,
    rejection: rejection && { ...rejection, reason: redact(rejection.reason, secrets) },
  }));
  return { state: "reverted", reason: `${describeFaults(faults)}.`, faults: masked };
}

/** Resolves once this daemon's own canaries follow the new record. */
async function advance(
  { member: { store, board }, signal }: Driving,
  { key, revision: before, record: old }: Found<Rollout>,
  changes: Partial<Rollout>,
): Promise<Found<Rollout>> {
  const record = { ...old, ...changes };
  const owner = ROLLOUT_OWNERS + record.app;
  const revision = await commitRecord(store, packRecord(key, record), {
    expect: [
      { key, revision: before },
      { key: owner, revision: board.revisionOf(owner) },
    ],
    edits: deletionsOf(keysOfRecord(board.entries.keys(), key).filter((part) => part !== key)),
  });
  if (revision === undefined) throw new ConfwireError("CONFLICT", "the rollout has moved on");
  await waitUntil(() => board.revision >= revision, board.onChange, Infinity, signal);
  return { key, revision, record };
}
