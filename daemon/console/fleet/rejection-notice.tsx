import type { VNode } from "preact";
import { someOf } from "../../some-of.js";
import type { Instance } from "../api/messages.js";
import { useAnswer } from "../api/use-answer.js";
import { Edits } from "../changes/edits.js";
import { proposeRollback } from "../changes/proposal.js";
import { standingChanges } from "../changes/standing-changes.js";
import { groupBy } from "../parts/group-by.js";
import { Notice, Reason } from "../parts/notices.js";
import { Time } from "../parts/time.js";
import { count } from "../parts/wording.js";
import { linkTo } from "../place.js";

const MAX_REASONS = 3;
/** How many changes are looked through for one that still stands. */
const RECENT = 50;

interface RejectionProps {
  readonly app: string;
  readonly rejected: readonly Instance[];
  readonly lastEdit: string;
}

export function RejectionNotice({ app, rejected, lastEdit }: RejectionProps): VNode {
  const own = useAnswer("ChangeService/History", { app, limit: RECENT }, lastEdit);
  const shared = useAnswer("ChangeService/History", { app: "application", limit: RECENT }, lastEdit);
  const [ownChange, sharedChange] = [own, shared].map(({ value }) => standingChanges(value?.changes)[0]);
  const isShared = sharedChange !== undefined && sharedChange.time > (ownChange?.time ?? "");
  const last = isShared ? sharedChange : ownChange;
  const reasons = [...groupBy(rejected, ({ rejection }) => `${rejection?.bean}\n${rejection?.reason}`)];
  const title = (
    <>
      {count(rejected.length, "instance")} of <a href={linkTo({ app, tab: "instances" })}>{app}</a> rejected the
      configuration, and {rejected.length === 1 ? "keeps" : "keep"} the last good one
    </>
  );
  return (
    <Notice tone="bad" title={title}>
      {reasons.slice(0, MAX_REASONS).map(([key, group]) => (
        <div key={key}>
          <Reason rejection={group[0].rejection} />
          <p class="muted">{someOf(group.map(({ id }) => id))}</p>
        </div>
      ))}
      {reasons.length > MAX_REASONS && <p>And {count(reasons.length - MAX_REASONS, "other reason")}.</p>}
      {own.failure && !last && (
        <p class="undo">The history cannot be read, so no undo is offered: {own.failure.description}.</p>
      )}
      {last ? (
        <div class="undo">
          <div>
            <p>
              Last change to the store{isShared && ", for every application"}: <Time at={last.time} />, by {last.author}
              {last.message && <q>{last.message}</q>}
            </p>
            <Edits edits={last.edits} limit={3} />
            <p class="muted">If a file or variable was edited after that, undo that edit instead.</p>
          </div>
          <button type="button" class="primary" onClick={() => proposeRollback(isShared ? "application" : app)}>
            Undo this change…
          </button>
        </div>
      ) : (
        own.value &&
        !own.failure && (
          <p class="undo">
            The store has no change to undo. Mend the file or variable, or override it in{" "}
            <a href={linkTo({ app })}>the properties</a>.
          </p>
        )
      )}
    </Notice>
  );
}
