import type { Instance } from "../instances/instance.js";
import type { Instances } from "../instances/instances.js";
import { SHARED_APP } from "../views/store-keys.js";
import { dictionary, fields, flag, list, number, oneOf, optional, text } from "./shape.js";

export const REJECTION = fields({ code: text, bean: text, reason: text });
export type Rejection = ReturnType<typeof REJECTION>;

const PLAN = fields({
  added: list(text),
  replaced: list(text),
  removed: list(text),
  rejection: optional(REJECTION),
  unread: list(fields({ key: text, nearest: text })),
});
export type InstancePlan = ReturnType<typeof PLAN>;

/** Instances that differ only in their ids and labels. */
const GROUP = fields({
  members: list(fields({ id: text, startId: text, labels: dictionary(text) })),
  app: text,
  /** Those in effect. */
  profiles: list(text),
  requestedProfiles: list(text),
  answersQuestions: flag,
  state: oneOf("applied", "rejected", "pending"),
  version: text,
  /** From its latest answer, which is to an older version while it is pending. */
  rejection: optional(REJECTION),
  plan: optional(PLAN),
  /** The beans whose health check is down. Absent until it has said. */
  down: optional(list(text)),
});
type Group = ReturnType<typeof GROUP>;

export type InstanceAnswer = Omit<Group, "members"> & Group["members"][number];

/** What one daemon says of its instances. A roster is an answer to no question, in which all are pending. */
export const ANSWER = fields({
  daemon: text,
  round: number,
  /** No instance owes a reply. */
  complete: flag,
  groups: list(GROUP),
  warnings: list(text),
  /** A `Report` message, in Base64. */
  report: optional(text),
});
export type Answer = ReturnType<typeof ANSWER>;

/** Unique in the fleet. */
export function instanceKey({ app, id }: { readonly app: string; readonly id: string }): string {
  return `${app}/${id}`;
}

export function instancesOf(instances: Instances, app: string): Instance[] {
  return (app === SHARED_APP ? instances.apps() : [app]).flatMap((name) => instances.of(name));
}

/** Who it is, and nothing that a change of the store would alter. */
export function rosterEntry({ id, app, hello, view }: Instance): InstanceAnswer {
  const { labels, answersQuestions, profiles: requestedProfiles } = hello;
  const profiles = [...view.profiles.effective];
  const startId = hello.startId.slice(0, 64);
  return { id, startId, labels, app, profiles, requestedProfiles, answersQuestions, state: "pending", version: "" };
}

export function groupAnswers(instances: readonly InstanceAnswer[]): Group[] {
  const groups = new Map<string, Group>();
  for (const { id, startId, labels, ...shared } of instances) {
    const key = JSON.stringify(shared);
    const group = groups.get(key) ?? { ...shared, members: [] };
    group.members.push({ id, startId, labels });
    groups.set(key, group);
  }
  return [...groups.values()];
}

export function ungroupAnswers(groups: readonly Group[]): InstanceAnswer[] {
  return groups.flatMap(({ members, ...shared }) => members.map((member) => ({ ...shared, ...member })));
}
