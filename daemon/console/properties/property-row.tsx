import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { MASK } from "../../../sdk/properties/secrets.js";
import { Value } from "../parts/value.js";
import { linkTo } from "../place.js";
import { addDraft, type Draft, dropDraft } from "./drafts.js";
import { Editor } from "./editor.js";
import { CONFWIRE, type Row } from "./property-rows.js";

const MAX_READERS = 5;

interface PropertyRowProps {
  readonly app: string;
  readonly row: Row;
  readonly draft: Draft | undefined;
  /** The profile that a draft is saved for, unless the store already has the property. */
  readonly scope: string;
  /** Undefined when no instance has told what it reads. */
  readonly readers: readonly string[] | undefined;
  readonly instance: string | undefined;
}

export function PropertyRow({ app, row, draft, scope, readers, instance }: PropertyRowProps): VNode {
  const { key, name, value, origin, error, template, shadowed, stored, storedProfile } = row;
  const [isEditing, setEditing] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const typed = template || value;
  const done = (next?: Draft): void => {
    if (next) addDraft(app, next, stored ? storedProfile : scope);
    setEditing(false);
    // With a draft, Enter again starts its dry run.
    setTimeout(() => (next ? document.getElementById("dry-run") : button.current)?.focus());
  };
  return (
    <tr class={draft ? "drafted" : undefined}>
      <th scope="row">
        <code>{name}</code>
      </th>
      <td>
        {isEditing ? (
          <Editor
            name={name}
            value={draft?.value ?? (typed.includes(MASK) ? undefined : typed)}
            canUnset={stored}
            onDone={done}
          />
        ) : (
          <>
            {error ? <p class="error">{error}</p> : origin && <Value text={value} />}
            {template && (
              <p class="note">
                from <Value text={template} />
              </p>
            )}
            {draft && (
              <p class="draft">
                {draft.value === undefined ? (
                  "Draft: remove from the store"
                ) : (
                  <>
                    Draft: <Value text={draft.value} />
                  </>
                )}{" "}
                <button
                  type="button"
                  class="link"
                  aria-label={`Discard the draft of ${name}`}
                  onClick={() => dropDraft(app, key)}
                >
                  discard
                </button>
              </p>
            )}
          </>
        )}
      </td>
      <td class="origin">
        {origin ? <Origin text={origin} whole={isEditing} /> : "new"}
        {shadowed.map(
          ({ property }, index) =>
            property && (
              <p key={index} class="note">
                shadows <Value text={property.value} /> from <Origin text={property.origin} whole={isEditing} />
              </p>
            ),
        )}
      </td>
      <td class="readers">
        {origin && readers?.length === 0 && <span class="tag warn">unread</span>}
        {readers?.slice(0, MAX_READERS).map((bean) =>
          bean === CONFWIRE ? (
            <span key={bean} class="muted">
              confwire itself
            </span>
          ) : (
            <a key={bean} href={linkTo({ app, tab: "instances", instance, bean })}>
              {bean}
            </a>
          ),
        )}
        {readers && readers.length > MAX_READERS && <span class="muted">and {readers.length - MAX_READERS} more</span>}
      </td>
      <td class="actions">
        <button
          type="button"
          ref={button}
          aria-label={`Edit ${name}`}
          disabled={isEditing}
          onClick={() => setEditing(true)}
        >
          Edit
        </button>
      </td>
    </tr>
  );
}

/** The end of an origin tells them apart; the whole is in its tooltip, and shown while the property is edited. */
function Origin({ text, whole }: { readonly text: string; readonly whole: boolean }): VNode {
  const scope = /^store key .*?config\/([^/]+)/.exec(text)?.[1];
  const short = scope ? `store: ${scope}` : text.replace(/^.*[/\\](?=[^/\\]+$)|(?<=:\d+):\d+$/g, "");
  return (
    <span title={text} class={scope ? "stored" : undefined}>
      {whole ? text : short}
    </span>
  );
}
