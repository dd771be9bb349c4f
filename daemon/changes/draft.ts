import { createHash } from "node:crypto";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { checkPropertyName } from "../../sdk/properties/name-rules.js";
import type { Member } from "../fleet/member.js";
import { checkTransaction, MAX_OPERATIONS } from "../store/check-transaction.js";
import type { StoreEntry } from "../store/store.js";
import { isSameValue, type StoredValue, storedValueOf } from "../store/stored-value.js";
import { storeKeyOf } from "../views/store-keys.js";
import { type KeyEdit, meaningOf, storeEditsOf, subjectOf } from "./key-edit.js";

/** By store key; `undefined` deletes it. */
export type WantedValues = ReadonlyMap<string, StoredValue | undefined>;

/** A change that has not been written. */
export interface Draft {
  readonly app: string;
  /** Without those keys that are already as wanted. */
  readonly edits: KeyEdit[];
  /** Each key that it is about, in every spelling, with the revision that it had; 0 if it was absent. */
  readonly seen: { key: string; revision: number }[];
}

type Current = Pick<Member, "content" | "sources" | "store">;

/** Throws LIMIT_EXCEEDED if it does not fit one transaction. */
export function draftOf(member: Current, app: string, wanted: WantedValues): Draft {
  const { content, store } = member;
  const edits = Array.from(wanted, ([key, after]) => ({
    key,
    before: storedValueOf(content.entries.get(key)?.value),
    after,
  })).filter(({ before, after }) => !isSameValue(before, after));
  const all = revisionsOf(member, [...wanted.keys()]);
  // Keys that stay as they are can do without a guard, if that makes the change fit.
  const seen =
    all.length <= MAX_OPERATIONS
      ? all
      : revisionsOf(
          member,
          edits.map(({ key }) => key),
        );
  const draft = { app, edits, seen };
  requireAtMost(MAX_OPERATIONS, draft, "one transaction");
  checkTransaction(store.prefix, { expect: seen, edits: storeEditsOf(edits) });
  return draft;
}

/** Throws LIMIT_EXCEEDED if the draft has more keys. */
export function requireAtMost(limit: number, { seen }: Draft, what: string): void {
  if (seen.length <= limit) return;
  throw new ConfwireError(
    "LIMIT_EXCEEDED",
    `the change is too large for ${what}: it has ${seen.length} keys, and the limit is ${limit}. Nothing was written.`,
    { action: "Split it into smaller changes, or keep the properties in one document." },
  );
}

/** What `set` and `unset` come to. Other spellings of each name go, so that none of them shows through later. */
export function assignedValues(
  member: Current,
  scope: string,
  assignments: readonly { readonly name: string; readonly value: string | undefined }[],
): WantedValues {
  const wanted = new Map<string, StoredValue | undefined>();
  const subjects = new Set<string>();
  for (const { name, value } of assignments) {
    const key = storeKeyOf(scope, checkPropertyName(name));
    if (subjects.has(subjectOf(key))) {
      throw new ConfwireError("INVALID_ARGUMENT", `the change names ${name} twice`, {
        action: "Give each property once, in one spelling.",
      });
    }
    subjects.add(subjectOf(key));
    for (const spelling of spellingsOf(member, key)) wanted.set(spelling.key, undefined);
    // Reading a store key drops one final line break.
    wanted.set(key, value?.endsWith("\n") ? `${value}\n` : value);
  }
  return wanted;
}

/** What was secret in the edits that a draft undoes is so in the draft. */
export function withSecretsOf(undone: readonly KeyEdit[], draft: Draft): Draft {
  const edits = draft.edits.map((edit) => {
    const names = new Set(undone.flatMap(({ key, secrets = [] }) => (key === edit.key ? secrets : [])));
    return names.size > 0 ? { ...edit, secrets: [...names] } : edit;
  });
  return { ...draft, edits };
}

/** The keys that are no longer as the draft saw them, as far as this daemon knows. */
export function movedKeys(member: Current, { seen }: Draft): string[] {
  const before = new Map(seen.map(({ key, revision }) => [key, revision]));
  return revisionsOf(member, [...before.keys()]).flatMap(({ key, revision }) =>
    revision === before.get(key) ? [] : key,
  );
}

/** Differs when the edits do, or when any of their keys has been written since. */
export function basisOf({ edits, seen }: Draft): string {
  return createHash("sha256")
    .update(JSON.stringify([edits, seen]))
    .digest("base64url")
    .slice(0, 22);
}

/** The entries of every spelling of a key's property in its scope. */
export function spellingsOf({ sources }: Current, key: string): StoreEntry[] {
  const meaning = meaningOf(key);
  return meaning?.name === undefined ? [] : sources.views().store.entriesOf(meaning.scope, meaning.name);
}

function revisionsOf(member: Current, keys: readonly string[]): Draft["seen"] {
  const all = new Set(keys.flatMap((key) => [key, ...spellingsOf(member, key).map((entry) => entry.key)]));
  return Array.from(all, (key) => ({ key, revision: member.content.entries.get(key)?.revision ?? 0 }));
}
