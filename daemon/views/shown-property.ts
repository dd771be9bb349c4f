import type { confwire, Decoded } from "../../proto/method.js";
import { keyOf } from "../../sdk/properties/names.js";
import type { ResolvedProperty } from "../../sdk/properties/property.js";
import { displayValue } from "../../sdk/properties/secrets.js";
import type { View } from "./view.js";

export type ShownProperty = Decoded<confwire.v1.IShownProperty>;

/** A property as an operator sees it. */
export function shownProperty(property: Omit<ResolvedProperty, "source">, reveal: boolean): ShownProperty {
  const { name, value, origin, secret, error = "" } = property;
  return { name, value: error ? "" : reveal ? value : displayValue(property), origin, secret, error };
}

/** The named properties, spelt as they were asked for, or with no names all of them, in order. */
export function shownView(view: View, keys: readonly string[], reveal: boolean): Decoded<confwire.v1.IGetResponse> {
  const chosen =
    keys.length > 0
      ? keys.flatMap((name) => {
          const property = view.properties.get(keyOf(name));
          return property ? [{ ...property, name }] : [];
        })
      : inOrder([...view.properties.values()]);
  return {
    version: view.version,
    profiles: [...view.profiles.active],
    properties: chosen.map((property) => shownProperty(property, reveal)),
    absent: keys.filter((name) => !view.properties.has(keyOf(name))),
  };
}

/** By name, with `[2]` before `[10]`. */
export function inOrder<T extends { readonly name: string }>(properties: readonly T[]): T[] {
  return properties
    .map(
      (property) =>
        [property.name.toLowerCase().replace(/\d+/g, (digits) => digits.padStart(10, "0")), property] as const,
    )
    .sort(([a], [b]) => (a < b ? -1 : a > b ? 1 : 0))
    .map(([, property]) => property);
}
