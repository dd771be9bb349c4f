import type { VNode } from "preact";
import type { Instance } from "../api/messages.js";
import { groupBy } from "../parts/group-by.js";
import { State } from "../parts/notices.js";

/** Worst first. */
const STATES = ["rejected", "pending", "applied"];

/** Lower is worse. */
export function rankOf({ state }: Instance): number {
  return STATES.indexOf(state);
}

export function StateCounts({ instances }: { readonly instances: readonly Instance[] }): VNode {
  const byState = groupBy(instances, ({ state }) => state);
  return (
    <span class="row">
      {instances.length === 0 && <span class="muted">no instances</span>}
      {STATES.filter((state) => byState.has(state)).map((state) => (
        <State key={state} state={state}>
          {byState.get(state)?.length.toLocaleString("en")} {state}
        </State>
      ))}
    </span>
  );
}
