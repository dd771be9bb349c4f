// Joins the compiled daemon into fewer files, in dist/daemon/bin/. Loaded one by one, its 200 modules would take a
// quarter of the time that a sidecar needs to start. Dependencies stay outside.
import { readdirSync, rmSync } from "node:fs";
import { build } from "rolldown";
import { publishFiles } from "./publish-files.mjs";

const TARGET = "dist/daemon/bin";

const { output } = await build({
  input: { confwire: "./dist/daemon/cli/main.js" },
  platform: "node",
  external: /^[@a-z][^:]/,
  write: false,
  output: { chunkFileNames: "[name].js" },
});
const files = Object.fromEntries(output.map(({ fileName, code }) => [fileName, code]));
publishFiles(TARGET, files, 0o755);
// Those of an earlier build would be packed.
for (const name of readdirSync(TARGET)) if (name.endsWith(".js") && !(name in files)) rmSync(`${TARGET}/${name}`);
