// These install from the npm registry, and use the default ports. They test the last commit, not the working tree.
import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { constantRequests } from "../support/constant-requests.js";
import { directoryWith } from "../support/directory.js";
import { afterThisTest, TestProcess } from "../support/process.js";

const ROOT = join(import.meta.dirname, "../..");
const TIMEOUT = 600_000;
/** The user's npm settings, without those that `npm run` adds for this checkout. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|config_local_prefix)|NODE_ENV$|CONFWIRE_)/.test(name),
  ),
);

async function shell(command: string, cwd: string) {
  const run = new TestProcess("sh", ["-c", command], { cwd, env });
  expect(await run.exited, `${command}\n${run.lines.join("\n")}`).toBe(0);
  return run.stdout;
}

async function freshClone() {
  const clone = directoryWith();
  await shell(`git clone --quiet "${ROOT}" .`, clone);
  return clone;
}

/** Runs the two lines under constant requests. */
async function expectSwitch(set: string, curl: string, cwd: string) {
  expect(JSON.parse(await shell(curl, cwd)).cache).toBe("memory");
  const requests = constantRequests(curl.split(" ").at(-1)!);
  await shell(set, cwd);
  expect(JSON.parse(await shell(curl, cwd)).cache).toBe("file");
  const { answers, failures } = await requests.stop();
  expect([new Set(answers.map(({ cache }) => cache)), failures]).toEqual([new Set(["memory", "file"]), []]);
}

test("on a fresh clone, npm start prints two lines that switch the implementation with no failed request", {
  timeout: TIMEOUT,
}, async () => {
  const clone = await freshClone();
  const start = new TestProcess("npm", ["start"], { cwd: clone, env, detached: true });
  afterThisTest(() => start.interrupt());

  await expectSwitch(await start.line(/^npx confwire set /), await start.line(/^curl /), clone);

  await start.interrupt();
  expect(start.stdout).toContain('"msg":"stopping"');
  expect(await shell("git status --porcelain", clone)).toBe("");
});

test.for([
  [
    "a packed tarball",
    async (clone: string) => {
      await shell("npm pack", clone);
      return join(clone, readdirSync(clone).find((name) => name.endsWith(".tgz"))!);
    },
  ],
  ["a git URL", async (clone: string) => `git+file://${clone}`],
] as const)("installed from %s, it runs the main job, with types", { timeout: TIMEOUT }, async ([, source]) => {
  const project = directoryWith({ "package.json": '{ "type": "module" }' });
  await shell(`npm install --prefer-offline "${await source(await freshClone())}"`, project);
  cpSync(join(ROOT, "examples/orders"), project, { recursive: true, filter: (path) => !path.endsWith("package.json") });

  const serve = ["serve", "--config", "config", "--listen", "127.0.0.1:0", "--http", "127.0.0.1:0"];
  const { listen, http } = await new TestProcess(join(project, "node_modules/.bin/confwire"), serve, {
    cwd: project,
  }).record("listening");
  const service = new TestProcess(process.execPath, ["main.mjs"], {
    cwd: project,
    env: { CONFWIRE_ADDRESS: listen, SERVER_PORT: "0" },
  });
  const [, port] = /listening on port (\d+)/.exec(await service.line(/listening on port/))!;
  await expectSwitch(
    `npx confwire set orders cache.type=file --address ${listen}`,
    `curl -s http://127.0.0.1:${port}/orders/7`,
    project,
  );
  expect((await fetch(`http://${http}/`)).status).toBe(200);

  writeFileSync(
    join(project, "typed.ts"),
    `import { bean, createApp, token } from "confwire";
     import { createTestApp } from "confwire/testing";
     const Size = token<number>("size");
     export const size: number = createApp({ name: "orders" }).get(Size) + createTestApp({ name: "orders" }).get(Size);
     // @ts-expect-error
     bean("wrong", { provides: Size, create: () => "text" });`,
  );
  await shell(`"${ROOT}/node_modules/.bin/tsc" --noEmit --strict --module nodenext --target es2023 typed.ts`, project);
});
