import { parseSwitch } from "../../binding/scalars.js";
import type { Settings } from "../../binding/settings.js";
import { ConfwireError } from "../../confwire-error.js";
import { controlNames, readControlList } from "../../properties/control-keys.js";
import { type PropertyReader, type Reads, valueOf } from "../../properties/property-reader.js";
import type { Catalog } from "../catalog.js";
import { type EntriesSpec, isAutoConfiguration, type Spec } from "../definition.js";
import type { Track } from "./plan.js";
import { sortAutoConfigurations } from "./sort-auto-configurations.js";

/** One entry of a `forEachEntry` map. */
export interface EntrySpec {
  readonly kind: "entry";
  readonly name: string;
  readonly map: EntriesSpec;
  readonly settings: Settings;
}

/** One place where a definition stands. Slots are decided in order, and each sees only those before it. */
export interface Slot {
  readonly id: string;
  readonly spec: Spec | EntrySpec;
  readonly parent: Slot | undefined;
  readonly index: number;
  /** The slots that a map's entries give share the map's index, and go by key and then by number. */
  readonly entry?: { readonly key: string; readonly number: number };
  /** The same definition also stands in an earlier slot. */
  readonly repeated?: boolean;
  /** Those that do not depend on properties. */
  readonly children: readonly Slot[];
}

/** Every definition in the order in which it is considered. It changes only with the choice of auto-configurations. */
export interface Layout {
  readonly roots: readonly Slot[];
  /** At every depth, but for those that entries give. */
  readonly slots: readonly Slot[];
  readonly exclusions: readonly string[];
  readonly autoConfigure: boolean;
  readonly reads: Reads;
}

let slotsMade = 0;

export function newSlot(slot: Omit<Slot, "id">): Slot {
  return { id: String(slotsMade++), ...slot };
}

export function compareSlots(a: Slot, b: Slot): number {
  if (a.index !== b.index) return a.index - b.index;
  if (!a.entry || !b.entry) return (a.entry ? 1 : 0) - (b.entry ? 1 : 0);
  if (a.entry.key !== b.entry.key) return a.entry.key < b.entry.key ? -1 : 1;
  return a.entry.number - b.entry.number;
}

export function layOut(catalog: Catalog, track: Track): Layout {
  const { reader, reads } = track();
  const autoConfigure = readEnabled(reader);
  const exclusions = autoConfigure ? readExclusions(catalog, reader) : [];
  const isWanted = (spec: Spec): boolean => !isAutoConfiguration(spec) || !exclusions.includes(spec.name);
  const selected = autoConfigure ? catalog.autoConfigurations.filter(isWanted) : [];

  const slots: Slot[] = [];
  const seen = new Set<Spec>();
  const place = (spec: Spec, parent: Slot | undefined): Slot => {
    const children: Slot[] = [];
    const slot = newSlot({ spec, parent, index: slots.length, repeated: seen.has(spec), children });
    slots.push(slot);
    seen.add(spec);
    for (const member of spec.kind === "configuration" ? (catalog.members.get(spec) ?? []) : []) {
      if (isWanted(member) && !isInside(slot, member)) children.push(place(member, slot));
    }
    return slot;
  };
  const specs = [...catalog.definitions, ...sortAutoConfigurations(selected, catalog.autoConfigurations)];
  return { roots: specs.map((spec) => place(spec, undefined)), slots, exclusions, autoConfigure, reads };
}

/** A configuration that scans its own directory finds itself. */
function isInside(slot: Slot | undefined, spec: Spec): boolean {
  return slot !== undefined && (slot.spec === spec || isInside(slot.parent, spec));
}

function readEnabled(reader: PropertyReader): boolean {
  const [own, spring] = controlNames("autoconfigure.enabled");
  const property = reader.get(own) ?? reader.get(spring);
  if (!property || valueOf(property).trim() === "") return true;
  const text = property.value.trim();
  const enabled = /^[01]$/.test(text) ? text === "1" : parseSwitch(text);
  if (enabled !== undefined) return enabled;
  throw new ConfwireError("INVALID_PROPERTY", `${property.origin}: ${property.name} is "${text}", not a boolean`, {
    action: "Write true or false.",
  });
}

/** As in Spring, a name that nothing has is let through: one file may serve apps with different starters. */
function readExclusions(catalog: Catalog, reader: PropertyReader): string[] {
  const names = new Set([...catalog.exclude, ...(readControlList(reader, "autoconfigure.exclude") ?? [])]);
  for (const { name, auto } of catalog.members.keys()) {
    if (auto || !names.has(name) || catalog.autoConfigurations.some((other) => other.name === name)) continue;
    throw new ConfwireError(
      catalog.exclude.includes(name) ? "INVALID_DEFINITION" : "INVALID_PROPERTY",
      `"${name}" cannot be excluded, because it is not an auto-configuration.`,
      { action: "Take it out of exclude or confwire.autoconfigure.exclude, and give it a condition instead." },
    );
  }
  return [...names];
}
