import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { type FoundPackage, findPackage, isPackageName, readPackage } from "../conditions/find-package.js";
import { type ConfigurationSpec, invalidDefinition, isAutoConfiguration, specOf } from "../container/definition.js";
import { importDefinitions } from "./import-definitions.js";

export interface Discovered {
  readonly found: readonly { readonly spec: ConfigurationSpec; readonly packageName: string }[];
  /** Modules that were not imported, and the packages that they lack. */
  readonly skipped: readonly { readonly module: string; readonly missing: readonly string[] }[];
}

interface Offer {
  readonly module: string;
  readonly onPackage?: readonly string[];
}

/** Not devDependencies: they would wire a service one way in development and another in production. */
const DEPENDENCY_FIELDS = ["dependencies", "optionalDependencies", "peerDependencies"];

/** The auto-configurations of confwire itself, and of the direct dependencies in the package.json nearest to `root`. */
export async function discover(root: string): Promise<Discovered> {
  const found: Discovered["found"][number][] = [];
  const skipped: Discovered["skipped"][number][] = [];
  for (const [packageName, { directory, manifest }] of packagesOf(root)) {
    for (const { module, onPackage = [] } of offersIn(manifest, directory)) {
      // From the package's own directory, as its imports will be.
      const missing = onPackage.filter((name) => !findPackage(name, directory));
      if (missing.length > 0) {
        skipped.push({ module: `${packageName}/${module.replace(/^\.\//, "")}`, missing });
        continue;
      }
      const action = `Install ${packageName} again, or have its package.json list under onPackage what the module imports.`;
      const specs = (await importDefinitions(join(directory, module), action)).map(specOf);
      found.push(...specs.filter(isAutoConfiguration).map((spec) => ({ spec, packageName })));
    }
  }
  return { found, skipped };
}

function packagesOf(root: string): Map<string, FoundPackage> {
  const packages = new Map<string, FoundPackage>();
  // In a bundle this finds the bundle's package, or has no file to start from.
  const own = import.meta.url?.startsWith("file:") ? nearest(dirname(fileURLToPath(import.meta.url))) : undefined;
  if (own?.manifest.name === "confwire") packages.set("confwire", own);
  const project = nearest(root);
  if (!project) return packages;
  for (const name of DEPENDENCY_FIELDS.flatMap((field) => Object.keys(project.manifest[field] ?? {})).sort()) {
    const dependency = packages.has(name) ? undefined : findPackage(name, project.directory);
    if (dependency && dependency.directory !== own?.directory) packages.set(name, dependency);
  }
  return packages;
}

function nearest(start: string): FoundPackage | undefined {
  for (let directory = start; ; directory = dirname(directory)) {
    const found = readPackage(directory);
    if (found || dirname(directory) === directory) return found;
  }
}

function offersIn(manifest: FoundPackage["manifest"], directory: string): readonly Offer[] {
  const offers = (manifest.confwire as { autoConfigurations?: unknown } | undefined)?.autoConfigurations ?? [];
  const isOffer = (offer: Partial<Record<keyof Offer, unknown>> | null): offer is Offer =>
    typeof offer?.module === "string" &&
    join(directory, offer.module).startsWith(directory + sep) &&
    (offer.onPackage === undefined || (Array.isArray(offer.onPackage) && offer.onPackage.every(isPackageName)));
  if (Array.isArray(offers) && offers.every(isOffer)) return offers;
  throw invalidDefinition(
    `${join(directory, "package.json")}: confwire.autoConfigurations is not a list of modules inside the package.`,
    'Write [{ "module": "./dist/auto.js", "onPackage": ["pg"] }].',
  );
}
