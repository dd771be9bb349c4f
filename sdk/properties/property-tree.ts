import { PersistentMap } from "./persistent-map.js";
import type { ResolvedProperty } from "./property.js";

/** Properties by the elements of their names. It is never edited in place. */
export interface PropertyTree {
  readonly property: ResolvedProperty | undefined;
  readonly children: PersistentMap<PropertyTree>;
}

export interface TreeEdit {
  readonly path: readonly string[];
  readonly property: ResolvedProperty | undefined;
}

export const EMPTY_TREE: PropertyTree = { property: undefined, children: PersistentMap.empty() };

export function subtree(tree: PropertyTree, path: readonly string[]): PropertyTree | undefined {
  return path.reduce<PropertyTree | undefined>((node, key) => node?.children.get(key), tree);
}

export function editTree(tree: PropertyTree, edits: readonly TreeEdit[], depth = 0): PropertyTree {
  let { property, children } = tree;
  const editedChild = (key: string, group: readonly TreeEdit[]): [string, PropertyTree | undefined] => {
    const child = editTree(tree.children.get(key) ?? EMPTY_TREE, group, depth + 1);
    return [key, child === EMPTY_TREE ? undefined : child];
  };
  const onlyKey = edits.length === 1 ? edits[0]?.path[depth] : undefined;
  if (onlyKey !== undefined) children = children.with([editedChild(onlyKey, edits)]);
  else {
    let groups: Map<string, TreeEdit[]> | undefined;
    for (const edit of edits) {
      const key = edit.path[depth];
      if (key === undefined) property = edit.property;
      else if (!groups?.get(key)?.push(edit)) (groups ??= new Map()).set(key, [edit]);
    }
    if (groups) children = children.with(Array.from(groups, ([key, group]) => editedChild(key, group)));
  }
  return property || children.size > 0 ? { property, children } : EMPTY_TREE;
}

/** Everything below the tree's root, in the order of keys, with numbers in their own order. */
export function descendants(tree: PropertyTree, into: ResolvedProperty[] = []): ResolvedProperty[] {
  for (const [, child] of tree.children.entries().sort(([a], [b]) => compareKeys(a, b))) {
    if (child.property) into.push(child.property);
    if (child.children.size > 0) descendants(child, into);
  }
  return into;
}

function compareKeys(a: string, b: string): number {
  const [aIsNumber, bIsNumber] = [/^\d+$/.test(a), /^\d+$/.test(b)];
  if (aIsNumber !== bIsNumber) return aIsNumber ? -1 : 1;
  return (aIsNumber && a.length - b.length) || (a < b ? -1 : 1);
}

/** The names whose value, error or spelling differs. Shared subtrees are not entered. */
export function changedNames(now: PropertyTree, before: PropertyTree, into: string[] = []): string[] {
  const [a, b] = [now.property, before.property];
  const changed = a?.value !== b?.value || a?.error !== b?.error || a?.name !== b?.name;
  const name = (a ?? b)?.name;
  if (changed && name !== undefined) into.push(name);
  now.children.diff(before.children, (_, mine, theirs) => changedNames(mine ?? EMPTY_TREE, theirs ?? EMPTY_TREE, into));
  return into;
}
