import { readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { ConfwireError, messageOf } from "../confwire-error.js";

export interface FoundPackage {
  /** With links resolved, which is where pnpm lets the package see its own dependencies. */
  readonly directory: string;
  /** Its package.json. */
  readonly manifest: Readonly<Record<string, unknown>>;
}

const PACKAGE_NAME = /^(?:@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*$/;

export function isPackageName(name: unknown): name is string {
  return typeof name === "string" && PACKAGE_NAME.test(name);
}

/**
 * The package that `import(name)` would find from a module in `from`, a directory. It reads package.json from the disk
 * and resolves nothing, so neither an exports map nor the module format matters, and none of the package's code runs.
 */
export function findPackage(name: string, from: string): FoundPackage | undefined {
  if (!isPackageName(name)) return undefined;
  for (let directory = realPath(resolve(from)); ; directory = dirname(directory)) {
    const found = readPackage(join(directory, "node_modules", name));
    if (found) return found;
    if (dirname(directory) === directory) return undefined;
  }
}

/** The package in a directory, if there is one. Throws when its package.json is there but cannot be read. */
export function readPackage(directory: string): FoundPackage | undefined {
  const file = join(directory, "package.json");
  try {
    const manifest: unknown = JSON.parse(readFileSync(file, "utf8").replace(/^\uFEFF/, ""));
    if (typeof manifest !== "object" || manifest === null) throw new Error("it is not an object");
    return { directory: realPath(directory), manifest: manifest as FoundPackage["manifest"] };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw new ConfwireError("INVALID_DEFINITION", `${file} cannot be read: ${messageOf(error)}`, {
      action: "Repair the file, or install the package again.",
      cause: error,
    });
  }
}

function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}
