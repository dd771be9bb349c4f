import { keyOf } from "../../sdk/properties/names.js";
import type { Member } from "../fleet/member.js";
import { SHARED_APP } from "../views/store-keys.js";
import type { View } from "../views/view.js";
import { type KeyEdit, meaningOf } from "./key-edit.js";
import { propertiesOf } from "./shown-edit.js";

/** Gives a function that notes which names in one of these edits override a secret in this daemon's files. */
export function secretMarker({ sources }: Member, app: string, edits: readonly KeyEdit[]): (edit: KeyEdit) => KeyEdit {
  const views = sources.views();
  const keys = new Set<string>();
  const gather = ({ local }: View): void => {
    for (const layer of local.belowStore) for (const [key, { secret }] of layer.properties) if (secret) keys.add(key);
  };
  for (const view of views.all()) if (app === SHARED_APP || view.app === app) gather(view);
  for (const profile of new Set(edits.map(({ key }) => meaningOf(key)?.profile))) {
    try {
      views.with(app, profile ? [profile] : [], gather);
    } catch {
      // A view that cannot be opened is among the problems in the status.
    }
  }
  return (edit) => {
    if (keys.size === 0) return edit;
    const names = propertiesOf(edit).flatMap(({ name }) => (keys.has(keyOf(name)) ? name : []));
    return names.length > 0 ? { ...edit, secrets: [...new Set([...(edit.secrets ?? []), ...names])] } : edit;
  };
}
