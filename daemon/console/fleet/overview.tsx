import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Instance, Status } from "../api/messages.js";
import { groupBy } from "../parts/group-by.js";
import { Empty, type Tone } from "../parts/notices.js";
import { Paged } from "../parts/paged.js";
import { matching, Search, searchable } from "../parts/search.js";
import { count } from "../parts/wording.js";
import { linkTo } from "../place.js";
import { Attention } from "./attention.js";
import { rankOf, StateCounts } from "./state-counts.js";

export function Overview({ status }: { readonly status: Status }): VNode {
  const [search, setSearch] = useState("");
  const byApp = groupBy(status.instances, ({ app }) => app);
  const worst = (name: string): number =>
    (byApp.get(name) ?? ([] as Instance[])).reduce((rank, each) => Math.min(rank, rankOf(each)), 3);
  const applications = matching(status.applications, search, ({ name }) => searchable(name)).toSorted(
    (a, b) => worst(a.name) - worst(b.name),
  );
  const [tone, headline] = headlineOf(status);
  const typed = search.trim();
  return (
    <>
      <h1 class={`headline ${tone}`} aria-live="polite">
        {headline}
      </h1>
      <Attention status={status} />
      <div class="heading">
        <h2>Applications</h2>
        <Search label="Find an application" text={search} onSearch={setSearch} />
      </div>
      {applications.length > 0 ? (
        <Paged key={search} items={applications}>
          {(page) => (
            <table class="card applications">
              <thead>
                <tr>
                  <th>Application</th>
                  <th>Instances</th>
                  <th>Profiles</th>
                  <td />
                </tr>
              </thead>
              <tbody>
                {page.map(({ name: app, profiles }) => (
                  <tr key={app}>
                    <th scope="row">
                      <a href={linkTo({ app })}>{app}</a>
                    </th>
                    <td>
                      {app === "application" && !byApp.has(app) ? (
                        <span class="muted">shared by every application</span>
                      ) : (
                        <StateCounts instances={byApp.get(app) ?? []} />
                      )}
                    </td>
                    <td class="muted">{profiles.join(", ")}</td>
                    <td class="actions">
                      <a href={linkTo({ app, tab: "instances" })}>Instances</a>
                      <a href={linkTo({ app, tab: "history" })}>History</a>
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          )}
        </Paged>
      ) : typed ? (
        <Empty title="No application has such a name">
          <p>
            <a href={linkTo({ app: typed })}>Open {typed}</a> to give it its first property.
          </p>
        </Empty>
      ) : (
        <Empty title="No applications yet">
          <p>
            Start a service that calls <code>createApp</code>, put a file such as <code>orders.yml</code> in a{" "}
            <code>--config</code> directory, or type a name above to give it its first property.
          </p>
        </Empty>
      )}
    </>
  );
}

function headlineOf({ instances, problems, rollouts }: Status): [Tone, string] {
  const having = (state: string): number => instances.filter((each) => each.state === state).length;
  const [rejected, pending] = [having("rejected"), having("pending")];
  const sources = new Set(problems.map(({ source }) => source)).size;
  const wrong = [
    rejected > 0 && `${count(rejected, "instance")} rejected ${rejected === 1 ? "its" : "their"} configuration`,
    sources > 0 && `${count(sources, "source is", "sources are")} broken or stale`,
  ].filter(Boolean);
  if (wrong.length > 0) return [rejected > 0 ? "bad" : "warn", wrong.join(", and ")];
  if (pending > 0) return ["warn", `${count(pending, "instance has", "instances have")} not answered yet`];
  if (rollouts.length > 0) return ["info", `${count(rollouts.length, "rollout is", "rollouts are")} running`];
  if (instances.length === 0) return ["info", "No instance is connected"];
  return [
    "good",
    instances.length === 1
      ? "The one instance is up to date"
      : `All ${count(instances.length, "instance")} are up to date`,
  ];
}
