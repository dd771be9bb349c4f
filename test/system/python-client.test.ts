import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { startDaemon, type TestDaemon } from "../support/daemon.js";
import { directoryWith, saveFile } from "../support/directory.js";
import { TestProcess } from "../support/process.js";

/** Debian's packages install for its own Python, which need not be the first on the PATH. */
const PYTHON = process.env.PYTHON ?? (existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3");
const inProject = (path: string) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

function startClient({ address }: TestDaemon, env = {}) {
  const generated = directoryWith();
  const outputs = [`--python_out=${generated}`, `--grpc_python_out=${generated}`];
  const proto = inProject("proto/confwire/v1/instance.proto");
  execFileSync(PYTHON, ["-m", "grpc_tools.protoc", `-I${inProject("proto")}`, ...outputs, proto]);
  return new TestProcess(PYTHON, [inProject("examples/python/client.py")], {
    env: { PYTHONPATH: generated, CONFWIRE_ADDRESS: address, ...env },
  });
}

const statusOf = async (daemon: TestDaemon) => (await daemon.run("status", "--json")).json().instances;

test("it follows changes, and shows in confwire status as applied or rejected", async () => {
  const daemon = await startDaemon({ files: { "greeter.yml": "greeter: { text: Hi, workerCount: 2 }" } });
  const client = startClient(daemon);
  await client.line(/^applied: 'Hi' with 2 workers/);
  await expect.poll(() => statusOf(daemon)).toMatchObject([{ app: "greeter", state: "applied" }]);

  const good = await daemon.run("set", "greeter", "greeter.text=Bonjour", "--json");
  expect(good.json().outcome).toBe("applied");
  await client.line(/^applied: 'Bonjour' with 2 workers/);

  const bad = await daemon.run("set", "greeter", "greeter.worker-count=0", "--json");
  expect(bad.json().outcome).toBe("reverted");
  expect(bad.stdout).toContain("greeter.worker-count is not a whole number");

  saveFile(join(daemon.config, "greeter.yml"), "greeter: { workerCount: many }");
  await expect.poll(() => statusOf(daemon)).toMatchObject([{ state: "rejected" }]);
});

test("a delta builds on a rejected update, and a removed property falls back to its default", async () => {
  const daemon = await startDaemon({ files: { "greeter.yml": "greeter: { text: Hi, worker_count: 0 }" } });
  const client = startClient(daemon);
  await client.line(/^rejected/);
  saveFile(join(daemon.config, "greeter.yml"), "greeter: { text: Hi }");
  expect(await client.line(/^applied/)).toBe("applied: 'Hi' with 1 workers, of 1 properties");
});

test("an update in several parts is applied once, whole", async () => {
  const large = (text: string) =>
    Array.from({ length: 60 }, (_, index) => `filler.n${index}=${text.repeat(20_000)}\n`).join("") +
    `greeter.text=${text}\n`;
  const daemon = await startDaemon({ files: { "greeter.properties": large("a") } });
  const client = startClient(daemon);
  await client.line(/^applied: 'a'/);
  saveFile(join(daemon.config, "greeter.properties"), large("b"));
  await client.line(/^applied: 'b'/);
  expect(client.lines).toEqual([
    "applied: 'a' with 1 workers, of 61 properties",
    "applied: 'b' with 1 workers, of 61 properties",
  ]);
});

test("it reconnects to a restarted daemon, and forgets what was removed meanwhile", async () => {
  const daemon = await startDaemon({ files: { "greeter.yml": "greeter: { text: Hi, worker-count: 5 }" } });
  const client = startClient(daemon);
  await client.line(/^applied: 'Hi' with 5/);
  await daemon.kill();
  await client.line(/^disconnected/);
  saveFile(join(daemon.config, "greeter.yml"), "greeter: { text: Again }");
  await daemon.startAgain();
  expect(await client.line(/^applied: 'Again'/)).toBe("applied: 'Again' with 1 workers, of 1 properties");
});
