import { keyOf } from "../../../sdk/properties/names.js";
import { sharedState } from "../shared-state.js";

export interface Draft {
  readonly name: string;
  /** Undefined removes the property from the store. */
  readonly value: string | undefined;
}

/** The edits to one application that have not been sent. They become one change, to one scope of the store. */
export interface Drafts {
  /** Empty for the scope without a profile. */
  readonly profile: string;
  readonly byKey: ReadonlyMap<string, Draft>;
}

/** By application. They last while the operator looks at other pages. */
export const drafts = sharedState<ReadonlyMap<string, Drafts>>(new Map());

addEventListener("beforeunload", (event) => {
  if (drafts.get().size > 0) event.preventDefault();
});

export function setDrafts(app: string, next: Drafts | undefined): void {
  const all = new Map(drafts.get());
  if (next && next.byKey.size > 0) all.set(app, next);
  else all.delete(app);
  drafts.set(all);
}

/** The first draft chooses the scope. */
export function addDraft(app: string, draft: Draft, scope: string): void {
  const { profile = scope, byKey } = drafts.get().get(app) ?? {};
  setDrafts(app, { profile, byKey: new Map(byKey).set(keyOf(draft.name), draft) });
}

export function dropDraft(app: string, key: string): void {
  const { profile = "", byKey = [] } = drafts.get().get(app) ?? {};
  setDrafts(app, { profile, byKey: new Map([...byKey].filter(([other]) => other !== key)) });
}
