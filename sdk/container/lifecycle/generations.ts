import { ConfwireError } from "../../confwire-error.js";
import type { App, Lease } from "../app-interface.js";
import { type AnyNeed, type Live, type Lookup, type NeedSpec, needSpec, type ValueOf } from "../needs.js";
import type { Drain } from "./drain.js";
import type { Generation } from "./generation.js";

/** How a bean that is not yet serving sees the app. Its handles keep this, so it is emptied at the swap. */
export interface Arrival {
  generation: Generation | undefined;
  /** Every bean of the generation is created. */
  complete: boolean;
}

export function notRunning(app: string, state: "has not started" | "has stopped"): ConfwireError {
  return new ConfwireError("NOT_RUNNING", `The app "${app}" ${state}.`, {
    action: state === "has stopped" ? "Create a new app." : "Wait for app.start(). In create, declare a need instead.",
  });
}

/** Which generation answers: the reading side of an app. */
export class Generations {
  /** While the first generation starts, that one, since a server may take requests before the last bean has started. */
  serving: Generation | undefined;
  state: "open" | "stopping" | "stopped" = "open";
  readonly #app: App;
  readonly #drain: Drain;

  constructor(app: App, drain: Drain) {
    this.#app = app;
    this.#drain = drain;
  }

  get current(): Generation {
    if (this.serving && this.state !== "stopped") return this.serving;
    throw notRunning(this.#app.name, this.state === "open" ? "has not started" : "has stopped");
  }

  get<N extends AnyNeed>(generation: Generation, need: N): ValueOf<N> {
    let value = generation.answers.get(need);
    if (value === undefined && !generation.answers.has(need)) {
      value = this.provide(generation, needSpec(need, "The argument of get"));
      generation.answers.set(need, value);
    }
    return value as ValueOf<N>;
  }

  provide(generation: Generation, need: NeedSpec, holder?: { name: string; arrival: Arrival }): unknown {
    if (need.kind === "app") return this.#app;
    return need.kind === "live" ? this.#handle(need.target, holder) : generation.lookUp(need, holder?.name);
  }

  lease(): Lease {
    if (this.state !== "open") throw notRunning(this.#app.name, "has stopped");
    let generation: Generation | undefined = this.current;
    this.#drain.pin(generation);
    return {
      get: (need) => {
        if (generation) return this.get(generation, need);
        throw new ConfwireError("NOT_RUNNING", "This pin was released, so its beans may be closed.", {
          action: "Await all work inside app.use, or release the lease later.",
        });
      },
      release: () => {
        if (generation) this.#drain.unpin(generation);
        generation = undefined;
      },
    };
  }

  #handle(target: Lookup, holder: { name: string; arrival: Arrival } | undefined): Live<unknown> {
    const generationFor = (pinning: boolean): Generation => {
      const coming = holder?.arrival.generation;
      const readsSettings = target.kind === "settings" && !pinning;
      if (coming && (holder.arrival.complete || readsSettings)) return coming;
      if (coming) throw tooEarly(holder.name);
      if (readsSettings && this.serving) return this.serving;
      // While the app stops, work that is being drained may go on, but none may begin after the last pin.
      if (this.state !== "open" && !this.serving?.pins) throw notRunning(this.#app.name, "has stopped");
      return this.current;
    };
    return Object.freeze({
      get current() {
        return generationFor(false).cached(target);
      },
      use: async <R>(work: (value: unknown) => R): Promise<Awaited<R>> => {
        const generation = generationFor(true);
        this.#drain.pin(generation);
        try {
          return await work(generation.cached(target));
        } finally {
          this.#drain.unpin(generation);
        }
      },
    });
  }
}

function tooEarly(bean: string): ConfwireError {
  return new ConfwireError("NOT_RUNNING", `The bean "${bean}" used a live handle while beans were being created.`, {
    action: "Use the handle in onStart or later, or make it a plain need.",
    bean,
  });
}
