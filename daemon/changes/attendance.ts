import { type InstanceAnswer, instanceKey } from "../fleet/answer.js";
import { ROSTER_LAG } from "../fleet/presence.js";

/**
 * Remembers the instances that a change has met. One that crashes on it, or whose frozen daemon loses its lease, keeps
 * its last answer, and so shows as pending and not as absent.
 */
export class Attendance {
  readonly #met = new Map<string, InstanceAnswer>();
  readonly #began = performance.now();

  /** The instances that are present, and then those that have gone. */
  withGone(present: readonly InstanceAnswer[]): InstanceAnswer[] {
    const gone = new Map(this.#met);
    for (const instance of present) {
      gone.delete(instanceKey(instance));
      this.#met.set(instanceKey(instance), instance);
    }
    for (const [key, { version }] of gone) {
      // Only a roster named it, and it had left before the change began.
      if (version === "" && performance.now() - this.#began < ROSTER_LAG) gone.delete(key);
      if (!gone.has(key)) this.#met.delete(key);
    }
    return [...present, ...gone.values()];
  }

  /** For a new question. Gives all that have been met. */
  forgetAnswers(): InstanceAnswer[] {
    for (const [key, instance] of this.#met) this.#met.set(key, { ...instance, state: "pending" });
    return [...this.#met.values()];
  }
}
