/** Gives true when `subscribe`'s listener is first called, or false when the time is up. Rejects with the signal's reason. */
export function waitFor(
  subscribe: (listener: () => void) => () => void,
  milliseconds: number,
  signal: AbortSignal,
): Promise<boolean> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const settle = (happened: boolean): void => {
      unsubscribe();
      clearTimeout(timer);
      signal.removeEventListener("abort", expire);
      if (signal.aborted) reject(signal.reason);
      else resolve(happened);
    };
    const expire = (): void => settle(false);
    const unsubscribe = subscribe(() => settle(true));
    const timer = setTimeout(expire, Math.min(Math.max(0, milliseconds), 2 ** 31 - 1));
    signal.addEventListener("abort", expire);
  });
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
