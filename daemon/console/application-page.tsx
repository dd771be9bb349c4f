import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { someOf } from "../some-of.js";
import type { Status } from "./api/messages.js";
import { History } from "./changes/history.js";
import { Attention, nameOfSource } from "./fleet/attention.js";
import { StateCounts } from "./fleet/state-counts.js";
import { InstanceList } from "./instances/instance-list.js";
import { InstancePage } from "./instances/instance-page.js";
import { Notice } from "./parts/notices.js";
import { linkTo, type Place } from "./place.js";
import { PropertiesPage } from "./properties/properties-page.js";

const TABS = [
  [undefined, "Properties"],
  ["instances", "Instances"],
  ["history", "History"],
] as const;

interface ApplicationProps {
  readonly app: string;
  readonly here: Place;
  readonly status: Status;
}

export function ApplicationPage({ app, here, status }: ApplicationProps): VNode {
  const instances = useMemo(() => status.instances.filter((each) => each.app === app), [status, app]);
  const profiles = status.applications.find(({ name }) => name === app)?.profiles ?? [];
  const rollouts = status.rollouts.filter((each) => each.app === app || each.app === "application");
  const sources = [...new Set(status.problems.map(nameOfSource))];
  const tab = TABS.find(([name]) => name === here.tab)?.[0];
  return (
    <>
      <div class="heading">
        <h1>
          <a href={linkTo({})}>Applications</a>
          <span class="muted"> / </span>
          {app}
        </h1>
        <StateCounts instances={instances} />
      </div>
      <Attention status={{ ...status, instances, rollouts, problems: [] }} />
      {sources.length > 0 && (
        <Notice
          tone="warn"
          title={
            <>
              Broken or stale: {someOf(sources)}. <a href={linkTo({})}>See why</a>
            </>
          }
        />
      )}
      <nav class="tabs" aria-label={app}>
        {TABS.map(([name, label]) => (
          <a
            key={label}
            href={linkTo({ app, tab: name, profiles: here.profiles })}
            aria-current={name === tab && "page"}
          >
            {label}
          </a>
        ))}
      </nav>
      {tab === undefined && <PropertiesPage app={app} here={here} instances={instances} knownProfiles={profiles} />}
      {tab === "history" && <History app={app} freshness={`${status.lastEdit} ${rollouts.length}`} />}
      {tab === "instances" &&
        (here.instance === undefined ? (
          <InstanceList app={app} instances={instances} />
        ) : (
          <InstancePage app={app} here={here} instance={instances.find(({ id }) => id === here.instance)} />
        ))}
    </>
  );
}
