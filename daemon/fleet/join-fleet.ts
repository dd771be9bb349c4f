import { setMaxListeners } from "node:events";
import { hostname } from "node:os";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { changeOperations } from "../changes/change-operations.js";
import { History } from "../changes/history.js";
import { RolloutViews } from "../changes/rollout-views.js";
import { Rollouts } from "../changes/rollouts.js";
import { storeOperations } from "../changes/store-operations.js";
import type { Hello } from "../instances/instance.js";
import type { Operation } from "../operations/operation.js";
import type { StoreContent } from "../store/store-content.js";
import type { Views } from "../views/views.js";
import { answerQuestions } from "./answer-questions.js";
import { fleetOperations } from "./fleet-operations.js";
import type { Member } from "./member.js";
import { Presence } from "./presence.js";
import { BOARD } from "./record-keys.js";
import { newId } from "./records.js";
import { WatchedRecords } from "./watched-records.js";

export interface Fleet {
  readonly operations: readonly Operation[];
  /** Resolves when the sources are ready and the running rollouts are known, or cannot be. It never rejects. */
  readonly ready: Promise<void>;
  /** The views that a joining instance follows. Throws UNAVAILABLE until `ready`. */
  viewsFor(hello: Hello): Views;
  /** Merges the views of rollouts anew, as when the keys that decrypt values have changed. */
  reload(): void;
  /** Tells the other daemons of this one, which listens at the address. */
  announce(address: string): void;
  close(): Promise<void>;
}

/** Makes this daemon one of all that share its store. With the embedded store, it is the only one. */
export function joinFleet(
  parts: Pick<Member, "apps" | "store" | "content" | "sources" | "instances" | "logger">,
): Fleet {
  const { store, content, sources } = parts;
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  const board = new WatchedRecords(store, BOARD);
  const rolloutViews = new RolloutViews({ ...parts, board });
  const about = { id: newId(8), name: hostname(), readOnly: false, lastEdit: 0 };
  const member: Member = { ...parts, ...about, board, rolloutViews, stopping: stop.signal };
  const presence = new Presence(member);
  const history = new History(member);
  const rollouts = new Rollouts(member, history);

  // Listeners added now come after the views', so they never stand between an edit and its push.
  const ready = sources.ready.then(async () => {
    member.lastEdit = latestWrite(content);
    content.onBatch(({ listed, revision }) => {
      member.lastEdit = listed ? latestWrite(content) : revision;
    });
    history.start();
    await board.settled;
    rolloutViews.start();
    answerQuestions(member);
    rollouts.start();
  });

  return {
    operations: [
      ...fleetOperations(member, presence),
      ...changeOperations(member, history, rollouts),
      ...storeOperations(member, history),
    ],
    ready,
    viewsFor: (hello) => rolloutViews.viewsFor(hello),
    reload: () => rolloutViews.reload(),
    announce(address) {
      member.name = `${hostname()} (${address})`;
      presence.announce();
    },
    async close() {
      stop.abort(new ConfwireError("UNAVAILABLE", "the daemon is stopping"));
      await history.close();
      board.close();
    },
  };
}

/** A listing's own revision may be that of a record, which no other daemon's content would ever reach. */
function latestWrite({ entries }: StoreContent): number {
  let latest = 0;
  for (const { revision } of entries.values()) latest = Math.max(latest, revision);
  return latest;
}
