export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null | undefined)?.then === "function";
}

export function tooSlow(milliseconds: number): Error {
  return new Error(`it timed out after ${milliseconds} ms`);
}

/** What a hook gives, or a rejection once it has taken too long. A hook that does not wait costs no timer. */
export async function within<T>(milliseconds: number, hook: () => T | PromiseLike<T>): Promise<T> {
  const result = hook();
  if (!isThenable(result)) return result;
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<never>((_, reject) => {
    timer = setTimeout(() => reject(tooSlow(milliseconds)), milliseconds);
  });
  try {
    return await Promise.race([result, timeout]);
  } finally {
    clearTimeout(timer);
  }
}
