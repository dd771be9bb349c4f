import { randomBytes } from "node:crypto";
import { mkdir, open, readdir, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";

/** In milliseconds. A younger temporary file may belong to a process that is still writing it. */
const ABANDONED_AFTER = 600_000;

const swept = new Set<string>();

/**
 * Replaces a file with mode 0600, creating its directory with 0700. A reader, a second writer or a crash meets the old
 * content or the new, never a mixture. An iterable is written piece by piece, with the event loop free in between.
 */
export async function writePrivateFile(path: string, content: string | Buffer | Iterable<string>): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  if (!swept.has(path)) await removeAbandoned(path).catch(() => {});
  const temporary = `${path}.${randomBytes(6).toString("hex")}.tmp`;
  try {
    const file = await open(temporary, "wx", 0o600);
    try {
      await writeFile(file, content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, path);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
  // Makes the rename durable. Windows and some network file systems cannot sync a directory.
  await syncDirectory(dirname(path)).catch(() => {});
}

async function syncDirectory(path: string): Promise<void> {
  const directory = await open(path, "r");
  await directory.sync().finally(() => directory.close());
}

/** A process that is killed while it writes leaves its temporary file behind. */
async function removeAbandoned(path: string): Promise<void> {
  swept.add(path);
  for (const name of await readdir(dirname(path))) {
    if (/^(.*)\.[0-9a-f]{12}\.tmp$/.exec(name)?.[1] !== basename(path)) continue;
    const temporary = join(dirname(path), name);
    if (Date.now() - (await stat(temporary)).mtimeMs > ABANDONED_AFTER) await rm(temporary, { force: true });
  }
}
