import { isUtf8 } from "node:buffer";
import { join } from "node:path";
import { Layer } from "../../../sdk/properties/layer.js";
import type { Property } from "../../../sdk/properties/property.js";
import { FILE_LIMITS, formatCount } from "../../formats/limits.js";
import { sourceError } from "../source-error.js";
import { bytesOf, digestOf, entriesOf, isBlank, type Look, type Sighting, stampOf, statOf } from "./sighting.js";

const TREE_LIMITS = { entries: 10_000, depth: 16, bytes: FILE_LIMITS.bytes } as const;

interface Leaf {
  readonly name: string;
  readonly path: string;
  readonly stamp: string | undefined;
}

/** A directory in which each file is one property, named by its path: how Kubernetes mounts a secret. */
export function lookAtTree(root: string): Look<Layer> {
  let last: { stamp: string | undefined; sighting: Sighting<Layer> } | undefined;
  return () => {
    const { leaves, directories } = walk(root);
    if (directories.length === 0) return undefined;
    const stamp = leaves.every((leaf) => leaf.stamp) ? digestOf(JSON.stringify([leaves, directories])) : undefined;
    if (stamp !== undefined && stamp === last?.stamp) return last.sighting;
    const files = leaves.flatMap((leaf) => {
      const bytes = bytesOf(leaf.path);
      return bytes ? [{ ...leaf, bytes }] : [];
    });
    const sighting = {
      digest: digestOf(JSON.stringify(files.map(({ path, bytes }) => [path, digestOf(bytes)]))),
      parts: [".", ...files.flatMap(({ path, bytes }) => (isBlank(bytes) ? [path] : [path, `${path}/content`]))],
      directories,
      load: () => ({ value: new Layer(root, files.map(treeProperty)), diagnostics: [] }),
    };
    last = { stamp, sighting };
    return sighting;
  };
}

function walk(root: string): { leaves: Leaf[]; directories: string[] } {
  const leaves: Leaf[] = [];
  const directories: string[] = [];
  let size = 0;
  const check = (within: boolean, limit: string): void => {
    if (!within)
      throw sourceError(
        root,
        `the config tree is past the limit of ${limit}. Import a smaller directory, with no loop of links.`,
      );
  };
  const visit = (directory: string, names: readonly string[]): void => {
    const entries = entriesOf(directory);
    if (!entries) return;
    directories.push(directory);
    check(names.length <= TREE_LIMITS.depth, `${TREE_LIMITS.depth} levels`);
    const count = leaves.length + directories.length - 1 + entries.files.length;
    check(count <= TREE_LIMITS.entries, `${formatCount(TREE_LIMITS.entries)} entries`);
    for (const file of entries.files) {
      const path = join(directory, file);
      const stats = statOf(path);
      if (!stats?.isFile() || /~$|^\..*\.sw[a-p]$|^\.?#/.test(file)) continue;
      size += stats.size;
      check(size <= TREE_LIMITS.bytes, `${TREE_LIMITS.bytes / 1024 / 1024} MiB`);
      leaves.push({ name: [...names, file].join("."), path, stamp: stampOf(stats) });
    }
    for (const inner of entries.directories) visit(join(directory, inner), [...names, inner]);
  };
  visit(root, []);
  return { leaves, directories };
}

/** A value of one line loses its line ending. */
function treeProperty({ name, path, bytes }: Leaf & { readonly bytes: Buffer }): Property {
  const property = { name, origin: `${path}:1:1`, source: "file", literal: true, secret: true } as const;
  if (!isUtf8(bytes)) return { ...property, value: "", error: "the file is not UTF-8 text. Encode it, as with base64" };
  const text = bytes.toString().replace(/^\ufeff/, "");
  return { ...property, value: text.indexOf("\n") === text.length - 1 ? text.replace(/\r?\n$/, "") : text };
}
