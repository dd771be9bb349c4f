// Writes the protobufjs codec from the .proto files. With --check, fails instead if the committed one is out of date.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const here = import.meta.dirname;
const scratch = mkdtempSync(join(tmpdir(), "confwire-codec-"));
const tool = (name, ...args) =>
  execFileSync(process.execPath, [join(here, "../node_modules/protobufjs-cli/bin", name), ...args], { cwd: here });

const protos = readdirSync(join(here, "confwire/v1")).map((file) => `confwire/v1/${file}`);
const unused = ["create", "verify", "convert", "delimited", "typeurl", "service"].map((part) => `--no-${part}`);
const options = ["-t", "static-module", "-w", "esm", "-r", "confwire", "-p", ".", ...unused, ...protos.sort()];
tool("pbjs", ...options, "-o", join(scratch, "typed.js"));
tool("pbts", "--no-comments", "-o", join(scratch, "codec.d.ts"), join(scratch, "typed.js"));
tool("pbjs", ...options, "--no-comments", "-o", join(scratch, "codec.js"));

for (const file of ["codec.js", "codec.d.ts"]) {
  const fresh = readFileSync(join(scratch, file), "utf8");
  if (!process.argv.includes("--check")) writeFileSync(join(here, file), fresh);
  else if (readFileSync(join(here, file), "utf8") !== fresh) {
    console.error(`proto/${file} is out of date. Run "npm run generate" and commit the result.`);
    process.exitCode = 1;
  }
}
rmSync(scratch, { recursive: true });
