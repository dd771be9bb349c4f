import { readFileSync, type Stats } from "node:fs";
import { chmod, chown, mkdir, realpath, rm, stat, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout } from "node:timers/promises";
import { writePrivateFile } from "../../sdk/client/write-private-file.js";
import { ConfwireError, messageOf } from "../../sdk/confwire-error.js";

const FORMAT = 1;
/** In milliseconds: how long an edit waits for another. */
const LOCK_PATIENCE = 10_000;

/** A JSON file of credentials: `{ "format": 1, FIELD: [items] }`. */
export interface ListFormat<Item> {
  /** For messages: what the file is, and the command that makes it. */
  readonly title: string;
  readonly maker: string;
  readonly field: string;
  /** Throws with what is wrong, and quotes nothing secret. */
  read(stored: Readonly<Record<string, unknown>>): Item;
  write(item: Item): object;
}

/** Gives undefined if the file is absent or empty. */
function readListFile<Item>(path: string, format: ListFormat<Item>): Item[] | undefined {
  try {
    const text = readFileSync(path, "utf8").trim();
    return text === "" ? undefined : parse(text, format);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") return undefined;
    const why = error instanceof ConfwireError ? error.description : messageOf(error);
    throw new ConfwireError("INVALID_SOURCE", `the ${format.title} ${path} cannot be used: ${why}`, {
      action:
        code === "EACCES"
          ? "Give it to the user that runs the daemon, with chown, and run commands on it as that user or as root."
          : `Repair or restore it, or make a new one with "${format.maker}".`,
    });
  }
}

export function requireListFile<Item>(path: string, format: ListFormat<Item>): Item[] {
  const items = readListFile(path, format);
  if (items) return items;
  throw new ConfwireError("NOT_FOUND", `the ${format.title} ${path} is missing or empty`, {
    action: `Check the path, or make it with "${format.maker}".`,
  });
}

/** Edits that overlap take turns, so that neither a new item nor a removal is lost. */
export async function editListFile<Item>(
  given: string,
  format: ListFormat<Item>,
  edit: (items: Item[]) => Item[],
): Promise<void> {
  const path = await realpath(given).catch(() => given);
  try {
    await lock(path);
    try {
      const items = edit(readListFile(path, format) ?? []).map((item) => format.write(item));
      const before = await stat(path).catch(() => undefined);
      await writePrivateFile(path, `${JSON.stringify({ format: FORMAT, [format.field]: items }, undefined, 2)}\n`);
      if (before) await keepReaders(path, before);
    } finally {
      await rm(`${path}.lock`, { force: true });
    }
  } catch (error) {
    if (error instanceof ConfwireError) throw error;
    throw new ConfwireError("UNAVAILABLE", `cannot write the ${format.title} ${given}: ${messageOf(error)}`, {
      action: "Run this as a user who may write to its directory.",
    });
  }
}

/** A daemon that can no longer read the file keeps its last good content, and so would miss a revocation. */
async function keepReaders(path: string, { uid, gid, mode }: Stats): Promise<void> {
  if (!process.getuid) return;
  const isRoot = process.getuid() === 0;
  const groupReads = (mode & 0o040) !== 0;
  if (isRoot || groupReads) await chown(path, isRoot ? uid : -1, gid);
  if (groupReads) await chmod(path, 0o640);
}

async function lock(path: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true, mode: 0o700 });
  for (const deadline = Date.now() + LOCK_PATIENCE; Date.now() < deadline; await setTimeout(20)) {
    try {
      return await writeFile(`${path}.lock`, "", { flag: "wx", mode: 0o600 });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
    }
  }
  throw new ConfwireError("CONFLICT", `another command is editing ${path}`, {
    action: `Try again. If none is running, delete ${path}.lock.`,
  });
}

function parse<Item>(text: string, format: ListFormat<Item>): Item[] {
  let stored: Record<string, unknown> | null;
  try {
    stored = JSON.parse(text);
  } catch {
    // The parser's message quotes the file.
    throw new Error("it is not JSON");
  }
  const items = stored?.[format.field];
  if (typeof stored?.format === "number" && stored.format !== FORMAT) {
    throw new Error(`it has format ${stored.format}, and this confwire reads format ${FORMAT}`);
  }
  if (stored?.format !== FORMAT || !Array.isArray(items)) throw new Error(`it lacks "format" or "${format.field}"`);
  return items.map((item, index) => {
    try {
      return format.read(item ?? {});
    } catch (error) {
      throw new Error(`entry ${index + 1}: ${error instanceof ConfwireError ? error.description : messageOf(error)}`);
    }
  });
}
