import type { StoreEdit } from "../store.js";
import { CONFIG_PREFIX } from "../store-content.js";

/** Of `orders/…`, `orders,prod/…` and `orders.yml`. */
const APP = /^([^/,]+?)(?:[/,]|\.(?:ya?ml|properties|json)$)/i;

/** Leaves out the configuration of every application but these and the shared one. The daemons' records pass. */
export function keyFilter(apps: readonly string[] | undefined): (edit: StoreEdit) => boolean {
  if (!apps) return () => true;
  const kept = new Set<string | undefined>(["application", ...apps]);
  return ({ key }) => !key.startsWith(CONFIG_PREFIX) || kept.has(APP.exec(key.slice(CONFIG_PREFIX.length))?.[1]);
}
