import { ConfwireError, messageOf } from "../../sdk/confwire-error.js";
import { Listeners } from "../../sdk/listeners.js";
import { withInquiry } from "../fleet/inquiry.js";
import type { Member } from "../fleet/member.js";
import type { Picture } from "../fleet/picture.js";
import { ENDED_ROLLOUTS, ROLLOUT_OWNERS, RUNNING_ROLLOUTS } from "../fleet/record-keys.js";
import { byKey, type Found, packRecord, readRecord, readRecords } from "../fleet/records.js";
import { fields, text } from "../fleet/shape.js";
import { pause, waitUntil } from "../fleet/wait-for.js";
import { SHARED_APP } from "../views/store-keys.js";
import { commitSurely } from "./commit-change.js";
import type { Draft } from "./draft.js";
import { driveRollout } from "./drive-rollout.js";
import { revertRollout } from "./end-rollout.js";
import type { History } from "./history.js";
import { subjectOf } from "./key-edit.js";
import { ENDED_ROLLOUT, type EndedRollout, ROLLOUT, type Rollout, runningRollouts } from "./rollout.js";

/** In milliseconds: daemons spread their bids for an orphaned rollout over this, so that few need to make one. */
const BID_SPREAD = 1000;

export const OWNER = fields({ daemon: text });

/** Begins and aborts rollouts, and drives those that this daemon owns or that have lost their owner. */
export class Rollouts {
  /** Called with a rollout's id, while this daemon drives it. */
  readonly pictures = new Listeners<[id: string, picture: Picture]>();
  readonly #member: Member;
  readonly #history: History;
  /** By the rollout's id. */
  readonly #tending = new Map<string, AbortController>();

  constructor(member: Member, history: History) {
    this.#member = member;
    this.#history = history;
  }

  /** Call it once the sources are ready and the board has settled. */
  start(): void {
    this.#member.board.onChange(() => this.#review());
    this.#member.stopping.addEventListener("abort", () => this.#review());
    this.#review();
  }

  /** Throws CONFLICT if a running rollout has one of the draft's properties or, for a new rollout, of its instances. */
  requireNoneInTheWay({ app, seen }: Draft, isRollout: boolean): void {
    const subjects = new Set(seen.map(({ key }) => subjectOf(key)));
    const running = runningRollouts(this.#member.board).find(({ record }) =>
      isRollout
        ? [app, SHARED_APP].includes(record.app) || app === SHARED_APP
        : record.seen.some(({ key }) => subjects.has(subjectOf(key))),
    );
    if (running) throw inTheWay(running.record.app);
  }

  async begin(rollout: Rollout): Promise<void> {
    const { board, id, stopping } = this.#member;
    const { app } = rollout;
    this.requireNoneInTheWay(rollout, true);
    const absent = [...new Set([app, SHARED_APP])].map((name) => ({ key: RUNNING_ROLLOUTS + name, revision: 0 }));
    const revision = await commitSurely(this.#member, packRecord(RUNNING_ROLLOUTS + app, rollout), {
      expect: absent,
      expectUntouched: app === SHARED_APP ? [{ prefix: RUNNING_ROLLOUTS, since: board.revision }] : [],
      edits: [{ ...packRecord(ROLLOUT_OWNERS + app, { daemon: id }).head, leased: true }],
    });
    if (revision === undefined) throw inTheWay(app);
    await waitUntil(() => board.revision >= revision, board.onChange, Infinity, stopping);
  }

  /** The running one, or else the last. */
  async latest(app: string): Promise<Rollout | EndedRollout | undefined> {
    return (await this.#running(app))?.record ?? this.ended(app);
  }

  async ended(app: string): Promise<EndedRollout | undefined> {
    const entry = await this.#member.store.get(ENDED_ROLLOUTS + app);
    return entry && readRecord(ENDED_ROLLOUT, entry.key, byKey([entry]));
  }

  /** `admit` may refuse by throwing. */
  async abort(app: string, author: string, admit: (rollout: Rollout) => void): Promise<EndedRollout | undefined> {
    const { board, stopping } = this.#member;
    for (;;) {
      const running = await this.#running(app);
      if (!running) {
        const action = `\`confwire rollout status ${app}\` shows how the last one ended. If it was applied, \`confwire rollback ${app}\` undoes the last change.`;
        throw new ConfwireError("NOT_FOUND", `no rollout of ${app} is running`, { action });
      }
      admit(running.record);
      const revision = await revertRollout(this.#member, this.#history, running, { reason: `${author} aborted it.` });
      if (revision === undefined) continue;
      await waitUntil(() => board.revision >= revision, board.onChange, 5000, stopping);
      return this.ended(app);
    }
  }

  /** From the store itself, since the board may be a moment behind. */
  async #running(app: string): Promise<Found<Rollout> | undefined> {
    const { entries } = await this.#member.store.list(RUNNING_ROLLOUTS + app);
    return readRecords(ROLLOUT, "", byKey(entries)).find(({ key }) => key === RUNNING_ROLLOUTS + app);
  }

  #review(): void {
    const { board, id, apps, readOnly, stopping } = this.#member;
    const mayTend = ({ record: { app } }: Found<Rollout>): boolean =>
      (!apps || app === SHARED_APP || apps.includes(app)) &&
      (board.revisionOf(ROLLOUT_OWNERS + app) === 0 || board.read(OWNER, ROLLOUT_OWNERS + app)?.daemon === id);
    const running = readOnly || stopping.aborted ? [] : runningRollouts(board).filter(mayTend);
    const wanted = new Set(running.map(({ record }) => record.id));
    for (const [rollout, controller] of this.#tending) {
      if (wanted.has(rollout)) continue;
      this.#tending.delete(rollout);
      controller.abort();
    }
    for (const rollout of wanted) {
      if (this.#tending.has(rollout)) continue;
      const controller = new AbortController();
      this.#tending.set(rollout, controller);
      // It ends by being aborted.
      this.#tend(rollout, controller.signal).catch(() => {});
    }
  }

  async #tend(rolloutId: string, signal: AbortSignal): Promise<void> {
    const [member, history] = [this.#member, this.#history];
    const { store, board, id, logger } = member;
    const starts = new Map<string, string>();
    const onPicture = (picture: Picture): void => this.pictures.emit(rolloutId, picture);
    for (; ; await pause(500, signal)) {
      const found = runningRollouts(board).find(({ record }) => record.id === rolloutId);
      if (!found || member.readOnly) continue;
      const { app } = found.record;
      const owner = ROLLOUT_OWNERS + app;
      try {
        if (board.revisionOf(owner) > 0) {
          await withInquiry(member, app, (inquiry) =>
            driveRollout({ member, history, inquiry, starts, onPicture, signal }, found),
          );
        } else if (!member.content.problem) {
          await pause(Math.random() * BID_SPREAD, signal);
          const revision = await store.commit({
            expect: [{ key: owner, revision: 0 }, found],
            edits: [{ ...packRecord(owner, { daemon: id }).head, leased: true }],
          });
          if (revision !== undefined) logger.info({ app, change: rolloutId }, "took over a rollout");
        }
      } catch (error) {
        if (!signal.aborted) logger.debug({ app, change: rolloutId }, `the rollout waits: ${messageOf(error)}`);
      }
    }
  }
}

function inTheWay(app: string): ConfwireError {
  return new ConfwireError("CONFLICT", `conflict: a rollout of ${app} is running. Nothing was written.`, {
    action: `Wait for it to end, or run \`confwire rollout abort ${app}\`.`,
  });
}
