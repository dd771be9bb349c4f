import { type PropertyReader, valueOf } from "./property-reader.js";

/** Both spellings of a control key such as `profiles.active`, confwire's first. */
export function controlNames(key: string): [confwire: string, spring: string] {
  return [`confwire.${key}`, key === "autoconfigure.enabled" ? "spring.boot.enableautoconfiguration" : `spring.${key}`];
}

/** A control key's items, written with commas or as a list. Undefined when neither spelling is set. */
export function readControlList(reader: Pick<PropertyReader, "get" | "under">, key: string): string[] | undefined {
  for (const name of controlNames(key)) {
    const whole = reader.get(name);
    const items = whole ? [whole] : reader.under(name);
    if (items.length > 0) return items.flatMap((item) => splitList(valueOf(item)));
  }
  return undefined;
}

export function splitList(text: string): string[] {
  return text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}
