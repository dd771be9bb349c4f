import type { IEvent, IWatchResponse } from "etcd3/lib/rpc.js";
import type { ConfwireError } from "../../../sdk/confwire-error.js";
import type { Mirror } from "../mirror.js";
import type { StoreEdit } from "../store.js";
import type { EtcdConnection } from "./etcd-connection.js";
import type { EtcdLink } from "./etcd-link.js";
import { listRange, rangeOf } from "./list-range.js";

export interface Following {
  readonly prefix: string;
  readonly mirror: Mirror;
  /** A transaction of which nothing is kept still moves the mirror's revision. */
  readonly keeps: (edit: StoreEdit) => boolean;
  readonly onStale: (error: ConfwireError) => void;
  /** Ends it. */
  readonly signal: AbortSignal;
}

/**
 * Keeps a mirror current: lists at one revision, watches from the next, and starts over on any failure. It never
 * resumes a watch, since etcd may have been compacted or restored in between, and a restore leaves no sign.
 */
export async function followPrefix(connection: EtcdConnection, following: Following): Promise<void> {
  const { prefix, mirror, keeps, onStale, signal } = following;
  for (let failures = 0; !signal.aborted; failures++) {
    let watchingSince: number | undefined;
    await connection
      .run(async (link) => {
        const { revision, entries } = await listRange(link.kv, connection.settings.prefix, prefix);
        connection.noteRevision(revision);
        await watchFrom(revision, connection, link, following, () => {
          watchingSince = performance.now();
          mirror.replace(revision, entries.filter(keeps));
        });
      })
      .catch((error: ConfwireError) => {
        // Losing a watch is routine. Only failing to get it back makes the mirror stale.
        if (watchingSince === undefined && !signal.aborted) onStale(error);
      });
    if (watchingSince !== undefined && performance.now() - watchingSince > connection.settings.timings.retry)
      failures = 0;
    await connection.pause(failures, signal);
  }
}

/** Settles when the watch is over. */
async function watchFrom(
  revision: number,
  connection: EtcdConnection,
  link: EtcdLink,
  { prefix, mirror, keeps, signal }: Following,
  onCreated: () => void,
): Promise<void> {
  const { prefix: storePrefix, timings } = connection.settings;
  const stream = await link.watches.watch();
  return new Promise((_, reject) => {
    let over = false;
    const end = (error: Error): void => {
      if (over) return;
      over = true;
      clearTimeout(creation);
      for (const each of [signal, link.signal]) each.removeEventListener("abort", lose);
      stream.cancel();
      reject(error);
    };
    const lose = (): void => end(new Error("the connection was lost"));
    const creation = setTimeout(() => {
      end(new Error("the watch did not start in time"));
      link.close();
    }, timings.call);

    stream.on("error", end);
    stream.on("end", lose);
    stream.on("data", (response: IWatchResponse) => {
      if (over) return;
      // First, because a watch that is refused is `created` too.
      if (response.canceled) return end(new Error(response.cancel_reason || "the watch fell behind a compaction"));
      if (response.created) {
        clearTimeout(creation);
        onCreated();
      }
      for (const [revision, edits] of transactionsOf(response.events, storePrefix)) {
        if (over) return;
        connection.noteRevision(revision);
        mirror.apply(revision, edits.filter(keeps));
      }
    });
    for (const each of [signal, link.signal]) each.addEventListener("abort", lose);
    if (signal.aborted || link.signal.aborted) return lose();
    // Without `fragment`, etcd never splits a transaction between responses.
    stream.write({ create_request: { ...rangeOf(storePrefix + prefix), start_revision: revision + 1 } });
  });
}

/** A watch that is catching up gets many transactions in one response. */
function transactionsOf(events: readonly IEvent[], storePrefix: string): [number, StoreEdit[]][] {
  const transactions: [number, StoreEdit[]][] = [];
  for (const { type, kv } of events) {
    const revision = Number(kv.mod_revision);
    const edit = { key: kv.key.toString().slice(storePrefix.length), value: type === "Delete" ? undefined : kv.value };
    const last = transactions.at(-1);
    if (last?.[0] === revision) last[1].push(edit);
    else transactions.push([revision, [edit]]);
  }
  return transactions;
}
