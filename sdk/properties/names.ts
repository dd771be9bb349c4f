/** One step of a name: `hosts[0].maxSize` has `hosts`, `0` (exact) and `maxSize`. */
export interface NameElement {
  readonly text: string;
  /** It stood in brackets, so it is compared as it is. */
  readonly exact: boolean;
}

/** Never fails: a bracket that is not closed is ordinary text. */
export function parseName(name: string): NameElement[] {
  const elements: NameElement[] = [];
  const lastClose = name.lastIndexOf("]");
  let start = 0;
  const endPlain = (end: number): void => {
    if (end > start) elements.push({ text: name.slice(start, end), exact: false });
    start = end + 1;
  };
  for (let at = 0; at < name.length; at++) {
    if (name[at] === ".") endPlain(at);
    else if (name[at] === "[" && at < lastClose) {
      endPlain(at);
      at = closingBracket(name, at, lastClose);
      elements.push({ text: name.slice(start, at), exact: true });
      start = at + 1;
    }
  }
  endPlain(name.length);
  return elements;
}

function closingBracket(name: string, open: number, lastClose: number): number {
  for (let at = open, depth = 0; at < lastClose; at++) {
    if (name[at] === "[") depth++;
    else if (name[at] === "]" && --depth === 0) return at;
  }
  return lastClose;
}

function formatName(elements: readonly NameElement[]): string {
  return elements.reduce(childName, "");
}

export function childName(parent: string, { text, exact }: NameElement): string {
  if (exact) return `${parent}[${text}]`;
  return parent === "" ? text : `${parent}.${text}`;
}

/** What all spellings of an element share. */
export function elementKey({ text, exact }: NameElement): string {
  if (exact) return text === "" || /[.[\]]/.test(text) ? `[${text}]` : text;
  return text.replace(/[-_]/g, "").toLowerCase() || text;
}

const ALREADY_A_KEY = /^[a-z0-9]+(?:\.[a-z0-9]+)*$/;
const PLAIN_NAME = /^[a-z0-9][\w-]*(?:\.[a-z0-9][\w-]*)*$/i;

/** What all spellings of a name share: `max-size`, `maxSize` and `max_size` have one key, as have `a[0]` and `a.0`. */
export function keyOf(name: string): string {
  if (ALREADY_A_KEY.test(name)) return name;
  return PLAIN_NAME.test(name) ? name.replace(/[-_]/g, "").toLowerCase() : parseName(name).map(elementKey).join(".");
}

/** Where a name stands in the tree of properties, as keys. */
interface Place {
  /** Of each element. */
  readonly path: readonly string[];
  readonly key: string;
  /** Of everything above the name, outermost first, starting with the empty key. */
  readonly ancestors: readonly string[];
}

/** One rewire asks about the same few names many times. */
const recent = new Map<string, Place>();
const MOST_RECENT = 256;

export function placeOf(name: string): Place {
  let keys = recent.get(name);
  if (keys) return keys;
  const path = parseName(name).map(elementKey);
  const ancestors: string[] = [];
  let key = "";
  for (const element of path) key = ancestors.push(key) === 1 ? element : `${key}.${element}`;
  keys = { path, key, ancestors };
  if (recent.size === MOST_RECENT) recent.clear();
  recent.set(name, keys);
  return keys;
}

/** The name of the outermost list that a name is inside: `a.b` for `a.b[0].c[1]`. Only `[n]` makes a list. */
export function listOf(name: string): string | undefined {
  if (!name.includes("[")) return undefined;
  const elements = parseName(name);
  const index = elements.findIndex(({ text, exact }) => exact && /^\d+$/.test(text));
  return index > 0 ? formatName(elements.slice(0, index)) : undefined;
}
