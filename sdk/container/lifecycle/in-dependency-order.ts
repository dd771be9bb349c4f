import type { BeanInstance } from "./bean-instance.js";
import { deferred } from "./deferred.js";

interface Step {
  readonly instance: BeanInstance;
  readonly next: Step[];
  waitsFor: number;
}

/**
 * Runs a task for each bean as soon as those before it are done, so that independent beans go side by side. It rejects
 * at the first failure, without waiting for tasks under way, and begins no more.
 */
export function inDependencyOrder(
  instances: readonly BeanInstance[],
  first: "dependencies" | "dependents",
  task: (instance: BeanInstance) => Promise<void> | undefined,
): Promise<void> {
  const [only] = instances;
  if (only && instances.length === 1) return task(only) ?? Promise.resolve();
  const steps = new Map<BeanInstance, Step>(
    instances.map((instance) => [instance, { instance, waitsFor: 0, next: [] }]),
  );
  for (const step of steps.values()) {
    for (const dependency of step.instance.dependencies) {
      const other = steps.get(dependency);
      if (!other) continue;
      const [earlier, later] = first === "dependencies" ? [other, step] : [step, other];
      earlier.next.push(later);
      later.waitsFor++;
    }
  }

  const done = deferred();
  let left = steps.size;
  let failed = false;
  const run = async ({ instance, next }: Step): Promise<void> => {
    try {
      await task(instance);
    } catch (error) {
      failed = true;
      done.reject(error);
    }
    if (failed) return;
    for (const step of next) if (--step.waitsFor === 0) void run(step);
    if (--left === 0) done.resolve();
  };
  const ready = [...steps.values()].filter(({ waitsFor }) => waitsFor === 0);
  for (const step of first === "dependencies" ? ready : ready.reverse()) void run(step);
  if (steps.size === 0) done.resolve();
  return done.promise;
}
