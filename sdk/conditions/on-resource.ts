import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { shownValue } from "../binding/shown-value.js";
import { ConfwireError } from "../confwire-error.js";
import { MASK } from "../properties/secrets.js";
import { type Condition, defineCondition, malformed } from "./condition.js";

/** Matches when a file or directory exists. A path may hold placeholders, and starts from the app's root. */
export function onResource(location: string | URL): Condition {
  const isFileUrl = location instanceof URL && location.protocol === "file:";
  if (!isFileUrl && (typeof location !== "string" || location === "" || /^https?:/.test(location))) {
    throw malformed("onResource needs a path or a file: URL.", 'onResource("certs/server.pem")');
  }
  const label = `onResource(${String(location)})`;
  return defineCondition(label, ({ reader, root }) => {
    const found = typeof location === "string" ? reader.expand(location) : { value: location.href, secret: false };
    if ("error" in found && found.error !== undefined) {
      throw new ConfwireError("INVALID_PROPERTY", `${label}: ${found.error}`);
    }
    // Resolved, an empty path would be the root, which always exists.
    if (found.value.trim() === "") return { matched: false, message: "the path is empty" };
    const path = pathOf(found.value, root);
    const matched = existsSync(path);
    const shown = found.secret ? MASK : shownValue({ value: path, secret: false });
    return { matched, message: `${shown} ${matched ? "exists" : "does not exist"}` };
  });
}

function pathOf(location: string, root: string): string {
  if (location.startsWith("file://")) return fileURLToPath(location);
  if (location.startsWith("classpath:")) return join(root, location.slice("classpath:".length));
  return resolve(root, location.replace(/^file:/, ""));
}
