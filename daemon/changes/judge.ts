import type { confwire } from "../../proto/method.js";
import { keyOf } from "../../sdk/properties/names.js";
import { type InstanceAnswer, instanceKey, type Rejection } from "../fleet/answer.js";

/** By instance key: what each said in the dry run. */
export type Baseline = ReadonlyMap<string, Pick<InstanceAnswer, "rejection" | "plan">>;

/** One instance's part in a change. */
export interface Verdict {
  readonly id: string;
  readonly app: string;
  readonly profiles: string[];
  /** As `AnswerGroup.state`. */
  readonly state: string;
  readonly plan?: InstanceAnswer["plan"];
  readonly rejection?: Rejection | undefined;
  /** The rejection is of this change's making. */
  readonly isFault: boolean;
}

/** A reason has a line for each fault, and then one for the remedy. So a change that mends some adds nothing new. */
export function isSameRejection(now: Rejection, before: Rejection | undefined): boolean {
  if (!before) return false;
  const [lines, known] = [now.reason.split("\n"), new Set(before.reason.split("\n"))];
  if (lines.length === 1) return now.bean === before.bean && known.has(now.reason);
  return lines.slice(0, -1).every((line) => known.has(line));
}

export function baselineOf(instances: readonly InstanceAnswer[]): Baseline {
  return new Map(instances.map((instance) => [instanceKey(instance), instance]));
}

export function judgePlans(instances: readonly InstanceAnswer[]): Verdict[] {
  return instances.map(({ id, app, profiles, plan, answersQuestions, rejection: before }) => {
    const rejection = plan?.rejection;
    const state = rejection ? "rejected" : plan ? "planned" : answersQuestions ? "pending" : "unasked";
    return { id, app, profiles, state, plan, rejection, isFault: !!rejection && !isSameRejection(rejection, before) };
  });
}

export function judgeAnswers(instances: readonly InstanceAnswer[], baseline: Baseline): Verdict[] {
  return instances.map((instance) => {
    const { id, app, profiles, state } = instance;
    const { plan, rejection: before } = baseline.get(instanceKey(instance)) ?? {};
    const rejection = state === "rejected" ? instance.rejection : undefined;
    const isFault = !!rejection && !isSameRejection(rejection, before);
    return { id, app, profiles, state, plan: rejection ? undefined : plan, rejection, isFault };
  });
}

/** After a revert: the faults that caused it, and how the other instances are doing. */
export function withFaults(verdicts: readonly Verdict[], faults: readonly Verdict[]): Verdict[] {
  const atFault = new Set(faults.map(instanceKey));
  const others = verdicts.filter((verdict) => !atFault.has(instanceKey(verdict)));
  return [...faults, ...others.map((verdict) => ({ ...verdict, plan: undefined }))];
}

/** Equal answers together; faults first, and then the largest groups. */
export function groupVerdicts(verdicts: readonly Verdict[]): confwire.v1.IAnswerGroup[] {
  const groups = new Map<string, confwire.v1.IAnswerGroup & { instances: string[] }>();
  for (const { id, app, state, plan, rejection, isFault } of verdicts) {
    const { added = [], replaced = [], removed = [] } = plan ?? {};
    const shared = { app, state, added, replaced, removed, rejection, alreadyRejecting: !!rejection && !isFault };
    const key = JSON.stringify(shared);
    const group = groups.get(key) ?? { ...shared, instances: [] as string[] };
    group.instances.push(id);
    groups.set(key, group);
  }
  const faultIn = ({ rejection, alreadyRejecting }: confwire.v1.IAnswerGroup): number =>
    rejection && !alreadyRejecting ? 1 : 0;
  return [...groups.values()].sort((a, b) => faultIn(b) - faultIn(a) || b.instances.length - a.instances.length);
}

/** A warning for each key that none of the instances which made a plan reads. */
export function unreadWarnings(instances: readonly InstanceAnswer[]): string[] {
  // Planning stops at a fault, so an instance that rejects has not read all that it would.
  if (instances.some(({ plan }) => plan?.rejection)) return [];
  const plans = instances.flatMap(({ plan }) => plan ?? []);
  return (plans[0]?.unread ?? []).flatMap(({ key }) => {
    const reports = plans.map(({ unread }) => unread.find((other) => keyOf(other.key) === keyOf(key)));
    if (reports.includes(undefined)) return [];
    const nearest = reports.find((report) => report?.nearest)?.nearest;
    return [`no instance reads ${key}${nearest ? `. Did you mean ${nearest}?` : ""}`];
  });
}

/** For the history and the log, which more people read than the command's output: it names no value. */
export function describeFaults(faults: readonly Verdict[]): string {
  const [first] = faults;
  const who = faults.length > 1 ? `${first?.id} and ${faults.length - 1} more` : first?.id;
  const { code, bean } = first?.rejection ?? {};
  const what = { UNHEALTHY: "turned unhealthy", SILENT: "fell silent", GONE: "went away" }[String(code)];
  return `${who} ${what ?? "rejected the change"}${bean ? ` (bean ${bean})` : ""}`;
}
