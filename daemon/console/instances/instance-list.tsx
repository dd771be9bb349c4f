import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Instance } from "../api/messages.js";
import { rankOf } from "../fleet/state-counts.js";
import { Empty, Reason, State } from "../parts/notices.js";
import { Paged } from "../parts/paged.js";
import { matching, Search, searchable } from "../parts/search.js";
import { linkTo } from "../place.js";

export function labelsOf({ labels }: Instance): string[] {
  return Object.entries(labels).map((label) => label.join("="));
}

export function InstanceList({
  app,
  instances,
}: {
  readonly app: string;
  readonly instances: readonly Instance[];
}): VNode {
  const [search, setSearch] = useState("");
  if (instances.length === 0) {
    return (
      <Empty title={`No instance of ${app} is connected`}>
        <p>
          Start one with <code>createApp({`{ name: "${app}" }`})</code>, and give it this daemon's gRPC address in{" "}
          <code>CONFWIRE_ADDRESS</code>. It appears here at once.
        </p>
      </Empty>
    );
  }
  const shown = matching(instances, search, (each) =>
    searchable(each.id, each.state, each.daemon, ...each.profiles, ...labelsOf(each)),
  ).toSorted((a, b) => rankOf(a) - rankOf(b));
  return (
    <>
      <div class="toolbar">
        <Search label="Search ids, states and labels" text={search} onSearch={setSearch} />
      </div>
      {shown.length === 0 ? (
        <Empty title="No instance matches">
          <p>Try fewer words.</p>
        </Empty>
      ) : (
        <Paged key={search} items={shown}>
          {(page) => (
            <table class="card instances">
              <thead>
                <tr>
                  <th>Instance</th>
                  <th>State</th>
                  <th>Profiles and labels</th>
                  <th>Version</th>
                  <th>Daemon</th>
                </tr>
              </thead>
              <tbody>
                {page.map((instance) => (
                  <tr key={`${instance.id} ${instance.daemon}`}>
                    <th scope="row">
                      <a href={linkTo({ app, tab: "instances", instance: instance.id })}>{instance.id}</a>
                    </th>
                    <td>
                      <State state={instance.state} />
                      {instance.state === "rejected" && <Reason rejection={instance.rejection} />}
                    </td>
                    <td>{[...instance.profiles, ...labelsOf(instance)].join(", ")}</td>
                    <td class="muted">
                      <code>{instance.version}</code>
                    </td>
                    <td class="muted">{instance.daemon}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          )}
        </Paged>
      )}
    </>
  );
}
