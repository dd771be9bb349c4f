import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { expect, test } from "vitest";
import { directoryWith } from "../support/directory.js";
import { TestProcess } from "../support/process.js";

const ROOT = join(import.meta.dirname, "../..");

/** Every relative import in a folder, static or dynamic, as `from → to`. */
function importsIn(folder: string): string[] {
  return readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" })
    .filter((file) => /\.(tsx?|js)$/.test(file))
    .flatMap((file) => {
      const path = join(ROOT, folder, file);
      const targets = readFileSync(path, "utf8").matchAll(/(?:from |import\(|import )"(\.[^"]*)"/g);
      return Array.from(
        targets,
        ([, target]) => `${folder}/${file} → ${relative(ROOT, resolve(dirname(path), target!))}`,
      );
    });
}

test.each([
  ["proto", /→ proto\//],
  ["sdk", /→ (sdk|proto)\//],
  ["daemon", /→ (daemon|sdk|proto)\//],
  ["daemon/views", /→ (?!daemon\/(grpc|http|cli|instances|operations|console)\/)/],
])("%s imports only from %s", (folder, allowed) => {
  const imports = importsIn(folder);
  expect(imports.length).toBeGreaterThan(0);
  expect(imports.filter((line) => !allowed.test(line))).toEqual([]);
});

test("importing the SDK and running an app with no daemon loads none of the daemon's dependencies, nor gRPC", async () => {
  const hooks = `import { writeSync } from "node:fs";
    export async function load(url, context, next) { writeSync(1, url + "\\n"); return next(url, context); }`;
  const directory = directoryWith({ "hooks.mjs": hooks });
  const script = `import { register } from "node:module";
    register("file://${directory}/hooks.mjs");
    const { createApp } = await import("confwire");
    const app = createApp({ name: "orders", address: false });
    await app.start();
    await app.stop();`;
  const node = new TestProcess(process.execPath, ["--input-type=module", "-e", script], { cwd: ROOT });
  expect(await node.exited, node.stderr).toBe(0);
  expect(node.stdout).toContain("dist/sdk/index.js");
  expect(
    node.lines.filter((url) =>
      /dist\/daemon\/|node_modules\/(@grpc|protobufjs|etcd3|chokidar|commander|js-yaml|pg|@electric-sql)\//.test(url),
    ),
  ).toEqual([]);
});
