import { type InstanceAnswer, instanceKey, type Rejection } from "../fleet/answer.js";
import { isSameRejection, type Verdict } from "./judge.js";
import { meaningOf } from "./key-edit.js";
import type { Rollout } from "./rollout.js";
import { parseStep } from "./rollout-steps.js";

export type Troubles = Rollout["troubled"];

/** From a dry run that asked for health too. */
export function troublesOf(instances: readonly InstanceAnswer[]): Troubles {
  return instances.flatMap((instance) => {
    const { rejection, down = [] } = instance;
    const silent = instance.answersQuestions ? !instance.plan || !instance.down : instance.state === "pending";
    return rejection || silent || down.length > 0 ? { instance: instanceKey(instance), rejection, down, silent } : [];
  });
}

/**
 * The canaries of a step: those before, and as many more as it takes, in the order given. Only instances that read the
 * change count, and those that were in trouble already come last, since they would prove nothing.
 */
export function chooseCanaries(
  { edits, steps, step, canaries, troubled }: Pick<Rollout, "edits" | "steps" | "step" | "canaries" | "troubled">,
  instances: readonly InstanceAnswer[],
): Pick<Rollout, "canaries" | "total"> {
  const scopes = [...new Set(edits.map(({ key }) => meaningOf(key)?.profile))];
  const readers = instances.filter(({ profiles }) => scopes.some((scope) => !scope || profiles.includes(scope)));
  const wanted = parseStep(steps[step - 1] ?? "100%");
  const chosen = new Set(canaries);
  if ("label" in wanted) {
    for (const instance of readers)
      if (instance.labels[wanted.label] === wanted.value) chosen.add(instanceKey(instance));
  } else {
    // In whole numbers: 1.1 % of 1,000 is a hair above 11 in floating point.
    const count = Math.ceil((Math.round(wanted.percent * 1000) * readers.length) / 100_000);
    const inTrouble = new Set(troubled.map(({ instance }) => instance));
    const keys = readers.map(instanceKey).sort((a, b) => Number(inTrouble.has(a)) - Number(inTrouble.has(b)));
    for (const key of keys) if (chosen.size < count || wanted.percent === 100) chosen.add(key);
  }
  return { canaries: [...chosen], total: Math.max(readers.length, chosen.size) };
}

export interface CanaryReview {
  /** They rejected the change, turned unhealthy or were restarted. */
  readonly faults: Verdict[];
  /** They have yet to apply it or to give their health, which is a fault once their time is up. */
  readonly silent: Verdict[];
  /** No daemon has them, which is a fault if it lasts. */
  readonly gone: Verdict[];
}

/** `starts` has, by instance key, the start id that each canary had when it was first seen with the change. */
export function reviewCanaries(
  { canaries, troubled }: Pick<Rollout, "canaries" | "troubled">,
  instances: readonly InstanceAnswer[],
  starts: ReadonlyMap<string, string>,
): CanaryReview {
  const present = new Map(instances.map((instance) => [instanceKey(instance), instance]));
  const troubles = new Map(troubled.map((trouble) => [trouble.instance, trouble]));
  const review: CanaryReview = { faults: [], silent: [], gone: [] };
  for (const key of canaries) {
    const [instance, before] = [present.get(key), troubles.get(key)];
    const slash = key.indexOf("/");
    const who = { id: key.slice(slash + 1), app: key.slice(0, slash), profiles: instance?.profiles ?? [] };
    const fault = (rejection: Rejection): Verdict => ({ ...who, state: "rejected", rejection, isFault: true });
    const down = instance?.down?.find((bean) => !before?.down.includes(bean));
    if (
      instance?.state === "rejected" &&
      instance.rejection &&
      !isSameRejection(instance.rejection, before?.rejection)
    ) {
      review.faults.push(fault(instance.rejection));
    } else if (down !== undefined) {
      review.faults.push(fault({ code: "UNHEALTHY", bean: down, reason: `the health check of ${down} turned down` }));
    } else if (instance && instance.startId !== (starts.get(key) ?? instance.startId)) {
      review.faults.push(fault({ code: "GONE", bean: "", reason: "it stopped, and was started again" }));
    } else if (before?.silent) {
      continue;
    } else if (!instance) {
      review.gone.push(fault({ code: "GONE", bean: "", reason: "it disconnected, and did not come back" }));
    } else if (instance.state === "pending" || (instance.answersQuestions && !instance.down)) {
      review.silent.push(fault({ code: "SILENT", bean: "", reason: "it stopped answering once it had the change" }));
    }
  }
  return review;
}
