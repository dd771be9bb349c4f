import type { confwire } from "../../proto/method.js";
import { Listeners } from "../../sdk/listeners.js";
import { redact } from "../../sdk/properties/secrets.js";
import type { Caller } from "../access/caller.js";
import { nextEvent } from "../operations/next-event.js";
import { groupVerdicts, type Verdict } from "./judge.js";

type Response = confwire.v1.IChangeResponse;
type State = Omit<Response, "answers" | "warnings"> & { readonly verdicts?: readonly Verdict[] };

/** Where a change stands. The change goes on at its own pace, and a caller who reads slowly, or not at all, skips ahead. */
export class ChangeReport {
  /** Masked in all that instances say, since a client in another language may not do so itself. */
  readonly #secrets: readonly string[];
  readonly #warnings = new Set<string>();
  readonly #listeners = new Listeners();
  #state: State;
  #failure: { readonly error: unknown } | undefined;
  #isNews = false;

  constructor(state: State, secrets: readonly string[]) {
    this.#state = state;
    this.#secrets = secrets;
  }

  get isDone(): boolean {
    return this.#state.phase === "done";
  }

  /** Does nothing once it is done. */
  update(state: State): void {
    if (this.isDone) return;
    this.#state = { ...this.#state, ...state };
    this.#isNews = true;
    this.#listeners.emit();
  }

  warn(...warnings: readonly string[]): void {
    for (const warning of warnings) this.#warnings.add(warning);
  }

  finish(outcome: "applied" | "planned" | "refused" | "reverted" | "pending", state: State = {}): void {
    this.update({ ...state, phase: "done", outcome });
  }

  fail(error: unknown): void {
    if (this.isDone) return;
    this.#failure = { error };
    this.update({});
  }

  masked(text: string): string {
    return redact(text, this.#secrets);
  }

  async *responses(caller: Caller, signal: AbortSignal): AsyncGenerator<Response> {
    for (let isLast = false; !isLast; ) {
      if (!this.#isNews) await nextEvent((listener) => this.#listeners.add(listener), signal);
      if (this.#failure) throw this.#failure.error;
      this.#isNews = false;
      isLast = this.isDone;
      const { verdicts = [], ...state } = this.#state;
      const answers = groupVerdicts(verdicts.filter(({ app, profiles }) => caller.may("view", app, profiles))).map(
        ({ rejection, ...group }) => ({
          ...group,
          rejection: rejection && { ...rejection, reason: this.masked(rejection.reason ?? "") },
        }),
      );
      yield { ...state, answers, warnings: [...this.#warnings] };
    }
  }
}
