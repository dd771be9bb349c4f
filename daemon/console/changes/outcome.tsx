import type { VNode } from "preact";
import type { ChangeState } from "../api/messages.js";
import { Notice, type Tone } from "../parts/notices.js";
import { sentence } from "../parts/wording.js";

const PHASES: Record<string, string> = {
  planning: "Asking the instances…",
  applying: "Written. Waiting for the instances to answer…",
  "rolling-out": "Rolling out. It goes on if you close this.",
  reverting: "Taking the change back…",
};

/** Where a change or its dry run stands, in one line. */
export function Outcome({ state }: { readonly state: ChangeState | undefined }): VNode {
  const [tone, title] = state?.outcome ? verdictOf(state) : (["info", PHASES[state?.phase ?? "planning"]] as const);
  return (
    <Notice tone={tone} title={title}>
      {state?.reason && <p class="lines">{sentence(state.reason)}</p>}
    </Notice>
  );
}

function verdictOf({ outcome, edits, answers }: ChangeState): [Tone, string] {
  if (outcome === "refused") return ["bad", "Refused. Nothing has been written."];
  if (outcome === "reverted") return ["bad", "Reverted. The store is as it was before."];
  if (outcome === "pending") return ["warn", "Written, but not every instance has answered."];
  if (edits.length === 0) return ["info", "Nothing to change: the store already holds this."];
  const isUnanimous = answers.every(({ state }) => state === outcome);
  if (outcome === "applied")
    return isUnanimous ? ["good", "Applied."] : ["warn", "Written, but not applied everywhere."];
  if (answers.length === 0) return ["warn", "Dry run: no instance is connected, so nothing has checked this."];
  return isUnanimous
    ? ["good", "Dry run: every instance would apply this. Nothing has been written yet."]
    : ["warn", "Dry run: not every instance has said that it would apply this. Nothing has been written yet."];
}
