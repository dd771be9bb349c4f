import type { Settings } from "../../binding/settings.js";
import type { Verdict } from "../../conditions/condition.js";
import type { PersistentMap } from "../../properties/persistent-map.js";
import type { PropertySnapshot, Reads } from "../../properties/property-reader.js";
import type { BeanSpec } from "../definition.js";
import type { Layout, Slot } from "./layout.js";

/** What became of a slot. A slot inside something that did not match has none. */
export interface Outcome {
  readonly slot: Slot;
  /** `repeated`: the same definition is already active in an earlier slot. */
  readonly state: "active" | "unmatched" | "repeated";
  /** Up to the first that did not match. */
  readonly verdicts: readonly Verdict[];
  readonly reads: Reads | undefined;
  /** The topics that its conditions looked at. */
  readonly topics: readonly string[];
  /** The slots inside it that are to be decided. */
  readonly children: readonly Slot[];
  /** For the entry of a map, its bound settings. */
  readonly value?: unknown;
}

/** Which definitions are active, and why. */
export interface Decisions {
  readonly layout: Layout;
  /** By the slot's id. */
  readonly outcomes: PersistentMap<Outcome>;
  /** By topic, the active slots that answer to it, in order. */
  readonly active: PersistentMap<readonly Slot[]>;
  /** Up to date only while some condition asks. */
  readonly web: boolean | undefined;
}

/** How an active bean is built. */
export interface Recipe {
  readonly bean: BeanSpec;
  /** The names of the beans that it is given. What it reaches through `live` is not among them. */
  readonly dependencies: readonly string[];
  /** For each need that is not live: the names of beans, or the bound settings. When these differ, it is rebuilt. */
  readonly inputs: readonly unknown[];
  /** The topics that its needs looked at. */
  readonly topics: readonly string[];
}

export interface BoundSettings {
  readonly settings: Settings;
  /** The same object for as long as it stays equal by value. */
  readonly value: unknown;
  readonly reads: Reads;
  /** How many needs of active beans refer to it. */
  readonly users: number;
}

/** The wiring for one set of properties. It never changes, and a successor shares all but what differs. */
export interface Plan extends Decisions {
  readonly properties: PropertySnapshot;
  /** By the bean's name. */
  readonly recipes: PersistentMap<Recipe>;
  /** By topic. */
  readonly settings: PersistentMap<BoundSettings>;
}

/** Gives a reader that records what is read. */
export type Track = PropertySnapshot["track"];
