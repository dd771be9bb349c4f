import { mkdirSync, renameSync, writeFileSync } from "node:fs";

/** Replaces each file in one step, since a running daemon may read it at any time. */
export function publishFiles(directory, files, mode = 0o644) {
  mkdirSync(directory, { recursive: true });
  for (const [name, content] of Object.entries(files)) {
    writeFileSync(`${directory}/${name}.${process.pid}`, content, { mode });
    renameSync(`${directory}/${name}.${process.pid}`, `${directory}/${name}`);
  }
}
