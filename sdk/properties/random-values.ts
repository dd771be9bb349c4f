import { randomBytes, randomUUID } from "node:crypto";
import type { Expansion } from "./placeholders.js";

const drawn = new Map<string, Expansion>();

/** The value of `${random.*}`. `slot` names the place that asks, which gets the same value for the process's life. */
export function randomValue(name: string, slot: string): Expansion {
  const id = `${slot}\n${name}`;
  const value = drawn.get(id) ?? draw(name.slice("random.".length));
  drawn.set(id, value);
  return value;
}

function draw(kind: string): Expansion {
  if (kind === "uuid") return { value: randomUUID() };
  const [, type, range] = /^(int|long)(?:[([](.*)[)\]])?$/.exec(kind) ?? [];
  if (type === undefined) return { value: randomBytes(16).toString("hex") };
  const bits = BigInt(`0x${randomBytes(16).toString("hex")}`);
  if (range === undefined) return { value: String(BigInt.asIntN(type === "int" ? 32 : 64, bits)) };
  const [, min = "0", max = "0"] = /^\s*(?:(-?\d{1,19})\s*,\s*)?(-?\d{1,19})\s*$/.exec(range) ?? [];
  const span = BigInt(max) - BigInt(min);
  if (span > 0n) return { value: String(BigInt(min) + (bits % span)) };
  return {
    value: "",
    error: `\${random.${kind}} has no range to draw from. Write random.${type}(max) or random.${type}(min,max)`,
  };
}
