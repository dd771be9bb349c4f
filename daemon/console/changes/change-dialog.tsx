import type { VNode } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { call, DISCONNECTED, type Failure } from "../api/calls.js";
import type { ChangeRequest, ChangeState } from "../api/messages.js";
import { RolloutProgress } from "../fleet/rollout-notice.js";
import { FailureNotice, Notice } from "../parts/notices.js";
import { sentence } from "../parts/wording.js";
import { linkTo } from "../place.js";
import { Answers } from "./answers.js";
import { ApplyForm } from "./apply-form.js";
import { Edits } from "./edits.js";
import { Outcome } from "./outcome.js";
import { AUTHOR, type Proposal, proposal } from "./proposal.js";

interface Attempt {
  readonly how: ChangeRequest;
  readonly state?: ChangeState;
  readonly failure?: Failure | undefined;
}

/** A dry run, then the change itself, with the instances' answers as they arrive. */
export function ChangeDialog({ proposed }: { readonly proposed: Proposal }): VNode {
  const { title, request, onCommitted } = proposed;
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const [{ how, state, failure }, setAttempt] = useState<Attempt>({ how: { dryRun: true } });
  const isDryRun = how.dryRun === true;

  useLayoutEffect(() => dialog.current?.showModal(), []);
  // It is never tried again unasked: a write whose answer was lost may have happened.
  useEffect(() => {
    heading.current?.focus();
    const controller = new AbortController();
    const receive = (next: ChangeState): void => setAttempt({ how, state: next });
    void call("ChangeService/Change", { ...request, ...how, author: AUTHOR }, receive, controller.signal).then(
      (ended) =>
        setAttempt((attempt) => ({
          ...attempt,
          failure: ended ?? (attempt.state?.outcome ? undefined : DISCONNECTED),
        })),
    );
    return () => controller.abort();
  }, [how]);

  const close = (): void => dialog.current?.close();
  const closed = (): void => {
    // A change that was refused or reverted keeps its drafts, to be mended.
    const isKept = ["applied", "pending"].includes(state?.outcome ?? "") || (!state?.outcome && state?.id && !failure);
    if (!isDryRun && isKept) onCommitted?.();
    proposal.set(undefined);
  };
  const isUncertain = !isDryRun && ["DISCONNECTED", "UNAVAILABLE", "OUTCOME_UNKNOWN"].includes(failure?.code ?? "");

  return (
    <dialog ref={dialog} aria-labelledby="change-title" onClose={closed}>
      <div class="stack">
        <h2 id="change-title" ref={heading} tabIndex={-1}>
          {title}
        </h2>
        <div role="status">{failure ? <FailureNotice failure={failure} /> : <Outcome state={state} />}</div>
        {isUncertain && (
          <p>
            The change may have been made. Look in{" "}
            <a href={linkTo({ app: request.app, tab: "history" })} onClick={close}>
              the history
            </a>{" "}
            before you try again.
          </p>
        )}
        {state && <Edits edits={state.edits} />}
        {state?.warnings.map((warning) => (
          <Notice key={warning} tone="warn" title={sentence(warning)} />
        ))}
        {!failure && state?.rollout?.state === "running" && <RolloutProgress rollout={state.rollout} />}
        {/* After a revert, "applied" would read as if the change had stayed. */}
        {state && (
          <Answers
            answers={state.answers.filter((group) => state.outcome !== "reverted" || group.state !== "applied")}
            isDryRun={isDryRun || state.outcome === "refused" || state.phase === "planning"}
          />
        )}
        {isDryRun && state?.outcome && state.edits.length > 0 && !failure ? (
          <ApplyForm
            isRefused={state.outcome === "refused"}
            onApply={(chosen) => setAttempt({ how: { ...chosen, basis: state.basis } })}
            onCancel={close}
          />
        ) : (
          <div class="buttons">
            {failure && (
              <button type="button" onClick={() => setAttempt({ how: { dryRun: true } })}>
                Repeat the dry run
              </button>
            )}
            <button type="button" class="primary" onClick={close}>
              Close
            </button>
          </div>
        )}
      </div>
    </dialog>
  );
}
