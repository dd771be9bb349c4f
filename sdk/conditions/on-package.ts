import { isBuiltin } from "node:module";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { type Condition, defineCondition, malformed } from "./condition.js";
import { findPackage, isPackageName } from "./find-package.js";

/** The module that would import the package: its `import.meta`. */
interface Importer {
  readonly url: string;
}

function packageCondition(call: string, wanted: boolean, name: string, importer: Importer | undefined): Condition {
  const example = `${call}("pg", import.meta)`;
  const builtIn = typeof name === "string" && name.startsWith("node:");
  if (!builtIn && !isPackageName(name)) throw malformed(`${call} needs a package's name, with no subpath.`, example);
  if (importer !== undefined && !String(importer?.url).startsWith("file:")) {
    throw malformed(`The second argument of ${call} is not the import.meta of a file.`, example);
  }
  const from = importer && dirname(fileURLToPath(importer.url));
  return defineCondition(`${call}(${name})`, (surroundings) => {
    if (builtIn) {
      const present = isBuiltin(name);
      return { matched: present === wanted, message: `this Node ${present ? "has" : "lacks"} ${name}` };
    }
    const found = findPackage(name, from ?? surroundings.root);
    if (!found) return { matched: !wanted, message: `${name} is not installed` };
    const { version } = found.manifest;
    return { matched: wanted, message: `${name} ${typeof version === "string" ? `${version} ` : ""}is installed` };
  });
}

/** Matches when `importer`, or else a module in the app's root, could import the package. None of it is loaded. */
export function onPackage(name: string, importer?: Importer): Condition {
  return packageCondition("onPackage", true, name, importer);
}

export function onMissingPackage(name: string, importer?: Importer): Condition {
  return packageCondition("onMissingPackage", false, name, importer);
}
