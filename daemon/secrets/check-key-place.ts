import { readdirSync, realpathSync } from "node:fs";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { configFilesIn, listingOf } from "../sources/listing.js";

/** Throws if the key file would be read as configuration: `keys.json` would be served as the application `keys`. */
export function checkKeyPlace(keyFile: string, directories: readonly string[]): void {
  const real = realpathSync(keyFile);
  const served = directories
    .flatMap((directory) => configFilesIn(directory, listingOf(attempt(() => readdirSync(directory)) ?? [], [])))
    .find(({ path }) => attempt(() => realpathSync(path)) === real);
  if (!served) return;
  throw new ConfwireError("INVALID_ARGUMENT", `the key file would be served as configuration, from ${served.path}`, {
    action: "Move it out of the --config directory.",
  });
}

/** What cannot be read is not served, and the sources report it. */
function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}
