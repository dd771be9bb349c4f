import type { VNode } from "preact";
import { someOf } from "../../some-of.js";
import { proposal } from "../changes/proposal.js";
import { count } from "../parts/wording.js";
import { type Drafts, setDrafts } from "./drafts.js";

interface DraftBarProps {
  readonly app: string;
  readonly drafts: Drafts;
  readonly profiles: readonly string[];
}

export function DraftBar({ app, drafts, profiles }: DraftBarProps): VNode {
  const { profile, byKey } = drafts;
  const all = [...byKey.values()];
  const discard = (): void => setDrafts(app, undefined);
  const review = (): void => {
    const set = all.filter(({ value }) => value !== undefined);
    const unset = all.filter(({ value }) => value === undefined).map(({ name }) => name);
    const title = `Change ${app}, ${profile ? `for profile ${profile}` : "for all profiles"}`;
    proposal.set({ title, request: { app, profile, set, unset }, onCommitted: discard });
  };
  return (
    <section class="draft-bar" aria-label="Drafts">
      <p role="status">
        <b>{count(all.length, "draft")}</b> <code class="muted">{someOf(all.map(({ name }) => name))}</code>
      </p>
      <label class="row">
        Save for
        <select value={profile} onChange={(event) => setDrafts(app, { byKey, profile: event.currentTarget.value })}>
          {[...new Set(["", profile, ...profiles])].map((name) => (
            <option key={name} value={name}>
              {name ? `profile ${name}` : "all profiles"}
            </option>
          ))}
        </select>
      </label>
      <button type="button" onClick={discard}>
        Discard
      </button>
      <button type="button" class="primary" id="dry-run" onClick={review}>
        Dry run…
      </button>
    </section>
  );
}
