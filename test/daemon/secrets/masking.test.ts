import { once } from "node:events";
import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { newKeyFile } from "../../support/credentials.js";
import { confwire, spawnConfwire, startDaemon, type TestDaemon } from "../../support/daemon.js";
import { directoryWith, saveFile } from "../../support/directory.js";
import { startEtcd } from "../../support/etcd.js";
import { TestProcess } from "../../support/process.js";
import { connectFrame, rawCall, rawConnection } from "../../support/raw-grpc.js";

const SERVICE = fileURLToPath(new URL("leaky-service.mjs", import.meta.url));
const ACTUATOR = `
management.server.port=0
management.endpoints.web.exposure.include=*
management.endpoint.health.show-details=always
management.endpoint.env.show-values=always
management.endpoint.configprops.show-values=always
debug=true
`;

/** Drives the daemon and a careless service through success and failure. Gives all that they showed, by place. */
async function everythingShown(daemon: TestDaemon, names: string[], edits: string[], env: Record<string, string> = {}) {
  const shown = new Map<string, string>();
  const run = async (...args: string[]) => {
    const { stdout, stderr, status } = await daemon.run(...args);
    shown.set(`${shown.size}: ${args.join(" ")}`, stdout + stderr);
    return status;
  };
  const service = new TestProcess(process.execPath, [SERVICE, ...names], {
    env: { CONFWIRE_ADDRESS: daemon.address, ...env },
  });
  const actuator = (await service.line(/^actuator /)).split(" ")[1];
  const watch = spawnConfwire(["watch", "orders", "--address", daemon.address]);
  await watch.line(/everything at/);

  expect(await run("set", "orders", ...edits, "--message", `now ${edits.join(" ")}`)).toBe(0);
  expect(await run("set", "orders", "fail=bind")).toBe(1);
  expect(await run("set", "orders", "fail=create")).toBe(1);
  await run("set", "orders", "fail=create", "--force");

  // A client in another language may do no masking of its own.
  const foreign = rawCall(rawConnection(daemon.address));
  foreign.write(connectFrame({ hello: { app: "orders", instanceId: "foreign" } }));
  await once(foreign, "data");
  const revealed = (await daemon.run("get", "orders", "--reveal", "--json")).json().properties;
  const reason = `foreign says ${Object.values(revealed).join(" ")}`;
  foreign.write(connectFrame({ answer: { sequence: 0, rejection: { reason } } }));
  await daemon.line(/foreign says/);

  const commands = ["get", "history", "conditions", "beans", "status"].map((command) => [command, "orders"]);
  await Promise.all(commands.flatMap((command) => [run(...command), run(...command, "--json")]));
  await run("get", "orders", "--profiles", "other");
  await run("check", "--config", daemon.config);
  await run("explain", "orders", names[0]!);
  const details = new AbortController();
  const response = await fetch(`http://${daemon.http}/api/confwire.v1.ViewService/WatchDetails`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: '{"app":"orders"}',
    signal: details.signal,
  });
  let explained = "";
  for await (const chunk of response.body!) if ((explained += Buffer.from(chunk).toString()).endsWith("\n")) break;
  details.abort();
  expect(explained).toContain('"shadowed"');
  const pages = new Map([["every property, explained", explained]]);
  for (const page of ["env", "configprops", "health", "conditions", "beans"]) {
    pages.set(`actuator ${page}`, await (await fetch(`http://127.0.0.1:${actuator}/actuator/${page}`)).text());
  }
  foreign.destroy();
  await service.stop();
  await Promise.all([watch.stop(), daemon.stop()]);
  shown.set("watch", watch.stdout + watch.stderr).set("the daemon's log", daemon.stderr);
  shown.set("the service's log", service.stderr).set("the service's reports and errors", service.stdout);
  // The search below would find nothing if the carelessness had not come through.
  for (const text of [daemon.stderr, service.stderr, service.stdout]) expect(text).toContain("careless says");
  return { shown, pages };
}

function found(pattern: RegExp, places: Iterable<[string, string]>): string[] {
  return [...places].flatMap(([place, text]) => Array.from(text.matchAll(pattern), ([line]) => `${place}: ${line}`));
}

test("no kind of secret shows in any log, error, report, history or command, and every file is private", async () => {
  const etcd = await startEtcd();
  onTestFinished(etcd.stop);
  const { keyFile, encrypt } = await newKeyFile();
  const tree = directoryWith({ "from-tree": "MARKED-tree", "tree-loser": "MARKED-shadowed-tree" });
  const cache = directoryWith();
  const daemon = await startDaemon({
    etcd: etcd.url,
    args: ["--key-file", keyFile, "--set", "signing.key=MARKED-flag", "--log-level", "debug"],
    env: { API_TOKEN: "MARKED-variable" },
    files: {
      "application.yml": "db.password: MARKED-shadowed\npin.password: 0770077\nbad.secret: 1.770077e3",
      "orders.properties": `${ACTUATOR}
        confwire.config.import=configtree:${tree}/
        db.password=MARKED-name
        db.url=postgres://shop:MARKED-url@db/orders?password=MARKED-query
        encrypted=${await encrypt("orders", "MARKED-cipher")}
        built=\${db.password}/\${encrypted}/\${from-tree}
        header=Bearer \${API_TOKEN}
        defaulted=\${ABSENT_PASSWORD:MARKED-default}
        stored=none yet
        own=\${OWN_SECRET:}`,
    },
  });
  await etcd.txn({
    "/confwire/config/orders/tree-loser": "plain",
    "/confwire/config/orders/client.secret": "MARKED-etcdctl",
    "/confwire/config/orders.yml": "mail.password: MARKED-document",
    "/confwire/config/orders.json": '{"password": "MARKED-broken-document',
  });
  await daemon.line(/orders\.json/);
  saveFile(join(daemon.config, "orders-other.yml"), 'password: "MARKED-broken-file');
  const names = "built db.password db.url encrypted from-tree header defaulted own signing.key client.secret".split(
    " ",
  );
  const edits = [
    "db.password=MARKED-edit",
    "db.url=mysql://shop:MARKED-edited-url@db",
    `stored=${await encrypt("orders", "MARKED-stored")}`,
  ];
  const env = { OWN_SECRET: "MARKED-own-variable", CACHE: join(cache, "new/cache.json") };
  const { shown, pages } = await everythingShown(daemon, [...names, "stored"], edits, env);

  expect(found(/.{0,60}(MARKED|770077).{0,30}/g, [...shown, ...pages])).toEqual([]);
  const written = [cache, daemon.dataDir].flatMap((root) =>
    readdirSync(root, { recursive: true }).map((name) => statSync(join(root, String(name)))),
  );
  expect(
    written.map((entry) => `${entry.isFile() ? "file" : "directory"} ${(entry.mode & 0o777).toString(8)}`).sort(),
  ).toEqual(["directory 700", "file 600", "file 600"]);
}, 240_000);

test("no value drives the terminal or forges a line", async () => {
  const evil = "EVIL\u001b[2J\u009b31m\u202e\u0007\rFORGED\nFORGED\u2028FORGED";
  const daemon = await startDaemon({
    files: {
      "application.json": JSON.stringify({ evil, db: { url: evil, password: "unrelated" } }),
      "orders.properties": ACTUATOR,
      "orders.json": JSON.stringify({ evil: `${evil}!`, unresolved: `\${${evil}}` }),
      "orders-other.json": JSON.stringify({ [evil]: "a name", "confwire.config.import": evil }),
    },
  });
  const { shown } = await everythingShown(daemon, ["evil", "db.url"], [`db.url=${evil}?`]);
  expect([...shown.values()].join()).toContain("EVIL\\u001b[2J");
  // The service prints these itself, with what its own beans threw.
  shown.delete("the service's reports and errors");

  expect(found(/.{0,60}([^\P{Cc}\n]|[\u2028\u202e]).{0,20}|^FORGED.*/gmu, shown)).toEqual([]);
  expect(daemon.records).toHaveLength(daemon.stderr.trimEnd().split("\n").length);
  expect(statSync(join(daemon.dataDir, "store.log")).mode & 0o777).toBe(0o600);
}, 240_000);

test.each([
  [["set", "orders", "db.password =MARKED"], {}],
  [["unset", "orders", "db.password=MARKED "], {}],
  [["serve", "--etcd", "https://root:MARKED@127.0.0.1:1"], {}],
  [["serve", "--etcd-pasword=MARKED"], {}],
  [["serve"], { CONFWIRE_SET: "db.password=MARKED\nno-equals-sign" }],
  [["encrypt", "--key-file", "keys.json", "MARKED!"], {}],
  [["encrypt", "--key-file", "keys.json", "orders", "-MARKED"], {}],
])("wrong usage does not repeat a secret: %j %j", async (args, env) => {
  const { status, stderr } = await confwire(args, { env, cwd: directoryWith() });
  expect(status).toBe(2);
  expect(stderr).not.toContain("MARKED");
});
