import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ChangeRequest } from "../api/messages.js";
import { Form } from "../parts/form.js";

interface ApplyFormProps {
  /** An instance would reject the change. */
  readonly isRefused: boolean;
  readonly onApply: (how: ChangeRequest) => void;
  readonly onCancel: () => void;
}

export function ApplyForm({ isRefused, onApply, onCancel }: ApplyFormProps): VNode {
  const [inSteps, setInSteps] = useState(false);
  const [force, setForce] = useState(false);
  const submit = (field: (name: string) => string): void => {
    const steps = field("steps").split(",");
    const rollout = { rollout: steps.map((step) => step.trim()), bakeMs: Math.round(Number(field("bake")) * 1000) };
    onApply({ message: field("message"), force, ...(inSteps && rollout) });
  };
  return (
    <Form class="stack apply" onSubmit={submit}>
      <label class="field">
        Why, for the history
        <input name="message" disabled={isRefused && !force} autocomplete="off" />
      </label>
      {isRefused ? (
        <label class="check">
          <input type="checkbox" checked={force} onChange={() => setForce(!force)} />
          Force it: write the change anyway, and do not revert it
        </label>
      ) : (
        <label class="check">
          <input type="checkbox" checked={inSteps} onChange={() => setInSteps(!inSteps)} />
          Roll out in steps
        </label>
      )}
      {inSteps && (
        <div class="row">
          <label class="field">
            Steps: shares, or labels such as zone=a
            <input name="steps" required defaultValue="10%, 50%, 100%" autocomplete="off" />
          </label>
          <label class="field">
            Seconds to watch each step
            <input name="bake" type="number" required min={0} max={86_400} step="any" defaultValue="30" />
          </label>
        </div>
      )}
      <div class="buttons">
        {!isRefused && <span class="muted">If an instance rejects it, it is reverted.</span>}
        <button type="button" onClick={onCancel}>
          Cancel
        </button>
        <button type="submit" class={force ? "danger" : "primary"} disabled={isRefused && !force}>
          {force ? "Force" : inSteps ? "Roll out" : "Apply"}
        </button>
      </div>
    </Form>
  );
}
