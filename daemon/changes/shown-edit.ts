import { isUtf8 } from "node:buffer";
import { displayValue, isSecretName, MASK, secretsIn } from "../../sdk/properties/secrets.js";
import { fields, flag, optional, text } from "../fleet/shape.js";
import { formatOf, parseFile } from "../formats/parse-file.js";
import { CONFIG_PREFIX } from "../store/store-content.js";
import { bytesOf, type StoredValue } from "../store/stored-value.js";
import { hasSecretDefault } from "../views/explain.js";
import { type KeyEdit, meaningOf } from "./key-edit.js";

const SHOWN_VALUE = optional(fields({ text }));
export const SHOWN_EDIT = fields({ key: text, profile: text, before: SHOWN_VALUE, after: SHOWN_VALUE, document: flag });
export type ShownEdit = ReturnType<typeof SHOWN_EDIT>;

interface Named {
  readonly name: string;
  readonly value: string;
}

/** An edit as an operator sees it. */
export function shownEdit(edit: KeyEdit, reveal: boolean): ShownEdit {
  const { name, profile = "" } = meaningOf(edit.key) ?? {};
  const [before, after] = [edit.before, edit.after].map((value) => propertiesIn(edit.key, value));
  const show = (property: Named): string =>
    reveal ? property.value : displayValue({ value: property.value, secret: isSecret(property, edit) });
  if (name !== undefined) {
    const shown = (stored: StoredValue | undefined, found: Named[] | undefined): ShownEdit["before"] =>
      stored === undefined ? undefined : { text: found?.[0] ? show(found[0]) : "(not UTF-8)" };
    return { key: name, profile, before: shown(edit.before, before), after: shown(edit.after, after), document: false };
  }
  const lineOf = ({ name, value }: Named): string => `${name}=${value}`;
  const differing = (stored: StoredValue | undefined, own?: Named[], other: Named[] = []): ShownEdit["before"] => {
    if (stored === undefined) return undefined;
    // Which parts of a broken document are secret is unknown.
    if (!own) return { text: reveal ? String(bytesOf(stored)) : `${MASK} (not a valid document)` };
    const shared = new Set(other.map(lineOf));
    const changed = own.filter((property) => !shared.has(lineOf(property)));
    return { text: changed.map((each) => `${each.name}=${show(each).replaceAll("\n", "\\n")}`).join("\n") };
  };
  return {
    key: edit.key.slice(CONFIG_PREFIX.length),
    profile,
    before: differing(edit.before, before, after),
    after: differing(edit.after, after, before),
    document: true,
  };
}

/** The texts in these edits that must not appear in a message. */
export function secretsOf(edits: readonly KeyEdit[]): string[] {
  return edits.flatMap((edit) =>
    propertiesOf(edit).flatMap((property) => secretsIn({ value: property.value, secret: isSecret(property, edit) })),
  );
}

/** Before and after. */
export function propertiesOf({ key, before, after }: KeyEdit): Named[] {
  return [before, after].flatMap((value) => propertiesIn(key, value) ?? []);
}

function isSecret({ name, value }: Named, { secrets = [] }: KeyEdit): boolean {
  return secrets.includes(name) || isSecretName(name) || value.includes("{cipher}") || hasSecretDefault(value);
}

/** Undefined when the key is absent or cannot be read. */
function propertiesIn(key: string, stored: StoredValue | undefined): Named[] | undefined {
  const [bytes, name] = [bytesOf(stored), meaningOf(key)?.name];
  if (!bytes) return undefined;
  if (name !== undefined) return isUtf8(bytes) ? [{ name, value: bytes.toString().replace(/\r?\n$/, "") }] : undefined;
  const { documents, diagnostics } = parseFile(key, bytes, formatOf(key) ?? "yaml");
  return diagnostics.some(({ severity }) => severity === "error") ? undefined : documents.flat();
}
