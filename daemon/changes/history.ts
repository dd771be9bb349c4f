import { setTimeout } from "node:timers/promises";
import { messageOf } from "../../sdk/confwire-error.js";
import type { Member } from "../fleet/member.js";
import { HISTORY_RECORDS } from "../fleet/record-keys.js";
import { byKey, deletionsOf, readRecords, recordKeyOf } from "../fleet/records.js";
import { MAX_OPERATIONS } from "../store/check-transaction.js";
import { HistoryRecorder } from "./history-recorder.js";
import { changesIn, expiredRecords, HISTORY_RECORD, type PastChange } from "./past-change.js";

/** A daemon prunes an application's history when it first adds to it, and then after adding this many changes. */
const PRUNE_AFTER = 200;
/** In characters. A larger value counts as that many more changes towards `PRUNE_AFTER`. */
const USUAL_SIZE = 16 * 1024;
/** In milliseconds: how long a stopping daemon waits for the store to take what it has not recorded. */
const CLOSE_TIMEOUT = 1000;

/** Each application's past changes. They are records of their own, so etcd's compaction does not touch them. */
export class History {
  readonly #member: Member;
  readonly #recorder: HistoryRecorder;
  readonly #sincePruning = new Map<string, number>();

  constructor(member: Member) {
    this.#member = member;
    this.#recorder = new HistoryRecorder(member, (app, changes) => this.added(app, changes));
  }

  /** Call it once the content is ready. */
  start(): void {
    this.#recorder.start();
  }

  /** Newest first, with every edit that this daemon has seen. */
  async of(app: string): Promise<PastChange[]> {
    // Taken first: what leaves the backlog meanwhile is in the listing.
    const unrecorded = [...this.#recorder.unrecorded(app)];
    const { entries } = await this.#member.store.list(`${HISTORY_RECORDS}${app}/`);
    return changesIn(readRecords(HISTORY_RECORD, "", byKey(entries)), unrecorded);
  }

  /** Call it after writing records. */
  added(app: string, changes: readonly PastChange[]): void {
    const weight = changes.length + JSON.stringify(changes).length / USUAL_SIZE;
    const since = (this.#sincePruning.get(app) ?? PRUNE_AFTER) + weight;
    this.#sincePruning.set(app, since < PRUNE_AFTER ? since : 0);
    if (since < PRUNE_AFTER) return;
    this.#prune(app).catch((error) => this.#member.logger.debug({ app }, `history not pruned: ${messageOf(error)}`));
  }

  async close(): Promise<void> {
    await Promise.race([this.#recorder.close(), setTimeout(CLOSE_TIMEOUT, undefined, { ref: false })]);
  }

  async #prune(app: string): Promise<void> {
    const { store } = this.#member;
    const { entries } = await store.list(`${HISTORY_RECORDS}${app}/`);
    const sizes = new Map<string, number>();
    for (const { key, value } of entries)
      sizes.set(recordKeyOf(key), (sizes.get(recordKeyOf(key)) ?? 0) + value.length);
    const records = readRecords(HISTORY_RECORD, "", byKey(entries));
    const expired = new Set(expiredRecords(records, (key) => sizes.get(key) ?? 0));
    const keys = entries.flatMap(({ key }) => (expired.has(recordKeyOf(key)) ? key : []));
    while (keys.length > 0) await store.commit({ edits: deletionsOf(keys.splice(0, MAX_OPERATIONS)) });
  }
}
