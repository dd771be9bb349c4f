import type { Layer } from "../../../sdk/properties/layer.js";
import { MergedProperties } from "../../../sdk/properties/merged-properties.js";
import { childName, keyOf, parseName } from "../../../sdk/properties/names.js";
import type { Diagnostic } from "../../formats/document.js";
import type { LocalLayers } from "../local-sources.js";
import { faultAt } from "../source-error.js";

/**
 * What shows only once the layers are merged. A placeholder with no value may get one from the store or a service, and a
 * config tree's binary file, such as a key store, harms nothing until a placeholder reads it.
 */
export function viewFaults({ belowStore, aboveStore, variableFor }: LocalLayers): Diagnostic[] {
  const merged = new MergedProperties({ variable: (name, owner) => variableFor(name, owner)?.value });
  merged.setLayers([...belowStore, ...aboveStore]);
  const unresolved = [...merged.properties.values()].flatMap(({ name, origin, error, needsValue, template }) =>
    error === undefined
      ? []
      : faultAt(origin, `${name}: ${error}.`, needsValue || template === undefined ? "warning" : "error"),
  );
  return [...unresolved, ...merged.layers.flatMap(gapsIn)];
}

/** The first gap in each list, lists inside lists included. */
function gapsIn(layer: Layer): Diagnostic[] {
  const elements = [...layer.lists.values()]
    .flatMap((keys) => [...keys].flatMap((key) => layer.properties.get(key) ?? []))
    .flatMap(({ name, origin }) => {
      let parent = "";
      return parseName(name).flatMap((element) => {
        const list = parent;
        parent = childName(parent, element);
        const isIndex = element.exact && /^\d+$/.test(element.text);
        return isIndex ? { list, key: keyOf(list), index: Number(element.text), origin } : [];
      });
    });
  const present = new Set(elements.map(({ key, index }) => `${index} ${key}`));
  const gaps = new Map<string, Diagnostic>();
  for (const { list, key, index, origin } of elements) {
    if (index === 0 || present.has(`${index - 1} ${key}`) || gaps.has(key)) continue;
    const message = `${list}[${index - 1}] is missing, so the list cannot be bound. Give the whole list here, numbered from 0.`;
    gaps.set(key, faultAt(origin, message, "warning"));
  }
  return [...gaps.values()];
}
