import { nextEvent } from "../operations/next-event.js";

/** Like `nextEvent`, but also resolves when the time is up. */
export function waitFor(
  subscribe: (listener: () => void) => () => void,
  milliseconds: number,
  signal: AbortSignal,
): Promise<void> {
  return nextEvent((listener) => {
    const unsubscribe = subscribe(listener);
    const timer = setTimeout(listener, Math.min(Math.max(0, milliseconds), 2 ** 31 - 1));
    return () => {
      unsubscribe();
      clearTimeout(timer);
    };
  }, signal);
}

/** Looks again at each event, until the condition holds or the time is up. Gives whether it holds. */
export async function waitUntil(
  holds: () => boolean,
  subscribe: (listener: () => void) => () => void,
  milliseconds: number,
  signal: AbortSignal,
): Promise<boolean> {
  const deadline = performance.now() + milliseconds;
  while (!holds()) {
    if (performance.now() >= deadline) return false;
    await waitFor(subscribe, deadline - performance.now(), signal);
  }
  return true;
}

export async function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  await waitFor(() => () => {}, milliseconds, signal);
}
