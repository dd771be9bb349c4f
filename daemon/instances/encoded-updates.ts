import { CONNECT, SOURCES } from "../../proto/instance-service.js";
import type { confwire } from "../../proto/method.js";
import type { ResolvedProperty } from "../../sdk/properties/property.js";
import { splitChanges } from "../views/delta-log.js";
import type { View, ViewDelta } from "../views/view.js";

/** In characters. At three bytes each, a part stays under gRPC's default limit of 4 MiB. */
const PART_SIZE = 512 * 1024;

const encoded = new WeakMap<View, { readonly sequence: number; readonly since: Map<number, readonly Buffer[]> }>();

/** The messages that bring an instance from a sequence to the view as it is. They are encoded once for all instances. */
export function encodedUpdate(view: View, since: number): readonly Buffer[] {
  let cache = encoded.get(view);
  if (cache?.sequence !== view.sequence) {
    cache = { sequence: view.sequence, since: new Map() };
    encoded.set(view, cache);
  }
  let messages = cache.since.get(since);
  if (messages) return messages;
  const changes = view.changesSince(since);
  if (!changes && since !== 0) return encodedUpdate(view, 0);
  const content = changes ? splitChanges(changes) : { properties: view.properties.values(), removed: [] };
  messages = updateParts(view, content).map((part) =>
    CONNECT.responseSerialize({ update: { ...part, sequence: view.sequence, snapshot: !changes } }),
  );
  cache.since.set(since, messages);
  return messages;
}

export function encodedPlanQuestion(id: number, candidate: ViewDelta, keys: readonly string[]): Buffer[] {
  return updateParts(candidate, splitChanges(candidate.changes)).map((part) =>
    CONNECT.responseSerialize({ planQuestion: { id, candidate: part, keys: part.more ? [] : [...keys] } }),
  );
}

function updateParts(
  { version, profiles }: Pick<ViewDelta, "version" | "profiles">,
  content: { readonly properties: Iterable<ResolvedProperty>; readonly removed: readonly string[] },
): confwire.v1.IUpdate[] {
  const newPart = (): { properties: confwire.v1.IProperty[]; removed: string[] } => ({ properties: [], removed: [] });
  let part = newPart();
  const parts = [part];
  let room = PART_SIZE;
  const partFor = (size: number): typeof part => {
    if (size > room && room < PART_SIZE) {
      part = newPart();
      parts.push(part);
      room = PART_SIZE;
    }
    room -= size;
    return part;
  };
  for (const name of content.removed) partFor(name.length + 4).removed.push(name);
  for (const { name, value, origin, secret, error, source, template, variables } of content.properties) {
    const read = variables && Array.from(variables, ([variable, text]) => ({ name: variable, value: text }));
    const size =
      name.length + origin.length + value.length * (read ? 2 : 1) + (template?.length ?? 0) + (error?.length ?? 0) + 16;
    partFor(size).properties.push({
      name,
      value,
      origin,
      secret,
      error,
      source: SOURCES.indexOf(source as "file"),
      template,
      variables: read,
    });
  }
  const about = { version, profiles: [...profiles.active], effectiveProfiles: [...profiles.effective] };
  return parts.map((each) => ({ ...each, ...about, more: each !== part }));
}
