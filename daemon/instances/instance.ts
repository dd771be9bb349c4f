import { CONNECT } from "../../proto/instance-service.js";
import type { confwire, Decoded } from "../../proto/method.js";
import { ConfwireError } from "../../sdk/confwire-error.js";
import type { View, ViewDelta } from "../views/view.js";
import type { ViewHandle, Views } from "../views/views.js";
import { encodedPlanQuestion, encodedUpdate } from "./encoded-updates.js";
import { UpdateWindow } from "./update-window.js";

export type Hello = Decoded<confwire.v1.IHello>;
export type Rejection = Decoded<confwire.v1.IRejection>;
export type Plan = Decoded<confwire.v1.IPlan>;
export type Report = Decoded<confwire.v1.IReport>;
export type InstanceState = "applied" | "rejected" | "pending";

/** The stream to one instance. */
export interface Outlet {
  /** Throws a ConfwireError if the instance may not be sent the view as its files now make it. */
  admit?(view: View): void;
  /** `sent` is called when the message has left the daemon's memory; never, if the instance stops reading. */
  write(message: Buffer, sent: () => void): void;
  end(error: ConfwireError): void;
}

interface Question {
  readonly kind: "plan" | "report";
  /** Empty once they have been handed to the outlet. */
  messages: readonly Buffer[];
  readonly settle: (reply: Plan | Report | Error) => void;
}

/** One running service that is connected to this daemon. At most one message is on its way to it at any time. */
export class Instance {
  readonly hello: Hello;
  /** In milliseconds since the view changed, if the latest answer was the first to a change pushed to this instance. */
  answerDelay: number | undefined;
  readonly #followingSince = performance.now();
  readonly #outlet: Outlet;
  readonly #questions = new Map<number, Question>();
  readonly #window = new UpdateWindow(() => this.#send());
  #handle: ViewHandle;
  #unsubscribe: () => void;
  #admitted: View["local"];
  #outbox: Buffer[] = [];
  #writing = false;
  #closed = false;
  #sent = 0;
  #answered = 0;
  #lastQuestion = 0;
  #rejection: Rejection | undefined;

  constructor(hello: Hello, views: Views, outlet: Outlet) {
    this.hello = hello;
    this.#outlet = outlet;
    this.#handle = views.open(hello.app, hello.profiles);
    try {
      outlet.admit?.(this.view);
    } catch (error) {
      this.#handle.release();
      throw error;
    }
    this.#admitted = this.view.local;
    this.#unsubscribe = this.view.onChange(this.#send);
    this.#send();
  }

  get id(): string {
    return this.hello.instanceId;
  }

  get app(): string {
    return this.hello.app;
  }

  get view(): View {
    return this.#handle.view;
  }

  /** Its answer to the view as it now is. */
  get state(): InstanceState {
    if (this.#answered !== this.view.sequence) return "pending";
    return this.#rejection ? "rejected" : "applied";
  }

  /** From its latest answer, which is to an older version while it is pending. */
  get rejection(): Rejection | undefined {
    return this.#rejection;
  }

  /** Whether a question is waiting for its reply. */
  get isAsked(): boolean {
    return this.#questions.size > 0;
  }

  /** Takes its view from another set of views from now on, as in a rollout. */
  follow(views: Views): void {
    if (this.#closed) return;
    const handle = views.open(this.app, this.hello.profiles);
    this.#unsubscribe();
    this.#handle.release();
    this.#handle = handle;
    this.#unsubscribe = this.view.onChange(this.#send);
    this.#send();
  }

  /** What it would do with a delta on its view. Rejects with the signal's reason, or UNAVAILABLE if it disconnects. */
  plan(candidate: ViewDelta, keys: readonly string[], signal: AbortSignal): Promise<Plan> {
    return this.#ask("plan", (id) => encodedPlanQuestion(id, candidate, keys), signal);
  }

  /** Rejects like `plan`. */
  report(parts: Omit<confwire.v1.IReportQuestion, "id">, signal: AbortSignal): Promise<Report> {
    return this.#ask("report", (id) => [CONNECT.responseSerialize({ reportQuestion: { ...parts, id } })], signal);
  }

  received(sequence: number): void {
    this.#window.received(sequence);
  }

  /** Gives false if the answer says nothing new. */
  answered(sequence: number, rejection: Rejection | undefined): boolean {
    const isNew = sequence !== this.#answered || rejection?.reason !== this.#rejection?.reason;
    const { sequence: current, changedAt } = this.view;
    const isPush = sequence === current && sequence !== this.#answered && changedAt > this.#followingSince;
    this.answerDelay = isPush ? performance.now() - changedAt : undefined;
    this.#answered = sequence;
    this.#rejection = rejection;
    this.received(sequence);
    return isNew;
  }

  /** Gives false if no one was waiting for it. */
  replied(reply: Plan | Report, kind: Question["kind"]): boolean {
    const question = this.#questions.get(reply.id);
    if (question?.kind === kind) question.settle(reply);
    return question?.kind === kind;
  }

  /** With an error, also ends the stream. */
  close(error?: ConfwireError): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#outbox = [];
    this.#window.close();
    this.#unsubscribe();
    this.#handle.release();
    for (const { settle } of this.#questions.values()) settle(this.#gone());
    if (error) this.#outlet.end(error);
  }

  #isStillAdmitted(): boolean {
    try {
      if (this.#admitted !== this.view.local) this.#outlet.admit?.(this.view);
      this.#admitted = this.view.local;
    } catch (error) {
      this.close(error as ConfwireError);
    }
    return !this.#closed;
  }

  #gone(): ConfwireError {
    return new ConfwireError("UNAVAILABLE", `instance ${this.id} of ${this.app} has disconnected`);
  }

  #ask<Reply extends Plan | Report>(
    kind: Question["kind"],
    encode: (id: number) => readonly Buffer[],
    signal: AbortSignal,
  ): Promise<Reply> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      if (this.#closed) throw this.#gone();
      if (!this.hello.answersQuestions)
        throw new ConfwireError(
          "NOT_FOUND",
          `instance ${this.id} of ${this.app} answers no questions: its client follows updates only`,
        );
      const id = ++this.#lastQuestion;
      const abort = (): void => settle(signal.reason);
      const settle = (reply: Plan | Report | Error): void => {
        this.#questions.delete(id);
        signal.removeEventListener("abort", abort);
        if (signal.aborted || reply instanceof Error) reject(reply);
        else resolve(reply as Reply);
      };
      signal.addEventListener("abort", abort);
      this.#questions.set(id, { kind, messages: encode(id), settle });
      this.#send();
    });
  }

  /** Whatever happened while a message was on its way, or the window was shut, goes out as one delta afterwards. */
  readonly #send = (): void => {
    if (this.#writing || this.#closed || !this.#isStillAdmitted()) return;
    if (this.#outbox.length === 0) {
      if (this.#sent !== this.view.sequence) {
        // A question is about the view as it now is, so that goes first in any case.
        if (!this.isAsked && !this.#window.admits()) return;
        this.#outbox.push(...encodedUpdate(this.view, this.#sent));
        this.#sent = this.view.sequence;
        this.#window.sent(this.#sent);
      }
      for (const question of this.#questions.values()) {
        this.#outbox.push(...question.messages);
        question.messages = [];
      }
    }
    const message = this.#outbox.shift();
    if (!message) return;
    this.#writing = true;
    this.#outlet.write(message, this.#written);
  };

  readonly #written = (): void => {
    this.#writing = false;
    this.#send();
  };
}
