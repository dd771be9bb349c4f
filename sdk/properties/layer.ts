import { keyOf, listOf } from "./names.js";
import type { Property } from "./property.js";

/** The properties that one document, the environment or one store scope contributes, by key. */
export class Layer {
  /** For messages: a file's path, `environment`, a store scope. */
  readonly name: string;
  readonly #properties = new Map<string, Property>();
  readonly #lists = new Map<string, Set<string>>();

  /** Of two spellings of one name, the later wins. */
  constructor(name: string, properties: Iterable<Property> = []) {
    this.name = name;
    for (const property of properties) this.set(property);
  }

  get properties(): ReadonlyMap<string, Property> {
    return this.#properties;
  }

  /** For the key of each list, the keys of everything inside it. */
  get lists(): ReadonlyMap<string, ReadonlySet<string>> {
    return this.#lists;
  }

  set(property: Property): void {
    const key = keyOf(property.name);
    const old = this.#properties.get(key);
    // Not by deleting it first: a large Map slows down when one key keeps leaving and coming.
    this.#properties.set(key, property);
    if (old?.name === property.name) return;
    if (old) this.#unlist(key, old);
    const list = listKeyOf(property);
    if (list !== undefined) this.#lists.set(list, (this.#lists.get(list) ?? new Set<string>()).add(key));
  }

  delete(key: string): void {
    const property = this.#properties.get(key);
    if (!property) return;
    this.#properties.delete(key);
    this.#unlist(key, property);
  }

  #unlist(key: string, property: Property): void {
    const list = listKeyOf(property);
    if (list === undefined) return;
    const members = this.#lists.get(list);
    members?.delete(key);
    if (members?.size === 0) this.#lists.delete(list);
  }
}

export function listKeyOf({ name }: { readonly name: string }): string | undefined {
  const list = listOf(name);
  return list === undefined ? undefined : keyOf(list);
}
