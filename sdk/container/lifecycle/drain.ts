import type { BeanInstance } from "./bean-instance.js";
import { type Deferred, deferred } from "./deferred.js";
import type { Generation } from "./generation.js";
import { inDependencyOrder } from "./in-dependency-order.js";
import type { Supervisor } from "./supervisor.js";

/** A generation that no longer serves, and is still pinned. */
interface Lingering {
  readonly number: number;
  readonly unpinned: Deferred;
}

/** Counts pins, and lets go of outgoing beans once no pinned generation has them. */
export class Drain {
  readonly #supervisor: Supervisor;
  /** By number. A bean is in every generation from its birth to its last, so a range of these is all that can hold it. */
  readonly #lingering: Lingering[] = [];

  constructor(supervisor: Supervisor) {
    this.#supervisor = supervisor;
  }

  pin(generation: Generation): void {
    generation.pins++;
  }

  unpin(generation: Generation): void {
    if (--generation.pins > 0 || this.#lingering.length === 0) return;
    const at = this.#lingering.findLastIndex(({ number }) => number === generation.number);
    if (at >= 0) this.#lingering.splice(at, 1)[0]?.unpinned.resolve();
  }

  /** From now on the generation gains pins only while it has some. */
  leave({ number, pins }: Generation): void {
    if (pins === 0) return;
    const after = this.#lingering.findLastIndex((other) => other.number < number);
    this.#lingering.splice(after + 1, 0, { number, unpinned: deferred() });
  }

  /**
   * Stops the beans, dependents first, and disposes of each when no generation up to `last` that has it is pinned, or
   * at `drainTimeout`. Neither promise rejects, and `done` does not wait for what a pending hook holds.
   */
  retire(instances: readonly BeanInstance[], last: number): { stopped: Promise<void>; done: Promise<void> } {
    const { drainTimeout, log } = this.#supervisor;
    let isLate = false;
    let timer: NodeJS.Timeout | undefined;
    let deadline: Promise<void> | undefined;
    // Most beans leave without waiting for anything, and so without a timer.
    const untilDeadline = (wait: Promise<void>): Promise<void> => {
      deadline ??= new Promise((resolve) => {
        timer = setTimeout(() => {
          isLate = true;
          resolve();
        }, drainTimeout);
      });
      return Promise.race([wait, deadline]);
    };
    const holderOf = ({ born }: BeanInstance): Lingering | undefined => {
      const newest = this.#lingering.findLast(({ number }) => number <= last);
      return newest && newest.number >= born ? newest : undefined;
    };
    const dispose = async (instance: BeanInstance): Promise<void> => {
      for (let holder = holderOf(instance); holder && !isLate; holder = holderOf(instance)) {
        await untilDeadline(holder.unpinned.promise);
      }
      if (holderOf(instance)) {
        const { name } = instance.bean;
        log.warn(
          { bean: name },
          `The bean "${name}" is still pinned after ${drainTimeout} ms, and is disposed of now.`,
        );
      }
      await instance.release();
    };

    const stopped = inDependencyOrder(instances, "dependents", (instance) => {
      const stopping = instance.stop();
      return stopping && untilDeadline(stopping);
    });
    // Only once all have stopped, since a bean that still takes work may hand it to a dependent.
    const done = stopped.then(async () => {
      await Promise.all(instances.toReversed().map(dispose));
      clearTimeout(timer);
    });
    this.#supervisor.track(done);
    return { stopped, done };
  }
}
