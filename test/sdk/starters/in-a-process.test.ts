// The built package, installed as a user has it, in processes of their own.

import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { createTestApp } from "../../../sdk/testing/index.js";
import { constantRequests } from "../../support/constant-requests.js";
import { startDaemon } from "../../support/daemon.js";
import { directoryWith } from "../../support/directory.js";
import { TestProcess } from "../../support/process.js";
import { CHECKOUT } from "../../support/project.js";
import { get, keepAliveAgent, open } from "../../support/web.js";

const STARTERS = join(CHECKOUT, "sdk/starters");
const manifest = JSON.parse(readFileSync(join(CHECKOUT, "package.json"), "utf8"));

/** A project that has confwire and its dependencies, and none of its optional peers. */
function project(files: Record<string, string>) {
  const directory = directoryWith({ "package.json": '{ "type": "module" }', ...files });
  for (const path of ["package.json", "dist/sdk", "dist/proto"]) {
    cpSync(join(CHECKOUT, path), join(directory, "node_modules/confwire", path), { recursive: true });
  }
  for (const name of [...Object.keys(manifest.dependencies), "@types/node"]) {
    mkdirSync(dirname(join(directory, "node_modules", name)), { recursive: true });
    symlinkSync(join(CHECKOUT, "node_modules", name), join(directory, "node_modules", name));
  }
  return directory;
}

const PRELUDE = `
  import { bean, createApp } from "confwire";
  import { DataSource } from "confwire/starters/datasource";
  import { Loggers } from "confwire/starters/logging";
  import { RequestHandler, WebServer } from "confwire/starters/web";
  const appWith = (defaults, beans) => createApp({ name: "test", address: false, defaults, beans });`;

const runAlone = (code: string) =>
  new TestProcess(process.execPath, ["main.js"], { cwd: project({ "main.js": PRELUDE + code }) });

const runWithPeers = (code: string) =>
  new TestProcess(process.execPath, ["--input-type=module", "--eval", PRELUDE + code], { cwd: CHECKOUT });

test("every starter is offered for discovery, and imports nothing of confwire but its public API", () => {
  expect(manifest.confwire.autoConfigurations).toEqual(
    readdirSync(STARTERS).map((name) => ({ module: `./dist/sdk/starters/${name}/index.js` })),
  );
  const files = readdirSync(STARTERS, { recursive: true, encoding: "utf8" }).filter((file) => file.endsWith(".ts"));
  const targets = files.flatMap((file) =>
    Array.from(readFileSync(join(STARTERS, file), "utf8").matchAll(/(?:from |import\(?\s*)"(\.[^"]*)"/g), ([, path]) =>
      relative(CHECKOUT, resolve(STARTERS, dirname(file), path!)),
    ),
  );
  expect(new Set(targets.filter((target) => !target.startsWith("sdk/starters/")))).toEqual(new Set(["sdk/index.js"]));
});

test("their settings are described for editors", async () => {
  const { properties }: any = await createTestApp().metadata();
  expect(properties.server.properties.port).toMatchObject({ default: 8080, description: expect.any(String) });
  for (const part of ["datasource", "datasources", "management", "logging"]) {
    expect(JSON.stringify(properties[part])).toContain('"description"');
  }
});

test("an app that wants none of them loads none of their libraries, until it logs", async () => {
  const run = runWithPeers(`
    const { cache } = (await import("node:module")).createRequire(process.cwd() + "/");
    const loaded = () => ({
      http: process.moduleLoadList.includes("NativeModule http"),
      packages: ["pg", "pino"].filter((name) => Object.keys(cache).some((path) => path.includes("/" + name + "/"))),
    });
    const app = appWith({ "logging.level.orders": "debug" });
    await app.start();
    console.log(JSON.stringify({ beans: app.beans().map(({ name }) => name), ...loaded() }));
    app.get(Loggers).get("orders").debug(loaded(), "hello");`);
  expect(await run.exited, run.stderr).toBe(0);
  expect(run.records).toMatchObject([
    { beans: ["loggers"], http: false, packages: [] },
    { level: 20, app: "test", name: "orders", msg: "hello", packages: ["pino"] },
  ]);
});

describe("without the optional peers", () => {
  test("settings alone break nothing, and whoever needs the database is told what to install", async () => {
    const run = runAlone(`
      const url = { "datasource.url": "postgres://127.0.0.1/db" };
      const user = bean("user", { needs: { db: DataSource }, create() {} });
      const embedded = [{ "datasource.embedded": true }, { "datasources.a.embedded": true }].map((set) => appWith(set));
      for (const app of [appWith(url), appWith({ datasources: ["a", "b"] }), appWith(url, [user]), ...embedded]) {
        console.log(JSON.stringify({ outcome: await app.start().then(() => "started", (error) => error.message) }));
      }`);
    expect(await run.exited, run.stderr).toBe(0);
    expect(run.records.map(({ outcome }) => outcome)).toEqual([
      "started",
      "started",
      expect.stringContaining("pg is not installed"),
      expect.stringContaining("@electric-sql/pglite is not installed.\nRun npm install @electric-sql/pglite"),
      expect.stringContaining("datasources.a.embedded is true, but @electric-sql/pglite is not installed"),
    ]);
  });

  test("their types compile", async () => {
    const cwd = project({
      "typed.ts": `
        import { bean } from "confwire";
        export { ActuatorServer } from "confwire/starters/actuator";
        import { DataSource } from "confwire/starters/datasource";
        import { Loggers } from "confwire/starters/logging";
        import { beansOf, RequestHandler } from "confwire/starters/web";
        bean("routes", {
          provides: RequestHandler,
          needs: { loggers: Loggers },
          create: ({ loggers }) => async (request, response) => {
            const { rows } = await beansOf(request).get(DataSource).query<{ id: number }>("select 1 as id");
            loggers.get("orders").info({ id: rows[0]?.id.toFixed() }, "found");
            response.end();
          },
        });
        // @ts-expect-error
        bean("wrong", { provides: RequestHandler, create: () => "text" });`,
    });
    const args = "--noEmit --strict --module nodenext --target es2023 --types node typed.ts".split(" ");
    const tsc = new TestProcess(join(CHECKOUT, "node_modules/.bin/tsc"), args, { cwd });
    expect(await tsc.exited, tsc.stdout).toBe(0);
  });
});

describe("SIGTERM", () => {
  /** `/slow` ends at the first line of standard input. */
  async function server(more = "") {
    const run = runWithPeers(`
      const routes = bean("routes", {
        provides: RequestHandler,
        create(_, { onStop, onDispose }) {
          onStop(() => console.log("stopping"));
          onDispose(() => console.log("disposed"));
          return (request, response) => {
            if (request.url !== "/slow") return response.end("{}");
            response.write("slow ");
            process.stdin.once("data", () => (process.stdin.destroy(), response.end("end")));
          };
        },
      });
      const app = appWith({ server: { port: 0, address: "127.0.0.1" }, "management.server.port": 0 }, [routes]);
      ${more}
      await app.start();
      console.log(app.get(WebServer).port);`);
    return { run, port: Number(await run.line(/^\d+$/)) };
  }

  test.for([
    ["by itself", ""],
    ["though a timer would keep it alive", "setInterval(() => {}, 1000);"],
  ])("drains, and the process ends %s", async ([, more]) => {
    const { run, port } = await server(more);
    const slow = await open(port, "/slow");
    run.child.kill("SIGTERM");
    await run.line(/stopping/);
    run.child.stdin!.write("\n");
    expect([await text(slow), await run.exited, run.lines.at(-1), run.stderr]).toEqual(["slow end", 0, "disposed", ""]);
  });

  test("under load, every connection that is in use ends with an answer that says so", async () => {
    const { run, port } = await server();
    let answers = 0;
    const clients = Array.from({ length: 8 }, async () => {
      const agent = keepAliveAgent();
      while ((await get(port, "/", { agent })).headers.connection !== "close") answers++;
    });
    await expect.poll(() => answers).toBeGreaterThan(200);
    const [status] = await Promise.all([run.stop(), ...clients]);
    expect(status).toBe(0);
  });

  test("a second one ends the process at once", async () => {
    const { run, port } = await server();
    (await open(port, "/slow")).on("error", () => {});
    run.child.kill("SIGTERM");
    await run.line(/stopping/);
    expect(await run.stop()).toBe("SIGTERM");
  });

  test("is left to a user who listens for it, for as long as they do", async () => {
    const { run, port } = await server('process.once("SIGTERM", () => setTimeout(() => console.log("mine"), 1));');
    run.child.kill("SIGTERM");
    await run.line(/mine/);
    expect([(await get(port)).status, run.lines.at(-1)]).toEqual([200, "mine"]);
    expect([await run.stop(), run.lines.at(-1)]).toEqual([0, "disposed"]);
  });
});

test("the example switches its cache, its log level and its actuator with no failed request", async () => {
  const example = join(CHECKOUT, "examples/orders");
  const daemon = await startDaemon({ config: join(example, "config") });
  const cwd = project({});
  cpSync(example, cwd, { recursive: true });
  const env = { CONFWIRE_ADDRESS: daemon.address, SERVER_PORT: "0" };
  const run = new TestProcess(process.execPath, ["main.mjs"], { cwd, env });
  const port = (await run.line(/listening on port/)).split(" ").at(-1);
  const requests = constantRequests(`http://127.0.0.1:${port}/orders/7`);
  await expect.poll(() => requests.latest()?.cache).toBe("memory");
  await daemon.run("set", "orders", "cache.type=file", "logging.level.orders=debug", "management.server.port=0");
  await run.record(({ cache }) => cache === "file");
  expect((await requests.stop()).failures).toEqual([]);
  expect(await run.line(/^rewired/)).toContain("actuatorServer");
  expect(await run.stop()).toBe(0);
});
