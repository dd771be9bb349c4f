import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { Instance } from "../api/messages.js";
import { useFolded } from "../api/use-answer.js";
import { useInspection } from "../instances/use-inspection.js";
import { Empty, FailureNotice, Waiting } from "../parts/notices.js";
import { Paged } from "../parts/paged.js";
import { Reveal } from "../parts/reveal.js";
import { matching, Search } from "../parts/search.js";
import { adjustPlace, type Place } from "../place.js";
import { DraftBar } from "./draft-bar.js";
import { addDraft, type Draft, drafts } from "./drafts.js";
import { Editor } from "./editor.js";
import { PropertyRow } from "./property-row.js";
import { foldRows, NO_ROW, type Row, readersOf } from "./property-rows.js";

interface PropertiesProps {
  readonly app: string;
  readonly here: Place;
  readonly instances: readonly Instance[];
  readonly knownProfiles: readonly string[];
}

export function PropertiesPage({ app, here, instances, knownProfiles }: PropertiesProps): VNode {
  const inUse = [...new Set(instances.map(({ requestedProfiles }) => requestedProfiles.join()))];
  // It stays as it was first seen, so that instances that come and go never switch the view under an edit.
  const [firstInUse = ""] = useState(inUse[0]);
  const chosen = here.profiles ?? firstInUse;
  const profiles = chosen.split(",").filter(Boolean);
  const scope = profiles.at(-1) ?? "";
  const [reveal, setReveal] = useState(false);
  const [search, setSearch] = useState(here.search ?? "");
  const [filter, setFilter] = useState("All");
  const [isAdding, setAdding] = useState(false);
  const own = drafts.use().get(app);

  const { value: rows, failure } = useFolded("ViewService/WatchDetails", { app, profiles, reveal }, foldRows);
  const sharing = instances.filter(({ requestedProfiles }) => requestedProfiles.join() === chosen);
  const witness = sharing.find(({ state }) => state === "applied") ?? sharing[0];
  const { value: inspection, failure: silence } = useInspection(witness);
  const readers = useMemo(() => rows && inspection && readersOf(rows, inspection), [rows, inspection]);
  const filters = useMemo(() => {
    const all = [...(rows?.values() ?? [])];
    return new Map([
      ["All", all],
      ["In the store", all.filter(({ stored }) => stored)],
      ["Unread", readers ? all.filter(({ key }) => !readers.has(key)) : []],
      ["Errors", all.filter(({ error }) => error)],
    ]);
  }, [rows, readers]);
  const fresh = [...(own?.byKey ?? [])].flatMap(([key, { name }]): Row[] =>
    rows?.has(key) ? [] : [{ ...NO_ROW, key, name }],
  );
  const shown = [...fresh, ...matching(filters.get(filter) ?? [], search, ({ text }) => text)];
  const added = (draft?: Draft): void => {
    if (draft) addDraft(app, draft, scope);
    setAdding(false);
    setTimeout(() => document.getElementById(draft ? "dry-run" : "add")?.focus());
  };

  return (
    <>
      <div class="toolbar">
        <Search label="Search names, values and origins" text={search} onSearch={setSearch} />
        <label class="row">
          Profiles
          <select value={chosen} onChange={(event) => adjustPlace({ profiles: event.currentTarget.value })}>
            {[...new Set(["", chosen, ...inUse, ...knownProfiles])].map((list) => (
              <option key={list} value={list}>
                {list || "as configured"}
              </option>
            ))}
          </select>
        </label>
        <Reveal on={reveal} onToggle={setReveal} />
        <button type="button" id="add" onClick={() => setAdding(true)}>
          Add a property
        </button>
      </div>
      {isAdding && (
        <div class="card padded">
          <Editor value="" onDone={added} />
        </div>
      )}
      {rows && rows.size > 0 && (
        <div class="heading">
          <div class="filters" role="group" aria-label="Show">
            {[...filters]
              .filter(([name, { length }]) => length > 0 || name === filter)
              .map(([name, { length }]) => (
                <button key={name} type="button" aria-pressed={name === filter} onClick={() => setFilter(name)}>
                  {name} <span class="muted">{length.toLocaleString("en")}</span>
                </button>
              ))}
          </div>
          <p class="note">
            {inspection && `Readers as told by ${inspection.instance}.`}
            {!inspection && silence && `Readers are unknown: ${silence.description}.`}
            {!witness && "Readers are unknown: no instance has these profiles."}
          </p>
        </div>
      )}
      {rows && failure?.code !== "DISCONNECTED" && <FailureNotice failure={failure} />}
      {!rows ? (
        <Waiting failure={failure} />
      ) : shown.length > 0 ? (
        <Paged key={`${filter} ${search}`} items={shown}>
          {(page) => (
            <table class="card properties">
              <thead>
                <tr>
                  <th>Name</th>
                  <th>Value</th>
                  <th>Origin</th>
                  <th>Read by</th>
                  <td />
                </tr>
              </thead>
              <tbody>
                {page.map((row) => (
                  <PropertyRow
                    key={row.key}
                    {...{ app, row, scope }}
                    draft={own?.byKey.get(row.key)}
                    readers={readers && [...(readers.get(row.key) ?? [])]}
                    instance={inspection?.instance}
                  />
                ))}
              </tbody>
            </table>
          )}
        </Paged>
      ) : rows.size > 0 ? (
        <Empty title="No property matches">
          <p>Try fewer words, other profiles, or the filter All. A service's own defaults are not listed here.</p>
        </Empty>
      ) : (
        <Empty title={`${app} has no properties yet`}>
          <p>
            Add one above, or put <code>{app}.yml</code> in one of the daemon's <code>--config</code> directories.
          </p>
        </Empty>
      )}
      {own && <DraftBar app={app} drafts={own} profiles={[...profiles, ...knownProfiles]} />}
    </>
  );
}
