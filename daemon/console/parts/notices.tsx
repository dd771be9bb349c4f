import type { ComponentChildren, VNode } from "preact";
import type { Failure } from "../api/calls.js";
import type { Rejection } from "../api/messages.js";
import { sentence } from "./wording.js";

export type Tone = "good" | "bad" | "warn" | "info";

interface NoticeProps {
  readonly tone: Tone;
  readonly title: ComponentChildren;
  readonly children?: ComponentChildren;
}

export function Notice({ tone, title, children }: NoticeProps): VNode {
  return (
    <section class={`notice ${tone}`}>
      <p class="title">{title}</p>
      {children}
    </section>
  );
}

export function FailureNotice({ failure }: { readonly failure: Failure | undefined }): VNode | null {
  if (!failure) return null;
  return (
    <div role="alert">
      <Notice tone="bad" title={sentence(failure.description)}>
        {failure.action && <p>{failure.action}</p>}
      </Notice>
    </div>
  );
}

/** In place of an answer that has not come: why not, or that it is on its way. */
export function Waiting({ failure }: { readonly failure: Failure | undefined }): VNode {
  return failure ? <FailureNotice failure={failure} /> : <p class="empty loading">Loading…</p>;
}

export function Empty({ title, children }: Omit<NoticeProps, "tone">): VNode {
  return (
    <div class="empty">
      <p class="title">{title}</p>
      {children}
    </div>
  );
}

export function Reason({ rejection }: { readonly rejection: Rejection | null }): VNode | null {
  if (!rejection) return null;
  return (
    <p class="reason">
      {rejection.bean && <b>{rejection.bean}: </b>}
      {rejection.reason}
    </p>
  );
}

const TONES: Record<string, Tone> = { applied: "good", planned: "good", rejected: "bad", pending: "warn" };

/** Its tone has a sign as well as a colour. */
export function State({ state, children }: { readonly state: string; readonly children?: ComponentChildren }): VNode {
  return <span class={`state ${TONES[state] ?? "info"}`}>{children ?? state}</span>;
}
