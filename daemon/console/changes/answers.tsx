import type { VNode } from "preact";
import { someOf } from "../../some-of.js";
import type { AnswerGroup } from "../api/messages.js";
import { Reason, State } from "../parts/notices.js";
import { count } from "../parts/wording.js";

const WOULD: Record<string, string> = {
  planned: "would apply",
  rejected: "would reject",
  pending: "no answer",
  unasked: "cannot be asked",
};

interface AnswersProps {
  readonly answers: readonly AnswerGroup[];
  readonly isDryRun: boolean;
}

export function Answers({ answers, isDryRun }: AnswersProps): VNode {
  const rejectedFirst = answers.toSorted((a, b) => Number(b.state === "rejected") - Number(a.state === "rejected"));
  return (
    <ul class="answers" aria-label="Answers">
      {rejectedFirst.map((group, index) => {
        const { app, instances, state, added, replaced, removed } = group;
        const beans = Object.entries({ added, replaced, removed }).filter(([, names]) => names.length > 0);
        return (
          <li key={index}>
            <p class="row">
              <State state={state}>{(isDryRun && WOULD[state]) || state}</State>
              <b>
                {count(instances.length, "instance")} of {app}
              </b>
              <span class="muted">{someOf(instances)}</span>
            </p>
            <Reason rejection={group.rejection} />
            {group.alreadyRejecting && (
              <p class="muted">The reason is older than this change, so it does not block it.</p>
            )}
            {state === "unasked" && (
              <p class="muted">This client takes no dry runs. It answers once the change is made.</p>
            )}
            {state === "planned" && beans.length === 0 && <p class="muted">No bean changes.</p>}
            {state !== "rejected" &&
              beans.map(([verb, names]) => (
                <p key={verb} class={`beans ${verb}`}>
                  <span>{verb}</span> <code>{someOf(names, 40)}</code>
                </p>
              ))}
          </li>
        );
      })}
    </ul>
  );
}
