import { messageOf } from "../../sdk/confwire-error.js";
import type { Member } from "../fleet/member.js";
import { LATEST_CHANGE, RECORDED } from "../fleet/record-keys.js";
import { commitRecord, packRecord } from "../fleet/records.js";
import { fields, number, text } from "../fleet/shape.js";
import type { StoreBatch } from "../store/store.js";
import { directChanges, historyKey, KEPT_CHANGES, type PastChange } from "./past-change.js";

/** In milliseconds: how long the recorder gathers edits before it writes them. */
const GATHER = 500;
/** In milliseconds. Another daemon waits for between once and twice this, and then takes the recorder's place. */
const TAKE_OVER = 1500;

export const MARK = fields({ revision: number, daemon: text });

interface Backlog {
  /** Oldest first. */
  changes: PastChange[];
  timer?: NodeJS.Timeout | undefined;
  /** The revision of the application's mark when the timer was set. */
  markRevision?: number;
  writing?: Promise<void> | undefined;
}

/**
 * Puts edits that were made straight in etcd into the history. Every daemon remembers those that it has seen, until the
 * application's mark has passed them. The daemon that the mark names writes them soon; the others only if it does not,
 * and whichever is first then becomes the recorder. So no lease is needed, and a frozen recorder is replaced too.
 */
export class HistoryRecorder {
  readonly #member: Member;
  readonly #onRecorded: (app: string, changes: readonly PastChange[]) => void;
  readonly #backlogs = new Map<string, Backlog>();
  /** Revisions that daemons committed with their own records, and that the content has yet to reach. */
  readonly #announced = new Set<number>();
  #batches: { batch: StoreBatch; time: number }[] = [];
  #revision = 0;
  /** This daemon did not see the edits up to this revision happen. */
  #unseen = 0;

  constructor(member: Member, onRecorded: (app: string, changes: readonly PastChange[]) => void) {
    this.#member = member;
    this.#onRecorded = onRecorded;
  }

  start(): void {
    const { content, board, lastEdit } = this.#member;
    this.#revision = content.revision;
    this.#unseen = lastEdit;
    content.onBatch((batch) => {
      // All that happens on the way from an edit to its push.
      if (this.#batches.push({ batch, time: Date.now() }) === 1) setTimeout(() => this.#sort(), 100).unref();
      if (batch.listed) this.#sort();
    });
    board.onChange(() => {
      this.#announced.add(board.revisionOf(LATEST_CHANGE));
      this.#sort();
    });
  }

  /** Those that may not be in the store yet. */
  unrecorded(app: string): readonly PastChange[] {
    this.#sort();
    return this.#backlogs.get(app)?.changes ?? [];
  }

  /** Writes what is left, since this may be the last daemon. */
  async close(): Promise<void> {
    this.#sort();
    await Promise.all(
      [...this.#backlogs].map(async ([app, backlog]) => {
        await backlog.writing;
        await this.#record(app, backlog);
      }),
    );
  }

  /** Moves new batches into the backlogs, drops from those what is in the history, and sees to the rest. */
  #sort(): void {
    const { content, readOnly } = this.#member;
    for (const { batch, time } of this.#batches.splice(0)) {
      // etcd was restored or replaced, and its history with it.
      const isRewound = batch.revision < this.#revision;
      this.#revision = batch.revision;
      if (isRewound) {
        for (const backlog of this.#backlogs.values()) backlog.changes = [];
        this.#announced.clear();
        this.#unseen = 0;
      } else if (!readOnly) {
        for (const [app, change] of directChanges(batch, time, (key) => content.entries.get(key)?.revision)) {
          if (!this.#backlogs.get(app)?.changes.push(change)) this.#backlogs.set(app, { changes: [change] });
        }
      }
    }
    for (const [app, backlog] of this.#backlogs) this.#schedule(app, backlog);
    for (const revision of this.#announced) if (revision <= this.#revision) this.#announced.delete(revision);
  }

  #schedule(app: string, backlog: Backlog): void {
    const { board, id, readOnly } = this.#member;
    const markRevision = board.revisionOf(RECORDED + app);
    const mark = board.read(MARK, RECORDED + app);
    // A mark from beyond its own revision was copied from another etcd.
    const recorded = mark && mark.revision < markRevision ? mark.revision : 0;
    backlog.changes = backlog.changes
      .filter(({ revision }) => !readOnly && revision > recorded && !this.#announced.has(revision))
      .slice(-KEPT_CHANGES);
    if (backlog.writing || (backlog.timer && backlog.markRevision === markRevision && backlog.changes.length > 0))
      return;
    clearTimeout(backlog.timer);
    if (backlog.changes.length === 0) return void this.#backlogs.delete(app);
    // A daemon that started late may lack edits that others remember, so it lets them go first.
    const turn = !mark ? 0.1 : recorded < this.#unseen ? 2 : 1;
    const delay = mark?.daemon === id ? GATHER : TAKE_OVER * (turn + Math.random());
    backlog.markRevision = markRevision;
    backlog.timer = setTimeout(() => {
      backlog.writing = this.#record(app, backlog).then(() => {
        backlog.writing = backlog.timer = undefined;
        this.#sort();
      });
    }, delay).unref();
  }

  async #record(app: string, backlog: Backlog): Promise<void> {
    const { store, board, content, id, logger } = this.#member;
    const changes = [...backlog.changes];
    const revision = changes.at(-1)?.revision;
    if (revision === undefined || content.held) return;
    const key = RECORDED + app;
    try {
      const written = await commitRecord(store, packRecord(historyKey(app, revision, "direct"), { changes }), {
        expect: [{ key, revision: board.revisionOf(key) }],
        edits: [packRecord(key, { revision, daemon: id }).head],
      });
      if (written === undefined) return;
      backlog.changes = backlog.changes.filter((change) => change.revision > revision);
      this.#onRecorded(app, changes);
    } catch (error) {
      logger.debug({ app }, `edits are not in the history yet: ${messageOf(error)}`);
    }
  }
}
