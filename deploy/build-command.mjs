// Joins the compiled daemon into fewer files, in dist/daemon/bin/. Loaded one by one, its 200 modules would take a
// quarter of the time that a sidecar needs to start. Dependencies stay outside.
import { build } from "rolldown";
import { publishFiles } from "./publish-files.mjs";

const { output } = await build({
  input: { confwire: "./dist/daemon/cli/main.js" },
  platform: "node",
  external: /^[@a-z][^:]/,
  write: false,
  output: { chunkFileNames: "[name].js" },
});
publishFiles("dist/daemon/bin", Object.fromEntries(output.map(({ fileName, code }) => [fileName, code])), 0o755);
