import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { confwire, spawnConfwire, startDaemon } from "../../support/daemon.js";
import { directoryWith, saveFile } from "../../support/directory.js";

const files = {
  "application.yml": "server.port: 80\nhosts: [a, b]\n",
  "orders.yml":
    "server.port: 8080\nhosts: [z]\ndb:\n  host: ${DB_HOST}\n  password: hunter2\n  url: pg://${db.host}:${db.port:5432}/x\n",
};
const env = { DB_HOST: "db-1", SERVER_PORT: "9090", FEATURE_BETA: "on" };

describe("get", () => {
  test("prints the view with secrets masked, and shows them with --reveal", async () => {
    const daemon = await startDaemon({ files, env });
    expect(await daemon.run("get", "orders")).toMatchObject({
      status: 0,
      stdout: "db.host=db-1\ndb.password=******\ndb.url=pg://db-1:5432/x\nhosts[0]=z\nserver.port=9090\n",
      stderr: "",
    });
    expect(
      (await daemon.run("get", "orders", "DB.PASSWORD", "nope", "--reveal", "--json", "--profiles", "eu")).json(),
    ).toEqual({
      profiles: ["eu"],
      properties: { "DB.PASSWORD": "hunter2", nope: null },
      errors: {},
    });
  });

  test("exits 1 only when it reads a property that has an error", async () => {
    const daemon = await startDaemon({ files: { "orders.yml": "good: 1\nbad: ${nope}\n" } });
    const result = await daemon.run("get", "orders", "--json");
    expect([result.status, result.json()]).toEqual([
      1,
      {
        profiles: [],
        properties: { good: "1" },
        errors: { bad: expect.stringMatching(/orders\.yml:2:1: bad: nothing defines/) },
      },
    ]);
    expect(await daemon.run("get", "orders", "good")).toMatchObject({ status: 0, stdout: "good=1\n" });
  });
});

test("resolve needs no daemon, masks nothing, and keeps a value's control characters from the terminal", async () => {
  const config = directoryWith({ "orders.yml": 'password: hunter2\nmotd: "a\\nb\\e[2J\\x9b"\n__proto__: x\n' });
  expect((await confwire(["resolve", "orders", "--config", config])).stdout).toBe(
    "__proto__=x\nmotd=a\\nb\\u001b[2J\\u009b\npassword=hunter2\n",
  );
  const { stdout, json } = await confwire(["resolve", "orders", "--config", config, "--json"]);
  expect(stdout).not.toContain("\u009b");
  expect(Object.entries(json().properties)).toEqual([
    ["__proto__", "x"],
    ["motd", "a\nb\u001b[2J\u009b"],
    ["password", "hunter2"],
  ]);
});

test("watch prints the view, then each change, and fails when the daemon stops", async () => {
  const daemon = await startDaemon({ files: { "orders.yml": "a: 1\nb: 2\n" } });
  const watch = spawnConfwire(["watch", "orders", "--json", "--address", daemon.address]);
  expect(await watch.record(({ snapshot }) => snapshot)).toMatchObject({ properties: { a: "1", b: "2" } });
  saveFile(join(daemon.config, "orders.yml"), "a: 1\nc: 3\n");
  const { properties, removed } = await watch.record(({ snapshot }) => !snapshot);
  expect([properties, removed]).toEqual([{ c: "3" }, ["b"]]);
  await daemon.stop();
  expect([await watch.exited, watch.stderr]).toEqual([1, "error: the daemon is stopping\n"]);
});

test("explain shows the winner, what it shadows and each step of its placeholders, and helps with an absent key", async () => {
  const daemon = await startDaemon({ files, env, args: ["--set", "db.password=swordfish"] });
  const explain = async (...args: string[]) =>
    (await daemon.run("explain", "orders", ...args)).stdout.replaceAll(`${daemon.config}/`, "").trimEnd().split("\n");

  expect(await explain("server.port")).toEqual([
    "server.port = 9090",
    "  from variable SERVER_PORT",
    "  shadows server.port = 8080  (orders.yml:1:1)",
    "  shadows server.port = 80  (application.yml:1:1)",
  ]);
  expect(await explain("db.url")).toEqual([
    "db.url = pg://db-1:5432/x",
    "  from orders.yml:6:3",
    "  written as pg://${db.host}:${db.port:5432}/x",
    "    ${db.host} = db-1  (variable DB_HOST)",
    "    ${db.port} is not defined, so its default applies if it has one",
  ]);
  expect(await explain("hosts[1]")).toContain(
    "  hosts[1] = b  (application.yml:2:12) is hidden, because orders.yml supplies the whole list",
  );
  expect(await explain("server.prot")).toEqual(["server.prot is not set", "  Did you mean server.port?"]);
  expect((await explain("feature.beta")).join()).toMatch(
    /FEATURE_BETA would define it, but is not allowed.*--env-allow FEATURE_BETA/,
  );
  expect((await explain("featureBeta")).join()).toMatch(/Define the property in a file, or rename .* FEATUREBETA /);
  expect((await explain("db.password", "--json")).join()).not.toMatch(/hunter2|swordfish/);
  expect((await explain("db.password", "--reveal")).join()).toMatch(/swordfish.*hunter2/);
});
