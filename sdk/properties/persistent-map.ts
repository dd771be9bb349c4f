/** Two arrays of one length. They cost far less to copy than a Map, and an edit of a value shares the keys. */
interface Leaf<V> {
  readonly keys: readonly string[];
  readonly values: readonly V[];
}

type Branch<V> = readonly (Node<V> | undefined)[];
type Node<V> = Leaf<V> | Branch<V>;
type Edit<V> = readonly [key: string, value: V | undefined];
type Visit<V> = (key: string, mine: V | undefined, theirs: V | undefined) => void;

const BITS = 4;
const WIDTH = 1 << BITS;
/** A leaf is searched in turn and copied on every edit, so it is kept small. */
const LEAF_SIZE = 8;

/** A map that is never edited in place. A successor shares all that did not change, so it costs what differs. */
export class PersistentMap<V> {
  static readonly #EMPTY = new PersistentMap<never>(undefined, 0);
  readonly #root: Node<V> | undefined;
  readonly size: number;

  private constructor(root: Node<V> | undefined, size: number) {
    this.#root = root;
    this.size = size;
  }

  static empty<V>(): PersistentMap<V> {
    return PersistentMap.#EMPTY;
  }

  get(key: string): V | undefined {
    return lookUp(this.#root, key, 0);
  }

  /** A value of `undefined` deletes its key. */
  with(edits: Iterable<Edit<V>>): PersistentMap<V> {
    const count = { size: this.size };
    const root = edited(this.#root, Array.isArray(edits) ? edits : [...edits], 0, count);
    return new PersistentMap(root, count.size);
  }

  /** In no particular order. */
  entries(): [string, V][] {
    const entries: [string, V][] = [];
    forEach(this.#root, (key, value) => entries.push([key, value]));
    return entries;
  }

  values(): V[] {
    return this.entries().map(([, value]) => value);
  }

  /** Visits each key whose value is not the same object in both. */
  diff(other: PersistentMap<V>, visit: Visit<V>): void {
    compare(this.#root, other.#root, 0, visit);
  }
}

function isBranch<V>(node: Node<V> | undefined): node is Branch<V> {
  return Array.isArray(node);
}

/** FNV-1a, folded so that the low bits, which are used first, depend on every character. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}

/** `shift` is how many bits of the hash lead to the node. */
function lookUp<V>(from: Node<V> | undefined, key: string, shift: number): V | undefined {
  let node = from;
  if (isBranch(node)) for (let hash = hashOf(key) >>> shift; isBranch(node); hash >>>= BITS) node = node[hash % WIDTH];
  const at = node?.keys.indexOf(key) ?? -1;
  return at < 0 ? undefined : node?.values[at];
}

function edited<V>(
  node: Node<V> | undefined,
  edits: readonly Edit<V>[],
  shift: number,
  count: { size: number },
): Node<V> | undefined {
  if (!isBranch(node)) {
    const leaf = editedLeaf(node, edits);
    count.size += leaf.keys.length - (node?.keys.length ?? 0);
    if (leaf.keys.length <= LEAF_SIZE || shift >= 32) return leaf.keys.length > 0 ? leaf : undefined;
    return edited(
      [],
      leaf.keys.map((key, at) => [key, leaf.values[at]]),
      shift,
      { size: 0 },
    );
  }
  const groups: Edit<V>[][] = [];
  for (const edit of edits) (groups[(hashOf(edit[0]) >>> shift) % WIDTH] ??= []).push(edit);
  const branch = node.slice();
  groups.forEach((group, slot) => {
    branch[slot] = edited(branch[slot], group, shift + BITS, count);
  });
  return branch.some(Boolean) ? branch : undefined;
}

function editedLeaf<V>(leaf: Leaf<V> | undefined, edits: readonly Edit<V>[]): Leaf<V> {
  const only = edits.length === 1 ? edits[0] : undefined;
  const at = only && leaf ? leaf.keys.indexOf(only[0]) : -1;
  if (leaf && at >= 0 && only?.[1] !== undefined) return { keys: leaf.keys, values: leaf.values.with(at, only[1]) };
  const entries = new Map<string, V>();
  forEach(leaf, (key, value) => entries.set(key, value));
  for (const [key, value] of edits) {
    if (value === undefined) entries.delete(key);
    else entries.set(key, value);
  }
  return { keys: [...entries.keys()], values: [...entries.values()] };
}

function forEach<V>(node: Node<V> | undefined, visit: (key: string, value: V) => unknown): void {
  if (isBranch(node)) for (const child of node) forEach(child, visit);
  else node?.keys.forEach((key, at) => visit(key, node.values[at] as V));
}

function compare<V>(mine: Node<V> | undefined, theirs: Node<V> | undefined, shift: number, visit: Visit<V>): void {
  if (mine === theirs) return;
  if (isBranch(mine) && isBranch(theirs)) {
    for (let slot = 0; slot < WIDTH; slot++) compare(mine[slot], theirs[slot], shift + BITS, visit);
    return;
  }
  forEach(mine, (key, value) => {
    const other = lookUp(theirs, key, shift);
    if (other !== value) visit(key, value, other);
  });
  if (mine?.keys !== theirs?.keys || isBranch(mine)) {
    forEach(theirs, (key, value) => lookUp(mine, key, shift) === undefined && visit(key, undefined, value));
  }
}
