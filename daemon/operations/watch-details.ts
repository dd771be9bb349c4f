import type { confwire } from "../../proto/method.js";
import { keyOf } from "../../sdk/properties/names.js";
import { splitChanges } from "../views/delta-log.js";
import { explain } from "../views/explain.js";
import { inOrder } from "../views/shown-property.js";
import { scopeOf } from "../views/store-keys.js";
import type { StoreLayers } from "../views/store-layers.js";
import type { View } from "../views/view.js";
import { nextEvent } from "./next-event.js";

/** Every property, explained, and then those that an edit touched, also one below the winning value. */
export async function* watchDetails(
  view: View,
  store: StoreLayers,
  reveal: boolean,
  signal: AbortSignal,
): AsyncGenerator<confwire.v1.IWatchDetailsResponse> {
  /** The keys of properties that were edited in some layer. Undefined stands for all. */
  let edited: Set<string> | undefined;
  const unsubscribe = view.onEdit((names) => {
    if (!names) edited = undefined;
    for (const key of names?.map(keyOf) ?? []) if (view.properties.has(key)) edited?.add(key);
  });
  try {
    for (let sent = 0; ; ) {
      while (edited?.size === 0 && sent === view.sequence) await nextEvent((wake) => view.onEdit(wake), signal);
      const changes = edited && (sent === view.sequence ? new Map() : view.changesSince(sent));
      const keys = changes ? new Set<string>([...changes.keys(), ...(edited ?? [])]) : view.properties.keys();
      const properties = inOrder([...keys].flatMap((key) => view.properties.get(key) ?? []));
      edited = new Set();
      sent = view.sequence;
      yield {
        snapshot: !changes,
        properties: properties.map(({ name }) => detailsOf(view, store, name, reveal)),
        removed: changes ? splitChanges(changes).removed : [],
      };
    }
  } finally {
    unsubscribe();
  }
}

function detailsOf(view: View, store: StoreLayers, name: string, reveal: boolean): confwire.v1.IDetailedProperty {
  const { property, template, steps, shadowed } = explain(view, name, reveal);
  const storedProfile = ["", ...view.profiles.effective].findLast(
    (profile) => store.entriesOf(scopeOf(view.app, profile), name).length > 0,
  );
  const reads = steps.flatMap(({ depth, placeholder }) => (depth === 0 ? placeholder : []));
  return { property, template, reads, shadowed, stored: storedProfile !== undefined, storedProfile };
}
