import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { Form, focusOnMount } from "../parts/form.js";
import type { Draft } from "./drafts.js";

interface EditorProps {
  /** Undefined asks for one. */
  readonly name?: string;
  /** Undefined when it is masked, so that the mask is never saved in its place. */
  readonly value: string | undefined;
  readonly canUnset?: boolean;
  /** With no draft when the operator gives up. */
  readonly onDone: (draft?: Draft) => void;
}

export function Editor({ name, value, canUnset, onDone }: EditorProps): VNode {
  const text = useRef<HTMLTextAreaElement>(null);
  // A form's data has CRLF for each line break, so the value is taken from the element.
  const submit = (field: (name: string) => string): void =>
    onDone({ name: name ?? field("name").trim(), value: text.current?.value ?? "" });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape") onDone();
    if (event.key !== "Enter" || event.shiftKey || event.isComposing || event.target !== text.current) return;
    event.preventDefault();
    text.current?.form?.requestSubmit();
  };
  return (
    <div onKeyDown={onKeyDown}>
      <Form class="editor" onSubmit={submit}>
        {name === undefined && (
          <input
            name="name"
            aria-label="Name"
            placeholder="name, as in cache.type"
            required
            spellcheck={false}
            autocomplete="off"
            autocapitalize="off"
            ref={focusOnMount}
          />
        )}
        <textarea
          aria-label={name === undefined ? "Value" : `Value of ${name}`}
          placeholder={value === undefined ? "masked: type the whole new value" : "value"}
          required={value === undefined}
          rows={1}
          spellcheck={false}
          autocapitalize="off"
          defaultValue={value}
          ref={(element) => {
            if (element && !text.current && name !== undefined) queueMicrotask(() => selectAll(element));
            text.current = element ?? text.current;
          }}
        />
        <div class="row">
          <button type="submit" class="primary">
            Add to drafts
          </button>
          <button type="button" onClick={() => onDone()}>
            Cancel
          </button>
          {canUnset && name !== undefined && (
            <button type="button" class="danger" onClick={() => onDone({ name, value: undefined })}>
              Unset
            </button>
          )}
        </div>
      </Form>
    </div>
  );
}

function selectAll(element: HTMLTextAreaElement): void {
  element.focus();
  element.select();
}
