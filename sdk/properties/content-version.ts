import { hash } from "node:crypto";
import type { Profiles, ResolvedProperty } from "./property.js";

type Content = Pick<ResolvedProperty, "name" | "value" | "error" | "template">;

/** An id of a set of properties, whatever their order and origins, that follows an edit without reading the rest. */
export class ContentVersion {
  readonly #key: string;
  #sum = 0n;

  /** Without the key, no one can test a guess at the properties against the id. */
  constructor(key = "") {
    this.#key = key;
  }

  /** Adds a property or, if it was added before, takes it out. */
  toggle({ name, value, error, template = "" }: Content): void {
    this.#sum ^= digest(`${name.length} ${value.length} ${error === undefined} ${name}${value}${template}`);
  }

  with({ active, effective }: Profiles): string {
    // Only 48 bits are shown, but all 96 go in: two versions do not combine into the digest of what differs.
    return hash("sha256", `${this.#key}${this.#sum.toString(16)} ${active.join()} ${effective.join()}`).slice(0, 12);
  }
}

function digest(text: string): bigint {
  return BigInt(`0x${hash("sha256", text).slice(0, 24)}`);
}
