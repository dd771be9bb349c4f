import { type Layer, listKeyOf } from "./layer.js";
import { keyOf } from "./names.js";
import type { Property } from "./property.js";

/** The property of the highest layer that has the key, unless a higher layer supplies the list that it belongs to. */
export function winnerOf(layers: readonly Layer[], key: string): Property | undefined {
  for (let rank = layers.length - 1; rank >= 0; rank--) {
    const property = layers[rank]?.properties.get(key);
    if (property && !layerHiding(layers, rank, key, property)) return property;
  }
  return undefined;
}

/** The highest layer above `rank` that supplies the property's list whole, and so hides the property. */
export function layerHiding(
  layers: readonly Layer[],
  rank: number,
  key: string,
  property: Property,
): Layer | undefined {
  const list = listKeyOf(property);
  return layers.findLast(
    (layer, above) =>
      above > rank && (layer.lists.has(list ?? key) || (list !== undefined && layer.properties.has(list))),
  );
}

/** The keys whose winner may have changed when these names were set in, or deleted from, some of the layers. */
export function keysTouchedBy(layers: readonly Layer[], names: Iterable<string>): Set<string> {
  const keys = new Set<string>();
  const lists = new Set<string>();
  for (const name of names) {
    const key = keyOf(name);
    keys.add(key);
    lists.add(listKeyOf({ name }) ?? key);
  }
  for (const list of lists) {
    keys.add(list);
    for (const layer of layers) for (const member of layer.lists.get(list) ?? []) keys.add(member);
  }
  return keys;
}
