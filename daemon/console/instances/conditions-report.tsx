import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { someOf } from "../../some-of.js";
import type { Conditions } from "../api/messages.js";
import { Empty, State } from "../parts/notices.js";
import { Paged } from "../parts/paged.js";
import { matching, Search, searchable } from "../parts/search.js";

interface ReportProps {
  readonly conditions: Conditions;
  /** What to search for at first. */
  readonly wanted: string | undefined;
}

export function ConditionsReport({ conditions, wanted = "" }: ReportProps): VNode {
  const { entries, exclusions, unconditional } = conditions;
  const [search, setSearch] = useState(wanted);
  const shown = matching(entries, search, ({ name, matched, notMatched }) =>
    searchable(name, ...[...matched, ...notMatched].flatMap(({ condition, message }) => [condition, message])),
  ).toSorted((a, b) => Math.sign(b.notMatched.length) - Math.sign(a.notMatched.length));
  return (
    <>
      <div class="heading">
        <h2>Conditions</h2>
        {entries.length > 0 && <Search label="Search conditions" text={search} onSearch={setSearch} />}
      </div>
      {shown.length === 0 ? (
        <Empty title={entries.length > 0 ? "No condition matches the search" : "No bean has a condition"}>
          <p>{entries.length > 0 ? "Try fewer words." : "When one has, its verdict is shown here."}</p>
        </Empty>
      ) : (
        <Paged key={search} items={shown}>
          {(page) => (
            <table class="card conditions">
              <thead>
                <tr>
                  <th>Bean or configuration</th>
                  <th>Verdict</th>
                  <th>Why</th>
                </tr>
              </thead>
              <tbody>
                {page.map(({ name, matched, notMatched }) => (
                  <tr key={name}>
                    <th scope="row">
                      <code>{name}</code>
                    </th>
                    <td>
                      {notMatched.length > 0 ? (
                        <span class="state off">left out</span>
                      ) : (
                        <State state="applied">active</State>
                      )}
                    </td>
                    <td>
                      {[...notMatched, ...matched].map(({ condition, message }, index) => (
                        <p key={index} class={index < notMatched.length ? "verdict failed" : "verdict"}>
                          <span role="img" aria-label={index < notMatched.length ? "did not match" : "matched"} />
                          {message} <code class="muted">{condition}</code>
                        </p>
                      ))}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          )}
        </Paged>
      )}
      {exclusions.length > 0 && <p class="note">Excluded: {someOf(exclusions, 100)}.</p>}
      {unconditional.length > 0 && <p class="note">Active with no condition: {someOf(unconditional, 100)}.</p>}
    </>
  );
}
