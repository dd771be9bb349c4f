import type { Layer } from "../../../sdk/properties/layer.js";
import { MergedProperties } from "../../../sdk/properties/merged-properties.js";
import type { Diagnostic } from "../../formats/document.js";
import { isUndefinedPlaceholder } from "../control-values.js";
import type { LocalLayers } from "../local-sources.js";
import { faultAt } from "../source-error.js";

/** What shows only once the layers are merged. A placeholder with no value may get one from the store or a service. */
export function viewFaults({ belowStore, aboveStore, variables }: LocalLayers): Diagnostic[] {
  const merged = new MergedProperties({ variable: (name) => variables.forPlaceholder(name)?.value });
  merged.setLayers([...belowStore, ...aboveStore]);
  const unresolved = [...merged.properties.values()].flatMap(({ name, origin, error }) =>
    error === undefined
      ? []
      : faultAt(origin, `${name}: ${error}.`, isUndefinedPlaceholder(error) ? "warning" : "error"),
  );
  return [...unresolved, ...merged.layers.flatMap(gapsIn)];
}

function gapsIn(layer: Layer): Diagnostic[] {
  return [...layer.lists.values()].flatMap((keys) => {
    const elements = [...keys]
      .flatMap((key) => layer.properties.get(key) ?? [])
      .map(({ name, origin }) => {
        const [, list, index] = /^(.*?)\[(\d+)\]/s.exec(name) ?? [];
        return { list, index: Number(index), origin };
      });
    const indexes = new Set(elements.map(({ index }) => index));
    const stranded = elements.find(({ index }) => index > 0 && !indexes.has(index - 1));
    if (!stranded) return [];
    const message = `${stranded.list}[${stranded.index - 1}] is missing, so the list cannot be bound. Give the whole list here, numbered from 0.`;
    return faultAt(stranded.origin, message, "warning");
  });
}
