import type { confwire } from "../../proto/method.js";
import { Listeners } from "../../sdk/listeners.js";
import type { Call } from "../operations/operation.js";
import { CONFIG_PREFIX } from "../store/store-content.js";
import { SHARED_APP } from "../views/store-keys.js";
import { Inquiry } from "./inquiry.js";
import type { Member } from "./member.js";
import type { Picture } from "./picture.js";
import { DAEMON, type Presence } from "./presence.js";
import { DAEMONS } from "./record-keys.js";
import { statusOf } from "./status.js";
import { pause, waitFor, waitUntil } from "./wait-for.js";
import { WatchedRecords } from "./watched-records.js";

/** In milliseconds: the least time between two statuses. */
const INTERVAL = 250;
/** In milliseconds: the least time between two questions, each of which costs a write for every daemon. */
const ASK_INTERVAL = 1000;
/** In milliseconds: files come and go with no event. */
const LONGEST_INTERVAL = 5000;

/** The status, and again whenever it differs. `patience` is how long other daemons get to answer, in milliseconds. */
export async function* followStatus(
  member: Member,
  presence: Presence,
  { app, patience }: { readonly app: string; readonly patience: number },
  { caller, signal }: Call,
): AsyncGenerator<confwire.v1.IStatusResponse, never> {
  const { content, board, store, sources } = member;
  const inquiry = new Inquiry(member, app);
  const daemons = new WatchedRecords(store, DAEMONS);
  const news = new Listeners();
  const onNews = (listener: () => void): (() => void) => news.add(listener);
  const prefixes = (app === SHARED_APP ? [""] : [app, SHARED_APP]).map((name) => CONFIG_PREFIX + name);
  let isNews = false;
  // An answer from before an edit would make a daemon that has frozen since look up to date.
  let mustAsk = true;
  const note = (): void => {
    isNews = true;
    news.emit();
  };
  const unsubscribes = [
    ...[inquiry.onChange, daemons.onChange, board.onChange].map((subscribe) => subscribe(note)),
    presence.onProblems(note),
    content.onBatch(({ edits }) => {
      mustAsk ||= edits.some(({ key }) => prefixes.some((prefix) => key.startsWith(prefix)));
      note();
    }),
  ];
  const isHeard = ({ listed, silentDaemons, failure }: Picture): boolean =>
    daemons.isSettled && (failure !== undefined || (listed && silentDaemons.length === 0));
  try {
    for (let sent = "", asked = -Infinity; ; ) {
      if (mustAsk && performance.now() - asked >= ASK_INTERVAL) {
        mustAsk = false;
        asked = performance.now();
        inquiry.ask({ after: content.held ? 0 : member.lastEdit });
        await waitUntil(() => isHeard(inquiry.picture), onNews, patience, signal);
      }
      isNews = mustAsk;
      const others = daemons.all(DAEMON).flatMap(({ key, record }) => (key === DAEMONS + member.id ? [] : record));
      const facts = {
        app,
        picture: inquiry.picture,
        daemons: [{ name: member.name, problems: presence.problems() }, ...others],
        applications: sources.viewsOptions.local.applications(),
      };
      const status = statusOf(member, facts, caller);
      const json = JSON.stringify(status);
      if (json !== sent) yield status;
      sent = json;
      await pause(INTERVAL, signal);
      if (!isNews) await waitFor(onNews, LONGEST_INTERVAL, signal);
    }
  } finally {
    for (const unsubscribe of unsubscribes) unsubscribe();
    daemons.close();
    inquiry.close();
  }
}
