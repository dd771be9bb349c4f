import { useLayoutEffect, useState } from "preact/hooks";

/** A value that outlives components, and redraws those that use it. */
export interface SharedState<T> {
  readonly get: () => T;
  readonly set: (value: T) => void;
  /** A hook. */
  readonly use: () => T;
}

export function sharedState<T>(initial: T): SharedState<T> {
  const listeners = new Set<(value: T) => void>();
  let current = initial;
  return {
    get: () => current,
    set(value) {
      current = value;
      for (const listener of listeners) listener(value);
    },
    use() {
      const [, redraw] = useState(current);
      useLayoutEffect(() => {
        listeners.add(redraw);
        redraw(current);
        return () => void listeners.delete(redraw);
      }, []);
      return current;
    },
  };
}
