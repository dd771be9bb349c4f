import { readFile } from "node:fs/promises";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { send } from "./responses.js";
import type { Route } from "./route.js";

const FILES = [
  ["/", "index.html", "text/html"],
  ["/console.js", "console.js", "text/javascript"],
  ["/console.css", "console.css", "text/css"],
  ["/icon.svg", "icon.svg", "image/svg+xml"],
  ["/licenses.txt", "licenses.txt", "text/plain"],
] as const;

/** The console's files are the same for everyone and hold no configuration, so they load before anyone signs in. */
export const CONSOLE_FILES: readonly Route[] = FILES.map(([path, file, type]) => ({
  method: "GET",
  path,
  credentials: "none",
  async handle({ response }) {
    const content = await readFile(new URL(`../console/${file}`, import.meta.url)).catch((cause: unknown) => {
      throw new ConfwireError("INTERNAL", `the console's ${file} is missing from this installation`, {
        action: 'Install confwire again or, in a checkout, run "npm run build".',
        cause,
      });
    });
    send(response, 200, `${type}; charset=utf-8`, content);
  },
}));
