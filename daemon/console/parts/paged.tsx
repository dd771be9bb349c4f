import type { ComponentChildren, VNode } from "preact";
import { useRef, useState } from "preact/hooks";

interface PagedProps<T> {
  readonly items: readonly T[];
  readonly size?: number;
  readonly children: (page: readonly T[]) => ComponentChildren;
}

/** Draws one page of a list, so that a long one costs no more than a short one. A new `key` turns back to the first. */
export function Paged<T>({ items, size = 100, children }: PagedProps<T>): VNode {
  const top = useRef<HTMLDivElement>(null);
  const [wanted, setWanted] = useState(0);
  const last = Math.max(0, Math.ceil(items.length / size) - 1);
  const page = Math.min(wanted, last);
  const [from, to, all] = [page * size + 1, Math.min(items.length, (page + 1) * size), items.length];
  const turn = (next: number): void => {
    setWanted(next);
    top.current?.focus({ preventScroll: true });
    top.current?.scrollIntoView();
  };
  return (
    <div ref={top} tabIndex={-1} class="stack">
      {children(items.slice(from - 1, to))}
      {last > 0 && (
        <nav class="pager" aria-label="Pages">
          <button type="button" disabled={page === 0} onClick={() => turn(page - 1)}>
            Previous
          </button>
          {from.toLocaleString("en")}–{to.toLocaleString("en")} of {all.toLocaleString("en")}
          <button type="button" disabled={page === last} onClick={() => turn(page + 1)}>
            Next
          </button>
        </nav>
      )}
    </div>
  );
}
