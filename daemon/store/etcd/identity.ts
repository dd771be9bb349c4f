import { randomUUID } from "node:crypto";
import { ConfwireError } from "../../../sdk/confwire-error.js";
import type { Store, StoreEntry } from "../store.js";

/** It sorts beside `config/`, so that one watch sees both, and a wipe is never seen before the loss of this key. */
export const IDENTITY_KEY = "config-identity";
/** Left by a daemon that knew another identity, so that every daemon can tell that there is something to accept. */
const DISPUTE_KEY = "identity-disputed";

/** What tells one store from another. A restore brings it back, and a wipe does not. */
export interface Identity {
  readonly id: string;
  /** An operator has vouched for this store, so daemons follow it whichever one they knew. */
  readonly accepted: boolean;
}

export function parseIdentity(entry: StoreEntry | undefined): Identity | undefined {
  if (!entry) return undefined;
  const text = entry.value.toString();
  try {
    const { id, accepted } = JSON.parse(text);
    if (typeof id === "string") return { id, accepted: accepted === true };
  } catch {
    // Whatever stands there still tells this store from others.
  }
  return { id: text, accepted: false };
}

/** Gives the store's id, which is another daemon's if that was first. */
export async function createIdentity(store: Store): Promise<string | undefined> {
  const id = randomUUID();
  const edits = [{ key: IDENTITY_KEY, value: encode({ id }) }];
  if (await store.commit({ expect: [{ key: IDENTITY_KEY, revision: 0 }], edits })) return id;
  return parseIdentity(await store.get(IDENTITY_KEY))?.id;
}

export async function disputeIdentity(store: Store, identity: StoreEntry): Promise<void> {
  await store.commit({
    expect: [
      { key: IDENTITY_KEY, revision: identity.revision },
      { key: DISPUTE_KEY, revision: 0 },
    ],
    edits: [{ key: DISPUTE_KEY, value: encode({}) }],
  });
}

export async function isDisputed(store: Store): Promise<boolean> {
  return (await store.get(DISPUTE_KEY)) !== undefined;
}

/** Keeps the id that the store has, if any, for the daemons that already know it. */
export async function acceptIdentity(store: Store): Promise<void> {
  for (let attempt = 0; attempt < 3; attempt++) {
    const entry = await store.get(IDENTITY_KEY);
    const edits = [
      { key: IDENTITY_KEY, value: encode({ id: parseIdentity(entry)?.id ?? randomUUID(), accepted: true }) },
      { key: DISPUTE_KEY, value: undefined },
    ];
    if (await store.commit({ expect: [{ key: IDENTITY_KEY, revision: entry?.revision ?? 0 }], edits })) return;
  }
  throw new ConfwireError("CONFLICT", `The identity of ${store.description} keeps changing.`, { action: "Try again." });
}

function encode(record: object): Buffer {
  return Buffer.from(JSON.stringify({ format: 1, ...record }));
}
