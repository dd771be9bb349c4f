import { keyOf, placeOf } from "../../../sdk/properties/names.js";
import type { DetailedProperty, Inspection, ResponseOf } from "../api/messages.js";
import { searchable } from "../parts/search.js";

export type Row = DetailedProperty &
  NonNullable<DetailedProperty["property"]> & {
    readonly key: string;
    /** What a search looks through. */
    readonly text: string;
  };

/** By key, in the order of their names. */
export type Rows = ReadonlyMap<string, Row>;

/** For a draft of a property that the view does not have yet. It has no origin. */
export const NO_ROW: Omit<Row, "key" | "name"> = {
  value: "",
  origin: "",
  secret: false,
  error: "",
  text: "",
  property: null,
  template: "",
  reads: [],
  shadowed: [],
  stored: false,
  storedProfile: "",
};

const BY_NAME = new Intl.Collator("en", { numeric: true });

export function foldRows(earlier: Rows | undefined, response: ResponseOf<"ViewService/WatchDetails">): Rows {
  const rows = new Map(response.snapshot ? [] : earlier);
  for (const name of response.removed) rows.delete(keyOf(name));
  const kept = rows.size;
  for (const detailed of response.properties) {
    if (!detailed.property) continue;
    const { name, value, origin } = detailed.property;
    const key = keyOf(name);
    rows.set(key, { ...detailed, ...detailed.property, key, text: searchable(name, value, origin) });
  }
  return rows.size === kept ? rows : new Map([...rows].sort(([, a], [, b]) => BY_NAME.compare(a.name, b.name)));
}

/** Stands for confwire itself among a property's readers. */
export const CONFWIRE = "";
const CONTROL_KEY = /^(confwire|spring)\.(profiles|config|autoconfigure|boot\.enableautoconfiguration)(\.|$)/;

/** For each key that is read, the beans and configurations that read it, directly or through placeholders. */
export function readersOf(rows: Rows, { beans, conditions }: Inspection): ReadonlyMap<string, ReadonlySet<string>> {
  const declared = new Map<string, Set<string>>();
  for (const { name, properties } of [...beans, ...(conditions?.entries ?? [])]) {
    for (const key of properties.map(keyOf)) declared.set(key, (declared.get(key) ?? new Set<string>()).add(name));
  }
  const readers = new Map<string, Set<string>>();
  const add = (key: string, reader: string): void => {
    const known = readers.get(key) ?? new Set<string>();
    if (known.has(reader)) return;
    readers.set(key, known.add(reader));
    for (const name of rows.get(key)?.reads ?? []) add(keyOf(name), reader);
  };
  for (const { key, name } of rows.values()) {
    if (CONTROL_KEY.test(key)) add(key, CONFWIRE);
    // Whatever reads a list or a map reads all that is in it.
    for (const above of [...placeOf(name).ancestors.slice(1), key])
      for (const reader of declared.get(above) ?? []) add(key, reader);
  }
  return readers;
}
