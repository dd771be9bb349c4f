import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Layer } from "../../sdk/properties/layer.js";
import { formatDiagnostic } from "../formats/document.js";
import { formatOf, parseFile } from "../formats/parse-file.js";
import { documentLayers, EXTENSIONS } from "../sources/document-layers.js";
import type { LocalLayers } from "../sources/local-sources.js";

/** A whole file kept under one store key. */
export interface StoreDocument {
  /** Among a scope's documents; the higher wins. */
  readonly rank: number;
  /** Every name in it, under any profile. */
  readonly names: readonly string[];
  readonly error: ConfwireError | undefined;
  /** Throws `error`, if there is one. */
  layersFor(local: LocalLayers): readonly Layer[];
}

export function readStoreDocument(key: string, bytes: Buffer, extension: string): StoreDocument {
  const origin = `store key ${key}`;
  const parsed = parseFile(origin, bytes, formatOf(`document.${extension}`) ?? "yaml");
  const layersByView = new WeakMap<LocalLayers, Layer[]>();
  let error: ConfwireError | undefined;
  try {
    const fault = parsed.diagnostics.find(({ severity }) => severity === "error");
    if (fault) throw new ConfwireError("INVALID_SOURCE", formatDiagnostic(fault));
    // Finds a malformed profile expression now, before any view depends on it.
    documentLayers(origin, parsed, "store", { profiles: { active: [], effective: [] }, cloudPlatform: undefined });
  } catch (cause) {
    if (!(cause instanceof ConfwireError)) throw cause;
    error = new ConfwireError("INVALID_SOURCE", cause.description, { action: cause.action });
  }
  return {
    rank: EXTENSIONS.indexOf(`.${extension}`),
    names: parsed.documents.flatMap((entries) => entries.map(({ name }) => name)),
    error,
    layersFor(local) {
      if (error) throw error;
      const layers = layersByView.get(local) ?? documentLayers(origin, parsed, "store", local);
      layersByView.set(local, layers);
      return layers;
    },
  };
}
