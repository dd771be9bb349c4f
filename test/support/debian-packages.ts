import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, mkdtemp, readdir, rename, rm } from "node:fs/promises";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const run = promisify(execFile);
const CACHE = fileURLToPath(new URL("../../.cache", import.meta.url));

export function findOnPath(command: string): string | undefined {
  return (process.env.PATH ?? "")
    .split(delimiter)
    .map((directory) => join(directory, command))
    .find((path) => existsSync(path));
}

export const hasApt = () => findOnPath("apt-get") !== undefined && findOnPath("dpkg") !== undefined;

/** Gives `.cache/NAME`, which `fill` makes if it is missing. It appears whole, so concurrent runs do no harm. */
export async function cachedDirectory(name: string, fill: (directory: string, scratch: string) => Promise<void>) {
  const target = join(CACHE, name);
  if (existsSync(target)) return target;
  await mkdir(CACHE, { recursive: true });
  const scratch = await mkdtemp(`${target}.partial-`);
  try {
    const directory = join(scratch, "content");
    await mkdir(directory);
    await fill(directory, scratch);
    await rename(directory, target).catch((error) => {
      if (!existsSync(target)) throw error;
    });
    return target;
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

/**
 * Unpacks Debian packages into `.cache/NAME` without root, and gives that directory, which holds `usr/bin` and so on.
 * With `dependencies`, it also unpacks what they need and this machine lacks.
 */
export function unpackDebianPackages(name: string, packages: string[], { dependencies = false } = {}) {
  return cachedDirectory(name, async (directory, scratch) => {
    const archives = join(scratch, "cache/archives");
    await mkdir(join(scratch, "lists/partial"), { recursive: true });
    await mkdir(join(archives, "partial"), { recursive: true });
    const settings = [`Dir::State::Lists=${scratch}/lists`, `Dir::Cache=${scratch}/cache`, "Debug::NoLocking=1"];
    const apt = (...args: string[]) =>
      run("apt-get", ["-qq", ...settings.flatMap((setting) => ["-o", setting]), ...args], { cwd: archives });
    // One unreachable source fails the update, though the packages may well come from another.
    const updateFailure = await apt("update").then(
      () => "",
      (error) => error.message,
    );
    const fetch = dependencies
      ? ["install", "--download-only", "--reinstall", "--no-install-recommends", "--yes"]
      : ["download"];
    await apt(...fetch, ...packages).catch((error) => {
      throw new Error(`Cannot download ${packages.join(", ")}.\n${updateFailure}\n${error.message}`);
    });
    for (const file of await readdir(archives)) {
      if (file.endsWith(".deb")) await run("dpkg", ["-x", join(archives, file), directory]);
    }
  });
}
