import { listKeyOf } from "../../sdk/properties/layer.js";
import { keyOf, listOf } from "../../sdk/properties/names.js";
import { layerHiding, winnerOf } from "../../sdk/properties/winners.js";
import type { InstancePlan } from "../fleet/answer.js";
import type { Instance } from "../instances/instance.js";
import { boundedRejection } from "../instances/instances.js";
import { scopesOf } from "../views/store-keys.js";
import type { View, ViewDelta } from "../views/view.js";
import type { Views } from "../views/views.js";
import { type KeyEdit, meaningOf, storeEditsOf } from "./key-edit.js";
import type { RolloutViews } from "./rollout-views.js";

/** How many names a warning lists. */
const MAX_NAMED = 5;

/** Merges edits into the views of this daemon's instances without keeping them, and asks each what it would do. */
export function planEdits(
  edits: readonly KeyEdit[],
  signals: ReadonlyMap<Instance, AbortSignal>,
  rolloutViews: RolloutViews,
): { warnings: string[]; plans: Map<Instance, Promise<InstancePlan>> } {
  const instances = [...signals.keys()];
  const tried = new Map<View, ViewDelta>();
  const warnings: string[] = [];
  for (const views of new Set(instances.map((instance) => rolloutViews.followedBy(instance)))) {
    const open = instances.flatMap((instance) => (rolloutViews.followedBy(instance) === views ? instance.view : []));
    warnings.push(...tryEdits(views, open, edits, tried));
  }
  const names = edits.flatMap(({ key, after }) => (after === undefined ? [] : (meaningOf(key)?.name ?? [])));
  const plans = new Map<Instance, Promise<InstancePlan>>();
  for (const [instance, signal] of signals) {
    const delta = tried.get(instance.view);
    if (!delta || !instance.hello.answersQuestions) continue;
    const plan = instance.plan(delta, names, signal).then(({ added, replaced, removed, rejection, unread }) => ({
      added,
      replaced,
      removed,
      rejection: rejection ? boundedRejection(rejection, instance.view) : undefined,
      unread: unread.map(({ key, nearest }) => ({ key, nearest })),
    }));
    plans.set(instance, plan);
  }
  return { warnings, plans };
}

/** Gives the warnings, and leaves each view's delta in `tried`. */
export function tryEdits(
  views: Views,
  open: readonly View[],
  edits: readonly KeyEdit[],
  tried = new Map<View, ViewDelta>(),
): string[] {
  return views.whatIf(storeEditsOf(edits), open, (deltas) =>
    [...deltas].flatMap(([view, delta]) => {
      tried.set(view, delta);
      return warningsFor(view, delta, edits);
    }),
  );
}

/** `view` is as it would be after the edits. No warning quotes a value. */
function warningsFor(view: View, { changes }: ViewDelta, edits: readonly KeyEdit[]): string[] {
  const scopes = scopesOf(view.app, view.profiles.effective);
  const edited = new Set(edits.map(({ key }) => keyOf(meaningOf(key)?.name ?? "")));
  return edits.flatMap(({ key: storeKey, after }) => {
    const { name, scope = "" } = meaningOf(storeKey) ?? {};
    if (name === undefined || after === undefined || !scopes.includes(scope)) return [];
    const key = keyOf(name);
    const rank = view.layers.findIndex((layer) => layer.properties.get(key)?.origin.endsWith(storeKey));
    const own = view.layers[rank]?.properties.get(key);
    const winner = winnerOf(view.layers, key);
    if (own && own !== winner) {
      const above = winner?.origin ?? `the list in ${layerHiding(view.layers, rank, key, own)?.name}`;
      return [`${name} is shadowed by ${above}, which outranks it, so the new value has no effect there`];
    }
    const list = listOf(name);
    if (list === undefined) return [];
    const hidden = [...changes].flatMap(([other, { before, after: remains }]) =>
      before && !remains && !edited.has(other) && (listKeyOf(before) ?? other) === keyOf(list) ? before.name : [],
    );
    if (hidden.length === 0) return [];
    const named = hidden.slice(0, MAX_NAMED).join(", ") + (hidden.length > MAX_NAMED ? ", …" : "");
    return [
      `this hides the rest of the list ${list} (${named}), since one layer supplies all of it. Set every element`,
    ];
  });
}
