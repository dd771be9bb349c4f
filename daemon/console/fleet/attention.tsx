import type { VNode } from "preact";
import { someOf } from "../../some-of.js";
import type { Problem, Status } from "../api/messages.js";
import { groupBy } from "../parts/group-by.js";
import { Notice } from "../parts/notices.js";
import { Paged } from "../parts/paged.js";
import { Time } from "../parts/time.js";
import { RejectionNotice } from "./rejection-notice.js";
import { RolloutNotice } from "./rollout-notice.js";

/** What is wrong or under way, worst first, each with the way back. */
export function Attention({ status }: { readonly status: Status }): VNode | null {
  const { instances, problems, rollouts, lastEdit } = status;
  const rejected = instances.filter(({ state }) => state === "rejected");
  const notices = [
    ...Array.from(
      groupBy(rejected, ({ app }) => app),
      ([app, group]) => <RejectionNotice key={`rejected ${app}`} app={app} rejected={group} lastEdit={lastEdit} />,
    ),
    ...rollouts.map((rollout) => <RolloutNotice key={rollout.id} rollout={rollout} />),
    // A broken store key, or a file that every sidecar has, is reported by each daemon.
    ...Array.from(
      groupBy(problems, ({ source, message }) => `${source}\n${message}`),
      ([key, group]) => {
        const [{ source, message, since }] = group;
        return (
          <Notice key={key} tone="warn" title={TITLES[source] ?? `${nameOfSource(group[0])} is broken`}>
            <p class="reason">{message}</p>
            <p class="muted">
              On {someOf(group.map(({ daemon }) => daemon))}
              {since && (
                <>
                  , first seen <Time at={since} />
                </>
              )}
              . {source !== "daemon" && "Its last good content, if it had any, is still served."}
            </p>
          </Notice>
        );
      },
    ),
  ];
  if (notices.length === 0) return null;
  return (
    <Paged items={notices} size={8}>
      {(page) => page}
    </Paged>
  );
}

export function nameOfSource({ source }: Problem): string {
  return source.split("/").findLast(Boolean) ?? source;
}

const TITLES: Record<string, string> = { store: "The store is stale", daemon: "A daemon cannot take part" };
