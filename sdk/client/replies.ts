import type { confwire, Decoded } from "../../proto/method.js";
import type { App } from "../app.js";
import type { ConfwireError } from "../confwire-error.js";
import type { Wiring } from "../container/wiring.js";
import type { InstanceProperties, ViewUpdate } from "../properties/instance-properties.js";
import { ancestorKeys } from "../properties/names.js";
import { nearestNames } from "../properties/nearest-names.js";
import type { Reads } from "../properties/property-reader.js";
import { redact } from "../properties/secrets.js";
import type { Snapshot } from "../properties/snapshot.js";

/** In characters. */
const MAX_REASON = 4000;

/** A reason may quote a value from one of the process's own variables, and those never leave it. */
export function rejectionOf({ code, bean, message }: ConfwireError, properties: Snapshot): confwire.v1.IRejection {
  const quoted = properties.content.variables.all().filter(({ origin }) => message.includes(origin));
  return {
    code,
    bean,
    reason: redact(
      message,
      quoted.map(({ value }) => value),
    ).slice(0, MAX_REASON),
  };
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
  const ancestors = ancestorKeys(key);
  return reads.some(({ names, prefixes }) => names.has(key) || ancestors.some((ancestor) => prefixes.has(ancestor)));
}

export async function reportOf(
  app: App,
  wiring: Wiring,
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
    const entries = [
      ...Object.entries(positiveMatches).map(([name, matched]) => ({ name, matched: [...matched] })),
      ...Object.entries(negativeMatches).map(([name, { matched, notMatched }]) => ({
        name,
        matched: [...matched],
        notMatched: [...notMatched],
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
