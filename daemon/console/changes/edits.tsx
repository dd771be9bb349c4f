import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ShownEdit } from "../api/messages.js";
import { Value } from "../parts/value.js";
import { count } from "../parts/wording.js";

/** What the store held and holds, as a diff. */
export function Edits({ edits, limit = 20 }: { readonly edits: readonly ShownEdit[]; readonly limit?: number }): VNode {
  const [isWhole, setWhole] = useState(false);
  const shown = isWhole ? edits : edits.slice(0, limit);
  return (
    <ul class="edits">
      {shown.map(({ key, profile, before, after }, index) => (
        <li key={index}>
          <p>
            <code>{key}</code>
            {profile && <span class="tag">profile {profile}</span>}
            {!before && <span class="tag">not in the store before</span>}
            {!after && <span class="tag">removed from the store</span>}
          </p>
          {before && (
            <del>
              <Value text={before.text} />
            </del>
          )}
          {after && (
            <ins>
              <Value text={after.text} />
            </ins>
          )}
        </li>
      ))}
      {shown.length < edits.length && (
        <li>
          <button type="button" class="link" onClick={() => setWhole(true)}>
            Show {count(edits.length - shown.length, "more edit")}
          </button>
        </li>
      )}
    </ul>
  );
}
