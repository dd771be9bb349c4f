import { ConfwireError } from "../../sdk/confwire-error.js";
import { instanceKey } from "../fleet/answer.js";
import type { Picture } from "../fleet/picture.js";
import { waitUntil } from "../fleet/wait-for.js";
import { MAX_OPERATIONS } from "../store/check-transaction.js";
import { chooseCanaries, troublesOf } from "./canaries.js";
import { conflict, onBatch } from "./commit-change.js";
import { type Draft, movedKeys, requireAtMost } from "./draft.js";
import { baselineOf, judgeAnswers, withFaults } from "./judge.js";
import { type Rollout, runningRollouts, shownRollout } from "./rollout.js";
import { parseStep } from "./rollout-steps.js";
import type { Rollouts } from "./rollouts.js";
import { type ChangeRun, settledInstances } from "./run-change.js";

/** The rest of a rollout's last transaction is for its records. */
const MAX_KEYS = MAX_OPERATIONS - 8;

/** Throws if the rollout could not reach its end, or has a label that no instance has. */
export function checkRollout(draft: Draft, steps: string[], { instances }: Picture): void {
  requireAtMost(MAX_KEYS, draft, "a rollout");
  for (const [index, step] of steps.entries()) {
    if ("percent" in parseStep(step)) continue;
    if (chooseCanaries({ ...draft, steps, step: index + 1, canaries: [], troubled: [] }, instances).canaries[0])
      continue;
    const action = "`confwire status --json` shows each instance's labels.";
    throw new ConfwireError("INVALID_ARGUMENT", `no instance that reads the change has the label ${step}`, { action });
  }
}

/** Puts a rollout on the board and reports on it to its end. Driving it is up to its owner, with or without a caller. */
export async function runRollout(
  run: ChangeRun,
  rollouts: Rollouts,
  planned: Picture,
  { steps, bake }: Pick<Rollout, "steps" | "bake">,
): Promise<void> {
  const { member, inquiry, report, draft, note, timeout, signal } = run;
  const { id, author, message } = note;
  const first = { ...draft, steps, step: 1, canaries: [], troubled: troublesOf(planned.instances) };
  const moved = movedKeys(member, draft);
  if (moved.length > 0) throw conflict(moved);
  signal.throwIfAborted();
  const chosen = chooseCanaries(first, planned.instances);
  let rollout: Rollout = { ...first, ...chosen, id, author, message, bake, timeout, started: Date.now() };
  await rollouts.begin(rollout);
  member.logger.info({ app: draft.app, change: id, author, steps }, "rollout started");
  inquiry.withdraw();

  const baseline = baselineOf(planned.instances);
  let heard: Picture["instances"] = [];
  const show = (instances: Picture["instances"]): void => {
    heard = instances;
    const canaries = new Set(rollout.canaries);
    const verdicts = judgeAnswers(instances, baseline);
    report.update({ verdicts: verdicts.filter((verdict) => canaries.has(instanceKey(verdict))) });
  };
  /** Every step asks afresh, so no earlier answer counts. */
  const showNewStep = (instances: Picture["instances"]): void =>
    show(instances.map((instance) => ({ ...instance, state: "pending" })));
  report.update({ phase: "rolling-out", id, rollout: shownRollout(rollout) });
  showNewStep(planned.instances);
  if (run.noWait) return report.finish("pending");
  const unsubscribe = rollouts.pictures.add((driven, { instances }) => driven === id && show(instances));
  const hasEnded = (): boolean => {
    const running = runningRollouts(member.board).find(({ record }) => record.id === id)?.record;
    if (!running) return true;
    const before = rollout;
    rollout = running;
    if (running !== before) report.update({ rollout: shownRollout(running) });
    if (running.step !== before.step) showNewStep(heard);
    return false;
  };
  await waitUntil(hasEnded, member.board.onChange, Infinity, signal).finally(unsubscribe);

  const ended = await rollouts.ended(draft.app);
  if (ended?.id !== id) {
    const action = `\`confwire history ${draft.app}\` tells.`;
    throw new ConfwireError("OUTCOME_UNKNOWN", `rollout ${id} has ended, but the store does not say how`, { action });
  }
  const isApplied = ended.state === "applied";
  if (isApplied) await waitUntil(() => movedKeys(member, draft).length > 0, onBatch(member), timeout, signal);
  const { instances, complete } = await settledInstances(
    { ...run, deadline: performance.now() + timeout },
    member.lastEdit,
  );
  const verdicts = judgeAnswers(instances, baseline);
  if (isApplied) return report.finish(complete ? "applied" : "pending", { verdicts, rollout: shownRollout(ended) });
  const faults = ended.faults.map((fault) => ({ ...fault, state: "rejected", isFault: true }));
  report.finish("reverted", {
    verdicts: withFaults(verdicts, faults),
    reason: ended.reason,
    rollout: shownRollout(ended),
  });
}
