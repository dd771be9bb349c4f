import { readdir } from "node:fs/promises";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { ConfwireError, messageOf } from "../confwire-error.js";
import type { Definition } from "../container/definition.js";
import { importDefinitions } from "./import-definitions.js";

const MODULE = /(?<!\.(?:d|test|spec))\.[cm]?[jt]s$/;
const PASSED_OVER = /^(?:\..*|node_modules|__tests__)$/;

/**
 * The beans and configurations that the modules in a directory and below it export, by path and then by the export's
 * name. The promise may stand in `beans` as it is.
 */
export function scan(directory: URL | string): Promise<Definition[]> {
  const scanning = definitionsIn(directory);
  // `app.start()` reports the failure, and may be called long after it.
  scanning.catch(() => {});
  return scanning;
}

async function definitionsIn(directory: URL | string): Promise<Definition[]> {
  const definitions: Definition[] = [];
  for (const file of await listModules(directory)) {
    definitions.push(...(await importDefinitions(file, "Repair the module, or move it out of the scanned directory.")));
  }
  return [...new Set(definitions)];
}

async function listModules(directory: URL | string): Promise<string[]> {
  try {
    const isPath = typeof directory === "string" && !directory.startsWith("file:");
    return await modulesIn(isPath ? resolve(directory) : fileURLToPath(directory));
  } catch (error) {
    throw new ConfwireError("INVALID_DEFINITION", `scan cannot read ${String(directory)}: ${messageOf(error)}`, {
      action: 'Give it a directory, as in scan(new URL("./beans/", import.meta.url)).',
      cause: error,
    });
  }
}

async function modulesIn(directory: string): Promise<string[]> {
  const entries = await readdir(directory, { withFileTypes: true });
  const names = new Set(entries.map(({ name }) => name));
  const files: string[] = [];
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    const { name } = entry;
    const isCompiledBeside = name.endsWith("ts") && names.has(name.replace(/ts$/, "js"));
    if (PASSED_OVER.test(name)) continue;
    if (entry.isDirectory()) files.push(...(await modulesIn(join(directory, name))));
    else if (MODULE.test(name) && !isCompiledBeside) files.push(join(directory, name));
  }
  return files;
}
