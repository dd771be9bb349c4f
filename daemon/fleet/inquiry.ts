import type { ConfwireError } from "../../sdk/confwire-error.js";
import { Listeners } from "../../sdk/listeners.js";
import { SHARED_APP } from "../views/store-keys.js";
import { ANSWER, type Answer } from "./answer.js";
import { LeasedRecord } from "./leased-record.js";
import type { Member } from "./member.js";
import { Pacer } from "./pacer.js";
import { type Picture, pictureOf } from "./picture.js";
import type { Question } from "./question.js";
import { ANSWERS, QUESTIONS, ROSTERS } from "./record-keys.js";
import { type Found, newId } from "./records.js";
import { ANSWER_PACE, Responder } from "./responder.js";
import { waitUntil } from "./wait-for.js";
import { WatchedRecords } from "./watched-records.js";

/** How often the picture is redrawn while the answers of many daemons come in. */
const REDRAW_PACE = { first: 5, longest: 100 };

/**
 * One command's questions to all the instances of an application. This daemon's own are asked directly, so they are
 * heard also when the store is not; the question goes into the store only once another daemon proves to have some.
 */
export class Inquiry {
  readonly #member: Member;
  readonly #app: string;
  readonly #id: string;
  readonly #rosters: WatchedRecords;
  readonly #listeners = new Listeners();
  readonly #redraw = new Pacer(REDRAW_PACE, () => {
    this.#picture = undefined;
    this.#listeners.emit();
  });
  readonly #ownPacer = new Pacer(ANSWER_PACE, () => {
    this.#ownAnswer = this.#responder?.answer();
    this.#redraw.touch(true);
  });
  #remote: { readonly question: LeasedRecord; readonly answers: WatchedRecords } | undefined;
  #responder: Responder | undefined;
  #ownAnswer: Answer | undefined;
  #picture: Picture | undefined;
  #rounds = 0;
  #unasked: ConfwireError | undefined;

  constructor(member: Member, app: string) {
    this.#member = member;
    this.#app = app;
    this.#id = `${member.id}-${newId()}`;
    this.#rosters = new WatchedRecords(member.store, app === SHARED_APP ? ROSTERS : `${ROSTERS}${app}/`);
    this.#rosters.onChange(() => {
      if (!this.#remote) this.#askOthers();
      this.#redraw.touch(true);
    });
  }

  /** Takes the place of the question before. */
  ask(question: Omit<Question, "app" | "round">): void {
    const round = ++this.#rounds;
    this.#responder?.close();
    this.#responder = new Responder(this.#member, { ...question, app: this.#app, round }, this.#ownPacer);
    this.#ownAnswer = this.#responder.answer();
    this.#picture = undefined;
    this.#redraw.startOver();
    this.#askOthers();
  }

  /** Lets the instances be, until the next question. */
  withdraw(): void {
    this.#responder?.close();
    this.#responder = undefined;
    this.#remote?.question.pacer.touch(true);
  }

  /** Before the first question, it has the other daemons' rosters alone. */
  get picture(): Picture {
    const round = this.#responder?.question.round;
    this.#picture ??= pictureOf({
      listed: this.#rosters.revision > 0,
      failure: this.#rosters.failure ?? this.#unasked ?? this.#remote?.answers.failure,
      own: this.#ownAnswer,
      rosters: this.#otherRosters(),
      answers: (this.#remote?.answers.all(ANSWER) ?? []).filter(({ record }) => record.round === round),
    });
    return this.#picture;
  }

  /** Returns an unsubscribe function. */
  readonly onChange = (listener: () => void): (() => void) => this.#listeners.add(listener);

  /** Shows each new picture to `isEnough`, until it is or the time is up, and gives the last. */
  async until(isEnough: (picture: Picture) => boolean, milliseconds: number, signal: AbortSignal): Promise<Picture> {
    if (!(await waitUntil(() => isEnough(this.picture), this.onChange, milliseconds, signal))) {
      this.#ownAnswer = this.#responder?.answer();
      this.#picture = undefined;
    }
    return this.picture;
  }

  close(): void {
    this.#responder?.close();
    this.#rosters.close();
    this.#remote?.answers.close();
    void this.#remote?.question.remove(this.#member.stopping);
    void this.#ownPacer.close();
    void this.#redraw.close();
  }

  #otherRosters(): Found<Answer>[] {
    return this.#rosters.all(ANSWER).filter(({ key }) => !key.endsWith(`/${this.#member.id}`));
  }

  #askOthers(): void {
    if (!this.#responder || (!this.#remote && this.#otherRosters().length === 0)) return;
    const { store } = this.#member;
    if (!this.#remote) {
      const answers = new WatchedRecords(store, `${ANSWERS}${this.#id}/`);
      answers.onChange(() => this.#redraw.touch(true));
      const question = new LeasedRecord(store, {
        key: `${QUESTIONS}${this.#app}/${this.#id}`,
        pace: ANSWER_PACE,
        content: () => this.#responder?.question,
        onResult: (error) => {
          this.#unasked = error;
          this.#redraw.touch();
        },
      });
      this.#remote = { question, answers };
    }
    this.#remote.question.pacer.startOver();
    this.#remote.question.pacer.touch(true);
  }
}

/** Keeps an inquiry open for the length of `use`. */
export async function withInquiry<T>(member: Member, app: string, use: (inquiry: Inquiry) => Promise<T>): Promise<T> {
  const inquiry = new Inquiry(member, app);
  try {
    return await use(inquiry);
  } finally {
    inquiry.close();
  }
}
