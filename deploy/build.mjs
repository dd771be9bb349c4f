// Builds dist/ from a checkout, and first installs the dependencies if they are missing or out of date.
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, lstatSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** Tools write to standard error, so that `npm pack --json` and the like keep standard output to themselves. */
function run(command, ...args) {
  const { status } = spawnSync(command, args, {
    stdio: ["ignore", 2, 2],
    shell: command === "npm" && process.platform === "win32",
  });
  if (status !== 0) process.exit(status ?? 1);
}

const packagesOf = (lockfile) => (existsSync(lockfile) ? JSON.parse(readFileSync(lockfile, "utf8")).packages : {});

function installed() {
  if (!existsSync("node_modules/typescript")) return false;
  // npm itself is installing, or the packages are shared with another checkout, which `npm ci` would empty too.
  if (process.env.npm_lifecycle_event === "prepare" || lstatSync("node_modules").isSymbolicLink()) return true;
  const present = packagesOf("node_modules/.package-lock.json");
  return Object.entries(packagesOf("package-lock.json")).every(
    ([path, { version, optional }]) => path === "" || optional || present[path]?.version === version,
  );
}

if (!installed()) run("npm", "ci", "--include=dev", "--ignore-scripts", "--global=false");
for (const file of ["codec.js", "codec.d.ts"]) cpSync(`proto/${file}`, `dist/proto/${file}`);
run(process.execPath, "node_modules/typescript/bin/tsc");
await import("./build-console.mjs");
await import("./build-command.mjs");
