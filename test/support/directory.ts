import { mkdirSync, mkdtempSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterThisTest } from "./process.js";

/** A new directory with these files, removed when the test ends. */
export function directoryWith(files: Record<string, string | Uint8Array> = {}): string {
  const directory = realpathSync(mkdtempSync(join(tmpdir(), "confwire-")));
  afterThisTest(() => rmSync(directory, { recursive: true, force: true, maxRetries: 3 }));
  for (const [name, content] of Object.entries(files)) saveFile(join(directory, name), content);
  return directory;
}

/** Saves by rename, so that a watcher never sees half of it. */
export function saveFile(path: string, content: string | Uint8Array) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}~`, content);
  renameSync(`${path}~`, path);
}
