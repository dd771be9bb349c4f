import { redact, secretsIn } from "../../sdk/properties/secrets.js";
import type { View } from "./view.js";

const known = new WeakMap<View, { readonly sequence: number; readonly secrets: readonly string[] }>();

/** Masks the view's secrets. They are gathered once for each change, however many instances reject it. */
export function redactForView(view: View, text: string): string {
  let found = known.get(view);
  if (found?.sequence !== view.sequence) {
    found = { sequence: view.sequence, secrets: [...view.properties.values()].flatMap(secretsIn) };
    known.set(view, found);
  }
  return redact(text, found.secrets);
}
