import { expect, test } from "vitest";
import { confwire, startDaemon } from "../../support/daemon.js";
import { directoryWith } from "../../support/directory.js";
import { freePort } from "../../support/free-port.js";
import { startInstance } from "../../support/instance.js";

const STACK_TRACE = /\n\s+at |\\n\s+at /;
const serve = (...args: string[]) =>
  confwire(["serve", "--data-dir", directoryWith(), "--listen", "127.0.0.1:0", ...args], {
    env: { CONFWIRE_HTTP: "off" },
  });

test.each([
  [["serve", "--etdc", "x"], /unknown option '--etdc'.*Did you mean --etcd/s],
  [["sevre"], /unknown command 'sevre'.*serve/s],
  [["serve", "--listen", "7400"], /HOST:PORT/],
  [["serve", "--etcd", "ftp://x"], /http:\/\/127\.0\.0\.1:2379/],
  [["serve", "--set", "novalue"], /KEY=VALUE/],
  [["get"], /missing required argument 'app'/],
  [["get", "../etc"], /letters, digits/],
  [["get", "orders", "--profiles", "a b"], /Separate profiles with commas/],
  [["resolve", "orders"], /--config/],
])("confwire %j is wrong usage", async (args, message) => {
  const { status, stdout, stderr } = await confwire(args);
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(stderr).not.toMatch(STACK_TRACE);
});

test("a port in use gives one message", async () => {
  const { address } = await startDaemon();
  expect(await serve("--listen", address)).toMatchObject({
    status: 1,
    stderr: `error: cannot listen on ${address}: it is already in use\nStop what is listening there, or choose another address with --listen.\n`,
  });
});

test("a missing directory gives one message", async () => {
  const missing = `${directoryWith()}/nope`;
  expect(await serve("--config", missing)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(new RegExp(`^error: ${missing}: this directory does not exist.*--config.*\\n$`)),
  });
});

test("a command with no daemon to talk to says how to start one", async () => {
  const address = `127.0.0.1:${await freePort()}`;
  for (const command of ["get", "watch"]) {
    expect(await confwire([command, "orders", "--address", address])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(
        new RegExp(`^error: cannot reach the daemon at ${address}.*\\nStart it with "confwire serve".*\\n$`),
      ),
    });
  }
});

test("an unreachable etcd is logged once, and callers are told that the daemon is not ready and why", async () => {
  const etcd = `http://127.0.0.1:${await freePort()}`;
  const daemon = await startDaemon({ etcd, ready: false });
  await daemon.record(({ level }) => level !== "info");
  expect(await daemon.run("get", "orders")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(new RegExp(`not ready.*${etcd}`)),
  });
  expect(await daemon.stop()).toBe(0);
  expect(daemon.records.filter(({ level }) => level !== "info")).toMatchObject([
    { msg: expect.stringContaining(etcd) },
  ]);
  expect(daemon.stderr).not.toMatch(STACK_TRACE);
});

test("a file that is broken from the start is named, and stops only the application that reads it", async () => {
  const daemon = await startDaemon({ files: { "orders.yml": "a:\n\tb: 1\n", "billing.yml": "a: 1\n" } });
  await daemon.line(/orders\.yml:2:1/);
  expect(await daemon.run("get", "orders")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/orders\.yml:2:1/),
  });
  await expect(startInstance(daemon.address, { startTimeout: "3s" })).rejects.toThrow(/orders\.yml:2:1/);
  expect(await daemon.run("get", "billing")).toMatchObject({ status: 0, stdout: "a=1\n" });
});

test("every option of serve can be given as a variable, and a flag outranks it", async () => {
  const [first, second] = [directoryWith({ "orders.yml": "a: 1\nb: 1" }), directoryWith({ "orders.yml": "b: 2" })];
  const env = { CONFWIRE_CONFIG: `${first},${second}`, CONFWIRE_SET: "c=x,y\nd=4" };
  expect((await confwire(["resolve", "orders"], { env })).stdout).toBe("a=1\nb=2\nc=x,y\nd=4\n");
  expect((await confwire(["resolve", "orders", "--config", second, "--set", "c=z"], { env })).stdout).toBe(
    "b=2\nc=z\n",
  );
  const help = (await confwire(["serve", "--help"])).stdout.replace(/\s+/g, " ");
  const flags = [...help.matchAll(/ --([a-z-]+) </g)].map(
    ([, flag]) => `CONFWIRE_${flag!.toUpperCase().replaceAll("-", "_")}`,
  );
  expect(flags.filter((variable) => !help.includes(variable))).toEqual([]);
});
