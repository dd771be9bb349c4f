import { createHash } from "node:crypto";
import { closeSync, constants, fstatSync, openSync, readdirSync, readFileSync, type Stats, statSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../../sdk/confwire-error.js";
import type { Diagnostic } from "../../formats/document.js";
import { FILE_LIMITS, TOO_LARGE } from "../../formats/limits.js";
import { sourceError } from "../source-error.js";

/** A file, a directory or a config tree as it is on disk now. */
export interface Sighting<T> {
  /** The same for the same content. */
  readonly digest: string;
  /** What has content. To lose one of these may be only the first half of a save. */
  readonly parts: readonly string[];
  /** The directories in which a change would show. */
  readonly directories: readonly string[];
  /** The value is unusable if any diagnostic is an error. */
  load(): { readonly value: T; readonly diagnostics: readonly Diagnostic[] };
}

/** Undefined when the thing does not exist. Throws when it cannot be read. */
export type Look<T> = () => Sighting<T> | undefined;

/** In milliseconds. Some file systems keep times so coarsely that a second write within this leaves them as they were. */
const TIME_GRAIN = 2500;
const REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission to read it is denied. Let this user read it.",
  ELOOP: "its symbolic links form a loop. Mend the link.",
};

/** Follows links. Undefined when there is nothing at the path. */
export function statOf(path: string): Stats | undefined {
  return onDisk(path, () => statSync(path));
}

/** Without Kubernetes' own `..data` and `..2026_01_01` entries. One that cannot be examined counts as a file. */
export function entriesOf(directory: string): { files: string[]; directories: string[] } | undefined {
  const entries = onDisk(directory, () => readdirSync(directory, { withFileTypes: true }));
  if (!entries) return undefined;
  const found = { files: [] as string[], directories: [] as string[] };
  for (const entry of entries.filter(({ name }) => !name.startsWith(".."))) {
    try {
      const target = entry.isSymbolicLink() ? statOf(join(directory, entry.name)) : entry;
      if (target) (target.isDirectory() ? found.directories : found.files).push(entry.name);
    } catch {
      found.files.push(entry.name);
    }
  }
  return { files: found.files.sort(), directories: found.directories.sort() };
}

export function bytesOf(path: string): Buffer | undefined {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const descriptor = onDisk(path, () => openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
  if (descriptor === undefined) return undefined;
  try {
    const stats = fstatSync(descriptor);
    if (!stats.isFile()) throw sourceError(path, "this is not a regular file. Give the path of one.");
    if (stats.size > FILE_LIMITS.bytes) throw sourceError(path, TOO_LARGE);
    return onDisk(path, () => readFileSync(descriptor));
  } finally {
    closeSync(descriptor);
  }
}

/** Equal stamps mean equal content. A file that was just written has none. */
export function stampOf({ dev, ino, size, mtimeMs, ctimeMs }: Stats): string | undefined {
  return Math.abs(Date.now() - ctimeMs) < TIME_GRAIN ? undefined : `${dev} ${ino} ${size} ${mtimeMs} ${ctimeMs}`;
}

export function digestOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("base64");
}

/** Nothing but a byte-order mark or a line ending. */
export function isBlank(bytes: Buffer): boolean {
  return bytes.length <= 6 && bytes.every((byte) => [0, 0x0a, 0x0d, 0xbb, 0xbf, 0xef, 0xfe, 0xff].includes(byte));
}

function onDisk<T>(path: string, work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    const code = (error as NodeJS.ErrnoException).code ?? "";
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw sourceError(path, REASONS[code] ?? `it cannot be read (${messageOf(error)}). Check the path and the disk.`);
  }
}
