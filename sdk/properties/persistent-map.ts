type Node<V> = ReadonlyMap<string, V> | readonly (Node<V> | undefined)[];
type Edit<V> = readonly [key: string, value: V | undefined];

const BITS = 4;
const WIDTH = 1 << BITS;
/** A leaf is copied on every edit, so it is kept small. */
const LEAF_SIZE = 16;

/** A map that is never edited in place. A successor shares all that did not change, so it costs what differs. */
export class PersistentMap<V> {
  readonly #root: Node<V> | undefined;
  readonly size: number;

  private constructor(root: Node<V> | undefined, size: number) {
    this.#root = root;
    this.size = size;
  }

  static empty<V>(): PersistentMap<V> {
    return new PersistentMap<V>(undefined, 0);
  }

  get(key: string): V | undefined {
    let node = this.#root;
    if (isBranch(node)) for (let hash = hashOf(key); isBranch(node); hash >>>= BITS) node = node[hash % WIDTH];
    return node?.get(key);
  }

  /** A value of `undefined` deletes its key. */
  with(edits: Iterable<Edit<V>>): PersistentMap<V> {
    const count = { size: this.size };
    const root = edited(this.#root, [...edits], 0, count);
    return new PersistentMap(root, count.size);
  }

  set(key: string, value: V): PersistentMap<V> {
    return this.with([[key, value]]);
  }

  delete(key: string): PersistentMap<V> {
    return this.with([[key, undefined]]);
  }

  /** In no particular order. */
  entries(): [string, V][] {
    return collect(this.#root, []);
  }

  values(): V[] {
    return this.entries().map(([, value]) => value);
  }

  /** Visits each key whose value is not the same object in both. */
  diff(other: PersistentMap<V>, visit: (key: string, mine: V | undefined, theirs: V | undefined) => void): void {
    compare(this.#root, other.#root, visit);
  }
}

function isBranch<V>(node: Node<V> | undefined): node is readonly (Node<V> | undefined)[] {
  return Array.isArray(node);
}

/** FNV-1a, folded so that the low bits, which are used first, depend on every character. */
function hashOf(key: string): number {
  let hash = 0x811c9dc5;
  for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
  return (hash ^ (hash >>> 15)) >>> 0;
}

function edited<V>(
  node: Node<V> | undefined,
  edits: Edit<V>[],
  shift: number,
  count: { size: number },
): Node<V> | undefined {
  if (!isBranch(node)) {
    const leaf = new Map(node);
    for (const [key, value] of edits) {
      if (value === undefined) leaf.delete(key);
      else leaf.set(key, value);
    }
    count.size += leaf.size - (node?.size ?? 0);
    if (leaf.size <= LEAF_SIZE || shift >= 32) return leaf.size > 0 ? leaf : undefined;
    return edited([], [...leaf], shift, { size: 0 });
  }
  const groups: Edit<V>[][] = [];
  for (const edit of edits) (groups[(hashOf(edit[0]) >>> shift) % WIDTH] ??= []).push(edit);
  const branch = node.slice();
  groups.forEach((group, slot) => {
    branch[slot] = edited(branch[slot], group, shift + BITS, count);
  });
  return branch.some(Boolean) ? branch : undefined;
}

function collect<V>(node: Node<V> | undefined, into: [string, V][]): [string, V][] {
  if (isBranch(node)) for (const child of node) collect(child, into);
  else for (const entry of node ?? []) into.push(entry);
  return into;
}

function compare<V>(
  mine: Node<V> | undefined,
  theirs: Node<V> | undefined,
  visit: (key: string, mine: V | undefined, theirs: V | undefined) => void,
): void {
  if (mine === theirs) return;
  if (isBranch(mine) && isBranch(theirs)) {
    for (let slot = 0; slot < WIDTH; slot++) compare(mine[slot], theirs[slot], visit);
    return;
  }
  const flat = (node: Node<V> | undefined): ReadonlyMap<string, V> =>
    node && !isBranch(node) ? node : new Map(collect(node, []));
  const [left, right] = [flat(mine), flat(theirs)];
  for (const [key, value] of left) if (right.get(key) !== value) visit(key, value, right.get(key));
  for (const [key, value] of right) if (!left.has(key)) visit(key, undefined, value);
}
