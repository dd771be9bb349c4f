import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { call, type Failure } from "../api/calls.js";
import type { Rollout } from "../api/messages.js";
import { Edits } from "../changes/edits.js";
import { AUTHOR } from "../changes/proposal.js";
import { FailureNotice, Notice } from "../parts/notices.js";
import { Time } from "../parts/time.js";
import { count } from "../parts/wording.js";

export function RolloutNotice({ rollout }: { readonly rollout: Rollout }): VNode {
  return (
    <Notice tone="info" title={`${rollout.author} is rolling out a change to ${rollout.app}`}>
      {rollout.message && <p>{rollout.message}</p>}
      <Edits edits={rollout.edits} limit={3} />
      <RolloutProgress rollout={rollout} />
    </Notice>
  );
}

export function RolloutProgress({ rollout }: { readonly rollout: Rollout }): VNode {
  const { app, steps, step, canaries, total, bakingUntil } = rollout;
  const [failure, setFailure] = useState<Failure>();
  const abort = async (): Promise<void> =>
    setFailure(await call("ChangeService/AbortRollout", { app, author: AUTHOR }, () => {}));
  return (
    <>
      <div class="undo">
        <div>
          <ol class="steps" aria-label="Steps">
            {steps.map((name, index) => (
              <li key={index} class={index + 1 < step ? "done" : ""} aria-current={index + 1 === step && "step"}>
                {name}
              </li>
            ))}
          </ol>
          <p>
            Given to {canaries.length.toLocaleString("en")} of {count(total, "instance")}.{" "}
            {bakingUntil ? (
              <>
                The bake ends <Time at={bakingUntil} />.
              </>
            ) : (
              "Waiting for their answers."
            )}
          </p>
        </div>
        <button type="button" class="danger" onClick={() => void abort()}>
          Abort and revert
        </button>
      </div>
      <FailureNotice failure={failure} />
    </>
  );
}
