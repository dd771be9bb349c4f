import { childName, type NameElement, parseName } from "../../../sdk/properties/names.js";
import type { ServedProperty } from "./served-properties.js";

interface Branch {
  readonly element: NameElement;
  readonly children: Map<string, Branch>;
  value?: string;
}

export type Nested = string | Nested[] | { [name: string]: Nested };

/** As `java.util.Properties` reads it, in any encoding. */
export function propertiesText(properties: readonly ServedProperty[]): string {
  const escaped = (text: string, special: RegExp): string =>
    text
      .replace(special, "\\$&")
      .replace(/[^ -~]/g, (char) => ESCAPES[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return properties
    .map(({ name, value }) => `${escaped(name, /[\\ :=]|^[#!]/g)}: ${escaped(value, /\\|^ /g)}\n`)
    .join("");
}

const ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

/** The tree that flattens back to these properties. */
export function nest(properties: readonly ServedProperty[]): Nested {
  const root: Branch = { element: { text: "", exact: false }, children: new Map() };
  for (const { name, value } of properties) {
    let branch = root;
    for (const element of parseName(name)) {
      const step = childName("", element);
      const child = branch.children.get(step) ?? { element, children: new Map() };
      branch.children.set(step, child);
      branch = child;
    }
    branch.value = value;
  }
  return Object.fromEntries(entriesOf(root, ""));
}

function contentOf(branch: Branch): Nested {
  const { children, value } = branch;
  if (value !== undefined) return value;
  const items = Array.from(children.values(), (_, index) => children.get(`[${index}]`) ?? []).flat();
  const isList = items.length === children.size && !items.some(hasBoth);
  return isList ? items.map(contentOf) : Object.fromEntries(entriesOf(branch, ""));
}

/** Where a name has both a value and names below it, those stand beside it, with longer keys. */
function entriesOf(branch: Branch, prefix: string): [string, Nested][] {
  return [...branch.children.values()].flatMap((child) => {
    const name = childName(prefix, child.element);
    return [[name, contentOf(child)], ...(hasBoth(child) ? entriesOf(child, name) : [])];
  });
}

function hasBoth({ value, children }: Branch): boolean {
  return value !== undefined && children.size > 0;
}
