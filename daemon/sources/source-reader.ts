import type { Layer } from "../../sdk/properties/layer.js";
import type { Format } from "../formats/document.js";
import type { ConfigDocument } from "./config-document.js";
import type { Listing } from "./listing.js";

/**
 * All that working out a view's layers asks of the disk. Each call gives undefined for what does not exist, throws for
 * what is broken and was never good, and gives the same object for as long as the content is the same.
 */
export interface SourceReader {
  list(directory: string): Listing | undefined;
  documents(path: string, format: Format): readonly ConfigDocument[] | undefined;
  tree(directory: string): Layer | undefined;
}
