import { mkdirSync, symlinkSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { directoryWith } from "./directory.js";

export const CHECKOUT = fileURLToPath(new URL("../..", import.meta.url));

/**
 * A directory, removed when the test ends, in which the built confwire is installed. Anything but text is written as
 * JSON. `links` maps a link's path to its target.
 */
export function project(files: Record<string, string | object>, links: Record<string, string> = {}): string {
  const texts = Object.entries(files).map(([path, it]) => [path, typeof it === "string" ? it : JSON.stringify(it)]);
  const root = directoryWith(Object.fromEntries(texts));
  for (const [path, target] of Object.entries({ "node_modules/confwire": CHECKOUT, ...links })) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    symlinkSync(resolve(root, target), join(root, path), "junction");
  }
  return root;
}
