import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { PastChange } from "../api/messages.js";
import { useAnswer } from "../api/use-answer.js";
import { Empty, Waiting } from "../parts/notices.js";
import { Paged } from "../parts/paged.js";
import { Reveal } from "../parts/reveal.js";
import { matching, Search, searchable } from "../parts/search.js";
import { Time } from "../parts/time.js";
import { linkTo } from "../place.js";
import { Edits } from "./edits.js";
import { proposeRollback } from "./proposal.js";
import { standingChanges } from "./standing-changes.js";

const KINDS: Record<string, string> = {
  edit: "",
  direct: "straight in etcd",
  revert: "automatic revert",
  "reverted-rollout": "reverted rollout",
};

interface HistoryProps {
  readonly app: string;
  /** Differs when there may be more to show. */
  readonly freshness: string;
}

export function History({ app, freshness }: HistoryProps): VNode {
  const [reveal, setReveal] = useState(false);
  const [search, setSearch] = useState("");
  const { value, failure } = useAnswer("ChangeService/History", { app, reveal }, freshness);
  const standing = standingChanges(value?.changes);
  const changes = matching(value?.changes ?? [], search, ({ id, author, message, edits }) =>
    searchable(id, author, message, ...edits.map(({ key }) => key)),
  );
  return (
    <>
      <div class="toolbar">
        <Search label="Search keys, authors and messages" text={search} onSearch={setSearch} />
        <Reveal on={reveal} onToggle={setReveal} />
      </div>
      {!value ? (
        <Waiting failure={failure} />
      ) : value.changes.length === 0 ? (
        <Empty title="No changes yet">
          <p>
            Edit one of <a href={linkTo({ app })}>the properties</a>, or run <code>confwire set</code>. Only the store
            has a history; files and variables have none.
          </p>
        </Empty>
      ) : changes.length === 0 ? (
        <Empty title="No change matches">
          <p>Try fewer words.</p>
        </Empty>
      ) : (
        <Paged key={search} items={changes} size={25}>
          {(page) => page.map((change) => <Change key={change.id} app={app} change={change} standing={standing} />)}
        </Paged>
      )}
    </>
  );
}

interface ChangeProps {
  readonly app: string;
  readonly change: PastChange;
  readonly standing: readonly PastChange[];
}

function Change({ app, change, standing }: ChangeProps): VNode {
  const { id, time, author, message, edits, kind } = change;
  const isNewest = change === standing[0];
  const tag = change.reverts || standing.includes(change) ? (KINDS[kind] ?? kind) : "reverted";
  return (
    <article class="card change" aria-label={`Change ${id}`}>
      <div class="heading">
        <div>
          <p class="title lines">
            {message || <span class="muted">No message</span>}
            {tag && <span class="tag">{tag}</span>}
          </p>
          <p class="muted">
            {author}, <Time at={time} /> · <code>{id}</code>
          </p>
        </div>
        {standing.includes(change) && (
          <button type="button" onClick={() => proposeRollback(app, isNewest ? "" : id)}>
            {isNewest ? "Undo…" : "Roll back to here…"}
          </button>
        )}
      </div>
      <Edits edits={edits} limit={10} />
    </article>
  );
}
