import type { ConfwireError } from "../../sdk/confwire-error.js";
import { type Answer, type InstanceAnswer, instanceKey, ungroupAnswers } from "./answer.js";
import type { Found } from "./records.js";

export type FleetInstance = InstanceAnswer & { readonly daemon: string };

/** What an inquiry knows so far. */
export interface Picture {
  /** By application, then id. Those of a daemon that has not answered are pending. */
  readonly instances: readonly FleetInstance[];
  /** The store has said which daemons have instances. */
  readonly listed: boolean;
  /** The names of those that have not answered. */
  readonly silentDaemons: readonly string[];
  /** Every daemon has answered, and no instance owes a reply. */
  readonly complete: boolean;
  /** Why other daemons cannot be asked or heard. */
  readonly failure: ConfwireError | undefined;
  readonly warnings: readonly string[];
  readonly report: string | undefined;
}

export interface Heard extends Pick<Picture, "listed" | "failure"> {
  readonly own: Answer | undefined;
  /** Other daemons', under keys that end in the daemon's id. */
  readonly rosters: readonly Found<Answer>[];
  readonly answers: readonly Found<Answer>[];
}

const { compare } = new Intl.Collator("en", { numeric: true });

export function pictureOf({ listed, failure, own, rosters, answers }: Heard): Picture {
  const daemonOf = ({ key }: Found<Answer>): string => key.slice(key.lastIndexOf("/") + 1);
  const instancesIn = ({ daemon, groups }: Answer): FleetInstance[] =>
    ungroupAnswers(groups).map((instance) => ({ ...instance, daemon }));
  const given = [...(own ? [own] : []), ...answers.map(({ record }) => record)];
  const answered = new Set(answers.map(daemonOf));
  const heard = given.flatMap(instancesIn);
  // A daemon that was killed leaves its roster until its lease runs out, and its instances may have moved meanwhile.
  const heardKeys = new Set(heard.map(instanceKey));
  const unheard = rosters
    .filter((roster) => !answered.has(daemonOf(roster)))
    .flatMap(({ record }) => instancesIn(record))
    .filter((instance) => !heardKeys.has(instanceKey(instance)));
  const silent = new Map(unheard.map((instance) => [instanceKey(instance), instance]));
  return {
    instances: [...heard, ...silent.values()].sort((a, b) => compare(a.app, b.app) || compare(a.id, b.id)),
    listed,
    silentDaemons: [...new Set(unheard.map(({ daemon }) => daemon))],
    complete: listed && silent.size === 0 && given.every(({ complete }) => complete),
    failure,
    warnings: [...new Set(given.flatMap(({ warnings }) => warnings))],
    report: given.find(({ report }) => report !== undefined)?.report,
  };
}
