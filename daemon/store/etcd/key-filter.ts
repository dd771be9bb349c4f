import { QUESTIONS, RECORDED, ROLLOUT_OWNERS, RUNNING_ROLLOUTS } from "../../fleet/record-keys.js";
import { SHARED_APP } from "../../views/store-keys.js";
import type { StoreEdit } from "../store.js";
import { CONFIG_PREFIX } from "../store-content.js";

/** Of `orders/…`, `orders,prod/…` and `orders.yml`. */
const APP = /^([^/,]+?)(?:[/,]|\.(?:ya?ml|properties|json)$)/i;
/** Questions and rollouts carry an application's candidate values. */
const BOARD_APP = new RegExp(`^(?:${[QUESTIONS, RUNNING_ROLLOUTS, ROLLOUT_OWNERS, RECORDED].join("|")})([^/#]+)`);

/** Leaves out the keys of every application but these and the shared one. Records of no one application pass. */
export function keyFilter(apps: readonly string[] | undefined): (edit: StoreEdit) => boolean {
  if (!apps) return () => true;
  const kept = new Set<string | undefined>([SHARED_APP, ...apps]);
  return ({ key }) => {
    if (key.startsWith(CONFIG_PREFIX)) return kept.has(APP.exec(key.slice(CONFIG_PREFIX.length))?.[1]);
    const app = BOARD_APP.exec(key)?.[1];
    return app === undefined || kept.has(app);
  };
}
