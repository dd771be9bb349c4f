import type { VNode } from "preact";
import { useState } from "preact/hooks";

/** In characters. */
const PREVIEW = 400;
/** They would hide text, or turn its neighbours around. */
const INVISIBLE = /[^\P{Cc}\n\t]|[\p{Bidi_Control}\u200b\ufeff]/gu;

/** A property's value, exactly: blanks are kept, and what cannot be seen is spelt out. */
export function Value({ text }: { readonly text: string }): VNode {
  const [whole, setWhole] = useState(false);
  if (text.trim() === "") return <i class="muted">{text === "" ? "empty" : "blank"}</i>;
  const isCut = !whole && text.length > PREVIEW;
  const shown = (isCut ? text.slice(0, PREVIEW) : text).replace(
    INVISIBLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return (
    <>
      <code class="value">{shown}</code>
      {isCut && (
        <button type="button" class="link" onClick={() => setWhole(true)}>
          … show all
        </button>
      )}
    </>
  );
}
