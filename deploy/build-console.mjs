// Bundles daemon/console/ into dist/daemon/console/. Its types are checked by `npm run lint`.
import { readFileSync } from "node:fs";
import { build } from "rolldown";
import { publishFiles } from "./publish-files.mjs";

const SOURCE = "daemon/console";
/** In the order of the cascade. */
const STYLES = ["base", "parts", "properties", "changes", "beans", "phone"];
/** All that the bundle holds of others' code. dagre's own bundle holds graphlib. */
const BUNDLED = ["preact", "@dagrejs/dagre", "@dagrejs/graphlib"];

const read = (path) => readFileSync(path, "utf8");

const { output } = await build({
  input: `${SOURCE}/main.tsx`,
  platform: "browser",
  tsconfig: `${SOURCE}/tsconfig.json`,
  write: false,
  output: { minify: true, postBanner: `/* confwire, with ${BUNDLED.join(", ")}. See licenses.txt. */` },
});

const files = {
  "index.html": read(`${SOURCE}/index.html`),
  "icon.svg": read(`${SOURCE}/icon.svg`),
  "console.js": output[0].code,
  "console.css": STYLES.map((name) => read(`${SOURCE}/styles/${name}.css`)).join("\n"),
  "licenses.txt": BUNDLED.map((name) => `${name}\n\n${read(`node_modules/${name}/LICENSE`)}`).join("\n\n"),
};
publishFiles("dist/daemon/console", files);
