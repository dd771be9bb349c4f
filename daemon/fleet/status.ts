import type { confwire } from "../../proto/method.js";
import type { Caller } from "../access/caller.js";
import { meaningOf } from "../changes/key-edit.js";
import { mayRead } from "../changes/rights.js";
import { runningRollouts, shownRollout } from "../changes/rollout.js";
import type { Problem } from "../problem.js";
import { CONFIG_PREFIX } from "../store/store-content.js";
import { SHARED_APP, scopeOf } from "../views/store-keys.js";
import type { Member } from "./member.js";
import type { FleetInstance, Picture } from "./picture.js";

type DaemonProblem = Omit<Problem, "since"> & { readonly daemon: string; readonly since?: number };

export interface StatusFacts {
  /** `application` for all of them. */
  readonly app: string;
  readonly picture: Picture;
  /** This daemon first. */
  readonly daemons: readonly { readonly name: string; readonly problems: readonly Problem[] }[];
  /** Those that have a file on this daemon. */
  readonly applications: readonly string[];
}

/** The fleet as one caller may see it. */
export function statusOf(member: Member, facts: StatusFacts, caller: Caller): confwire.v1.IStatusResponse {
  const { app, picture } = facts;
  const isWanted = (name: string): boolean => app === SHARED_APP || name === app;
  const instances = picture.instances.filter((instance) => caller.may("view", instance.app, instance.profiles));
  const serving = new Set([member.name, ...instances.map(({ daemon }) => daemon)]);
  const scopes = member.sources.isReady ? member.sources.views().store.scopes() : [];
  return {
    instances: instances.map(({ id, app, state, version, rejection, daemon, profiles, requestedProfiles, labels }) => ({
      id,
      app,
      state,
      version,
      daemon,
      profiles,
      requestedProfiles,
      labels,
      rejection: state === "rejected" ? rejection : undefined,
    })),
    problems: shownProblems(problemsOf(member, facts), caller, serving, member.store.prefix).map(
      ({ since, ...problem }) => ({ ...problem, since: new Date(since ?? NaN).toJSON() ?? "" }),
    ),
    applications: applicationsOf(facts.applications, scopes, instances, caller).filter(({ name }) => isWanted(name)),
    rollouts: runningRollouts(member.board)
      .filter(({ record }) => isWanted(record.app) || record.app === SHARED_APP)
      .filter(({ record }) =>
        record.seen.every(({ key }) => mayRead(caller, "view", record.app, meaningOf(key)?.profile)),
      )
      .map(({ record }) => shownRollout(record)),
    lastEdit: String(member.lastEdit),
  };
}

function problemsOf({ name, readOnly, content }: Member, { picture, daemons }: StatusFacts): DaemonProblem[] {
  const known = daemons.flatMap(({ name: daemon, problems }) => problems.map((problem) => ({ ...problem, daemon })));
  if (picture.failure || !picture.listed) {
    if (readOnly || content.problem) return known;
    const why = picture.failure?.message ?? "The store does not answer.";
    return [...known, { daemon: name, source: "store", message: `Other daemons cannot be asked. ${why}` }];
  }
  const message = "It does not answer, so its instances show as pending. If it is dead, it drops out with its lease.";
  return [...known, ...picture.silentDaemons.map((daemon) => ({ daemon, source: "daemon", message }))];
}

/**
 * A message may quote from its source, so it is for those who may view that. Whose an imported file or a certificate is
 * cannot be told, so of the `daemons` that serve the caller, it still learns that something is wrong.
 */
function shownProblems(
  problems: readonly DaemonProblem[],
  caller: Caller,
  daemons: ReadonlySet<string>,
  storePrefix: string,
): DaemonProblem[] {
  const stored = storePrefix + CONFIG_PREFIX;
  const withheld = new Map<string, DaemonProblem>();
  const shown = problems.filter(({ source, daemon, since }) => {
    if (source === "store" || source === "daemon" || caller.may("view", "*")) return true;
    if (source.startsWith(stored)) {
      const [app = "", profile] = source
        .slice(stored.length)
        .replace(/\/.*|\.\w+$/s, "")
        .split(",");
      return app === SHARED_APP || mayRead(caller, "view", app, profile);
    }
    if (caller.mayViewFile(source)) return true;
    if (daemons.has(daemon)) withheld.set(daemon, { daemon, source: "files", message: WITHHELD, since });
    return false;
  });
  return [...shown, ...withheld.values()];
}

const WITHHELD =
  "A file that may be another application's, or the daemon's own, is broken. The daemon's log names it and says why.";

/** `scopes` are as in `orders` and `orders,prod`. */
function applicationsOf(
  files: readonly string[],
  scopes: readonly string[],
  instances: readonly FleetInstance[],
  caller: Caller,
): { name: string; profiles: string[] }[] {
  const found = new Map<string, Set<string>>();
  const add = (app: string, profiles: readonly string[]): void =>
    void found.set(app, new Set([...(found.get(app) ?? []), ...profiles]));
  const certain = new Set([...scopes.map((scope) => scope.split(",")[0]), ...instances.map(({ app }) => app)]);
  // Unless something else names an application orders-prod, a file of that name is taken for a profile of orders.
  const scopeOfFile = (name: string): string => {
    const app = certain.has(name) ? undefined : [...certain].find((other) => name.startsWith(`${other}-`));
    return app ? scopeOf(app, name.slice(app.length + 1)) : name;
  };
  for (const scope of [...files.map(scopeOfFile), ...scopes]) {
    const [app = "", ...profile] = scope.split(",");
    if (caller.may("view", app, profile)) add(app, profile);
  }
  for (const { app, profiles } of instances) add(app, profiles);
  return Array.from(found, ([name, profiles]) => ({
    name,
    profiles: [...profiles].filter((profile) => profile !== "default").sort(),
  })).sort((a, b) => (a.name < b.name ? -1 : 1));
}
