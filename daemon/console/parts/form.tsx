import type { ComponentChildren, VNode } from "preact";

interface FormProps {
  readonly class: string;
  /** `field` gives the text of the field with that name. */
  readonly onSubmit: (field: (name: string) => string) => void;
  readonly children: ComponentChildren;
}

/** The browser checks it and submits it on Enter, and nothing leaves the page. */
export function Form({ onSubmit, children, ...rest }: FormProps): VNode {
  return (
    <form
      {...rest}
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        onSubmit((name) => {
          const value = data.get(name);
          return typeof value === "string" ? value : "";
        });
      }}
    >
      {children}
    </form>
  );
}

/** A ref. `autofocus` works only once for a page. */
export function focusOnMount(element: HTMLElement | null): void {
  // The element is not in the document yet when its ref is first called.
  queueMicrotask(() => element?.focus());
}
