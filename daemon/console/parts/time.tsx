import type { VNode } from "preact";
import { sharedState } from "../shared-state.js";

const UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
  ["second", 1],
] as const;
const RELATIVE = new Intl.RelativeTimeFormat("en", { numeric: "always" });

const now = sharedState(Date.now());
setInterval(() => now.set(Date.now()), 1000);

/** `3 minutes ago` or `in 20 seconds`, kept current. */
export function Time({ at }: { readonly at: string | number }): VNode {
  const date = new Date(at);
  const seconds = (date.getTime() - Math.max(now.use(), Date.now())) / 1000 || 0;
  const [unit, length] = UNITS.find(([, each]) => Math.abs(seconds) >= each) ?? [];
  return (
    <time dateTime={date.toJSON()} title={date.toLocaleString()}>
      {unit && length ? RELATIVE.format(Math.trunc(seconds / length), unit) : "just now"}
    </time>
  );
}
