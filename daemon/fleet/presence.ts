import type { ConfwireError } from "../../sdk/confwire-error.js";
import { Listeners } from "../../sdk/listeners.js";
import type { Problem } from "../problem.js";
import { type Answer, groupAnswers, rosterEntry } from "./answer.js";
import { LeasedRecord } from "./leased-record.js";
import type { Member } from "./member.js";
import { DAEMONS, ROSTERS } from "./record-keys.js";
import { fields, list, number, text } from "./shape.js";

const PACE = { first: 50, longest: 1000 };
/** In milliseconds: how far a roster may be behind its daemon's instances. */
export const ROSTER_LAG = PACE.longest + 500;

export const DAEMON = fields({ name: text, problems: list(fields({ source: text, message: text, since: number })) });

/** Tells the fleet that this daemon lives, what is wrong with it, and which instances it has. Not how they are doing. */
export class Presence {
  readonly #member: Member;
  readonly #own: LeasedRecord;
  readonly #rosters = new Map<string, LeasedRecord>();
  readonly #listeners = new Listeners();
  #refusal: Problem | undefined;

  constructor(member: Member) {
    this.#member = member;
    const { store, sources, instances, id, stopping } = member;
    this.#own = new LeasedRecord(store, {
      key: DAEMONS + id,
      pace: PACE,
      content: () => ({ name: member.name, problems: sources.problems() }),
      onResult: (error) => this.#noteRights(error),
    });
    const unsubscribes = [
      sources.onProblems(() => {
        this.#own.pacer.touch(true);
        this.#listeners.emit();
      }),
      instances.on(({ app }, event) => {
        if (event !== "answered") this.#rosterChanged(app);
      }),
    ];
    stopping.addEventListener("abort", () => {
      for (const unsubscribe of unsubscribes) unsubscribe();
      for (const record of [this.#own, ...this.#rosters.values()]) record.abandon();
    });
  }

  /** Call it once the daemon has its name. */
  announce(): void {
    this.#own.pacer.touch(true);
  }

  problems(): Problem[] {
    return [...this.#member.sources.problems(), ...(this.#refusal ? [this.#refusal] : [])];
  }

  /** Returns an unsubscribe function. */
  onProblems(listener: () => void): () => void {
    return this.#listeners.add(listener);
  }

  #rosterChanged(app: string): void {
    const { store, instances, id, readOnly } = this.#member;
    if (readOnly) return;
    const known = this.#rosters.get(app);
    if (known) return known.pacer.touch();
    let isEmpty = false;
    const roster: LeasedRecord = new LeasedRecord(store, {
      key: `${ROSTERS}${app}/${id}`,
      pace: PACE,
      content: (): Answer | undefined => {
        const groups = groupAnswers(instances.of(app).map(rosterEntry));
        isEmpty = groups.length === 0;
        return isEmpty ? undefined : { daemon: this.#member.name, round: 0, complete: false, groups, warnings: [] };
      },
      onResult: (error) => {
        if (error || !isEmpty || instances.of(app).length > 0) return;
        roster.abandon();
        this.#rosters.delete(app);
      },
    });
    this.#rosters.set(app, roster);
    // No command waits for this daemon until it has a roster.
    roster.pacer.touch(true);
  }

  #noteRights(error: ConfwireError | undefined): void {
    const member = this.#member;
    const readOnly = error?.code === "PERMISSION_DENIED";
    if ((error && !readOnly) || readOnly === member.readOnly) return;
    member.readOnly = readOnly;
    const message =
      `${error?.description} This daemon serves configuration, but its instances are left out of the dry runs, ` +
      `rollouts and status of other daemons, and it can change nothing. ${error?.action}`;
    this.#refusal = readOnly ? { source: "store", message, since: Date.now() } : undefined;
    if (readOnly) member.logger.warn({ readOnly }, message);
    else for (const app of member.instances.apps()) this.#rosterChanged(app);
    this.#listeners.emit();
  }
}
