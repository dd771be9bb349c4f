// Runs the programs in docs/adopting.md and docs/starters.md as they stand there.

import { mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { constantRequests } from "../../support/constant-requests.js";
import { startDaemon } from "../../support/daemon.js";
import { directoryWith } from "../../support/directory.js";
import { freePort } from "../../support/free-port.js";
import { startPostgres } from "../../support/postgres.js";
import { TestProcess } from "../../support/process.js";
import { CHECKOUT } from "../../support/project.js";
import { get } from "../../support/web.js";

const page = (name: string) => readFileSync(join(CHECKOUT, "docs", name), "utf8");

/** A project made of the page's code blocks that begin with a file's name. */
function projectFrom(name: string) {
  const blocks = page(name).matchAll(/^```\w+\n\/\/ (\w+\.[jt]s)\n(.*?)^```/gms);
  const files = Object.fromEntries(Array.from(blocks, ([, file, code]) => [file, code]));
  const directory = directoryWith({ "package.json": '{ "type": "module" }', ...files });
  mkdirSync(join(directory, "node_modules"));
  symlinkSync(CHECKOUT, join(directory, "node_modules/confwire"));
  for (const name of ["express", "fastify", "@nestjs", "@types"]) {
    symlinkSync(join(CHECKOUT, "node_modules", name), join(directory, "node_modules", name));
  }
  return directory;
}

async function compile(cwd: string, file: string) {
  const decorators = "--experimentalDecorators --emitDecoratorMetadata";
  const flags = `--strict --skipLibCheck --allowJs --module nodenext --target es2023 --types node ${decorators}`;
  const tsc = new TestProcess(join(CHECKOUT, "node_modules/.bin/tsc"), [...flags.split(" "), "--outDir", "out", file], {
    cwd,
  });
  expect(await tsc.exited, tsc.stdout).toBe(0);
  return `out/${file.replace(/ts$/, "js")}`;
}

test.for([
  ["express.js", 0],
  ["fastify.js", 0],
  // Nest raises the signal again once it has shut down.
  ["nest.ts", "SIGTERM"],
] as const)("the recipe %s makes one bean live, with no failed request", async ([file, exit]) => {
  const cwd = projectFrom("adopting.md");
  const [daemon, port, main] = await Promise.all([
    startDaemon(),
    freePort(),
    file.endsWith("ts") ? compile(cwd, file) : file,
  ]);
  const env = { CONFWIRE_ADDRESS: daemon.address, PORT: String(port) };
  const service = new TestProcess(process.execPath, [main], { cwd, env });
  await expect.poll(async () => (await get(port, "/quote")).json()).toEqual({ cents: 1000 });

  const requests = constantRequests(`http://127.0.0.1:${port}/quote`);
  const command = /^npx confwire (set .*)$/m.exec(page("adopting.md"))![1]!.split(" ");
  expect((await daemon.run(...command)).status).toBe(0);
  expect((await daemon.run("set", "shop", "pricing.discount=200")).status).toBe(1);
  expect((await get(port, "/quote")).json()).toEqual({ cents: 900 });
  expect((await requests.stop()).failures).toEqual([]);
  expect([await service.stop(), service.stderr]).toEqual([exit, ""]);
});

test("the service of the starters' page changes its database user, log level and port through a daemon", async () => {
  const postgres = await startPostgres();
  onTestFinished(() => postgres.stop());
  for (const name of ["blue", "green"]) await postgres.createUser(name, `${name}-password`);
  const login = (name: string) => [`datasource.username=${name}`, `datasource.password=${name}-password`];
  const port = await freePort();
  const lines = [`server.port=${port}`, "server.address=127.0.0.1", `datasource.url=${postgres.url}`, ...login("blue")];
  const daemon = await startDaemon({ files: { "shop.properties": lines.join("\n") } });
  const options = { cwd: projectFrom("starters.md"), env: { CONFWIRE_ADDRESS: daemon.address } };
  const service = new TestProcess(process.execPath, ["service.js"], options);
  await expect.poll(async () => (await get(port, "/whoami")).json()).toEqual({ current_user: "blue" });

  const wrong = await daemon.run("set", "shop", "datasource.password=not-the-password");
  expect([wrong.status, wrong.stdout + wrong.stderr]).toEqual([1, expect.stringContaining("authentication failed")]);
  const other = await freePort();
  await daemon.run("set", "shop", ...login("green"), "logging.level.shop=debug", `server.port=${other}`);
  expect((await get(other, "/whoami")).json()).toEqual({ current_user: "green" });
  await service.record("asked the database");
  expect(await service.stop()).toBe(0);
  await expect.poll(() => postgres.connections()).toEqual([]);
});
