/** The kinds of layer, lowest first. */
export type Source = "defaults" | "file" | "environment" | "store" | "override";

/** A property as its layer holds it. */
export interface Property {
  readonly name: string;
  /** As typed, placeholders included. */
  readonly value: string;
  /** For messages: `config/orders.yml:12:3`, `variable SERVER_PORT`, `store key /confwire/config/orders/x`. */
  readonly origin: string;
  readonly source: Source;
  /** `${…}` in the value is plain text. */
  readonly literal?: boolean | undefined;
  /** Secret whatever its name. */
  readonly secret?: boolean | undefined;
  /** Why it has no usable value. */
  readonly error?: string | undefined;
  /** The daemon's variables that its placeholders read, by the placeholder's name. */
  readonly variables?: ReadonlyMap<string, string> | undefined;
}

/** A property after merging, with its placeholders resolved. */
export interface ResolvedProperty {
  readonly name: string;
  /** Meaningless when `error` is set. */
  readonly value: string;
  readonly origin: string;
  readonly source: Source;
  /** By its source, its name, or something that its placeholders read. */
  readonly secret: boolean;
  /** Why it has no value. Whoever reads the property raises this. */
  readonly error?: string | undefined;
  /** Its only fault is a placeholder that nothing defines, which another source might. */
  readonly needsValue?: boolean | undefined;
  /** The value as typed, when it has placeholders. */
  readonly template?: string | undefined;
  /** The variables that its placeholders read, by the placeholder's name. */
  readonly variables?: ReadonlyMap<string, string> | undefined;
}

export interface Profiles {
  /** With includes and groups expanded. */
  readonly active: readonly string[];
  /** The active profiles or, when there are none, the default ones. Profile expressions test these. */
  readonly effective: readonly string[];
}
