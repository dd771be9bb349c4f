// Where the daemons' own records are, under the store's prefix. Those marked "leased" go when their daemon does.

/** All that every daemon watches. Nothing here grows with the number of daemons. */
export const BOARD = "fleet/board/";
/** Leased, by application and then inquiry: what a daemon that runs a command asks the others. */
export const QUESTIONS = `${BOARD}questions/`;
/** By application: its running rollout. */
export const RUNNING_ROLLOUTS = `${BOARD}rollouts/`;
/** Leased, by application: the daemon that drives its rollout. */
export const ROLLOUT_OWNERS = `${BOARD}owners/`;
/** By application: how far edits made straight in etcd are in its history, and which daemon puts them there. */
export const RECORDED = `${BOARD}recorded/`;
/** Written along with each change that a daemon commits, which tells the others that it is in the history already. */
export const LATEST_CHANGE = `${BOARD}latest`;

/** Leased, by daemon: its broken and stale sources. */
export const DAEMONS = "fleet/daemons/";
/** Leased, by application and then daemon: its instances. */
export const ROSTERS = "fleet/instances/";
/** Leased, by inquiry and then daemon. */
export const ANSWERS = "fleet/answers/";
/** By application: how its last rollout ended. */
export const ENDED_ROLLOUTS = "fleet/rollouts/";
/** By application, and then roughly by age. */
export const HISTORY_RECORDS = "history/";
