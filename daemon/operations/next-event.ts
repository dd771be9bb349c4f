/** Resolves when `subscribe`'s listener is first called, and rejects with the signal's reason. */
export function nextEvent(subscribe: (listener: () => void) => () => void, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const settle = (): void => {
      unsubscribe();
      signal.removeEventListener("abort", settle);
      if (signal.aborted) reject(signal.reason);
      else resolve();
    };
    const unsubscribe = subscribe(settle);
    signal.addEventListener("abort", settle);
  });
}
