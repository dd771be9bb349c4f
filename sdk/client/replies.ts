import type { confwire, Decoded } from "../../proto/method.js";
import type { App } from "../app.js";
import type { ConfwireError } from "../confwire-error.js";
import type { ConditionMessage } from "../container/reports/conditions-report.js";
import type { Wiring } from "../container/wiring.js";
import type { InstanceProperties, ViewUpdate } from "../properties/instance-properties.js";
import { placeOf } from "../properties/names.js";
import { nearestNames } from "../properties/nearest-names.js";
import type { Reads } from "../properties/property-reader.js";
import { MASK, redact } from "../properties/secrets.js";
import type { Snapshot } from "../properties/snapshot.js";

/** In characters. */
const MAX_REASON = 4000;

/** The process's own variables never leave it, and any message may quote one that a property was read from. */
function withoutOwnValues(text: string, properties: Snapshot): string {
  const values = properties.content.variables.used().map(({ value }) => value.trim());
  const isWord = (value: string): boolean => /^\w+$/.test(value);
  const phrases = values.filter((value) => !isWord(value));
  // A word is masked only where it stands alone, so that CACHE_TYPE=redis leaves the name cache.redis.url whole.
  const alone = (word: string): RegExp => new RegExp(`(?<!\\w[.-]?)${word}(?![.-]?\\w)`, "g");
  return values.filter(isWord).reduce((masked, word) => masked.replace(alone(word), MASK), redact(text, phrases));
}

export function rejectionOf({ code, bean, message }: ConfwireError, properties: Snapshot): confwire.v1.IRejection {
  return { code, bean, reason: withoutOwnValues(message, properties).slice(0, MAX_REASON) };
}

export async function planOf(
  wiring: Wiring,
  properties: InstanceProperties,
  update: ViewUpdate,
  keys: readonly string[],
): Promise<confwire.v1.IPlan> {
  const candidate = properties.preview(update);
  const followers = keys.map((key) => [key, properties.keysThatFollow(key)] as const);
  const { added, replaced, removed, error, reads } = await wiring.preview(candidate);
  const all = [...reads];
  const unread = followers.filter(([, followed]) => ![...followed].some((key) => isRead(key, all)));
  const readNames = new Set(unread.length > 0 ? all.flatMap(({ names }) => [...names.values()]) : []);
  return {
    added: [...added],
    replaced: [...replaced],
    removed: [...removed],
    rejection: error && rejectionOf(error, candidate),
    unread: unread.map(([key]) => ({ key, nearest: nearestNames(key, readNames, 1)[0] })),
  };
}

function isRead(key: string, reads: readonly Reads[]): boolean {
  const { ancestors } = placeOf(key);
  return reads.some(({ names, prefixes }) => names.has(key) || ancestors.some((ancestor) => prefixes.has(ancestor)));
}

export async function reportOf(
  app: App,
  wiring: Wiring,
  properties: Snapshot,
  question: Decoded<confwire.v1.IReportQuestion>,
): Promise<confwire.v1.IReport> {
  const report: confwire.v1.IReport = {};
  if (question.beans) {
    report.beans = app.beans().map(({ name, provides, needs, properties }) => ({
      name,
      provides: [...provides],
      needs: [...needs],
      properties: [...properties],
    }));
  }
  if (question.conditions) {
    const { positiveMatches, negativeMatches, exclusions, unconditional } = app.conditions();
    const tested = wiring.tested();
    const shown = (messages: readonly ConditionMessage[]): ConditionMessage[] =>
      messages.map(({ condition, message }) => ({ condition, message: withoutOwnValues(message, properties) }));
    const entries = [
      ...Object.entries(positiveMatches).map(([name, matched]) => ({ name, matched: shown(matched) })),
      ...Object.entries(negativeMatches).map(([name, { matched, notMatched }]) => ({
        name,
        matched: shown(matched),
        notMatched: shown(notMatched),
      })),
    ].map((entry) => ({ ...entry, properties: [...(tested.get(entry.name) ?? [])] }));
    report.conditions = { entries, exclusions: [...exclusions], unconditional: [...unconditional] };
  }
  if (question.health) {
    const { status, components } = await app.health();
    report.health = {
      up: status === "up",
      down: Object.keys(components).filter((name) => components[name]?.status !== "up"),
    };
  }
  return report;
}
