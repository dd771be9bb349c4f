import { once } from "node:events";
import { expect, test } from "vitest";
import { startGuardedDaemon } from "../../support/credentials.js";
import { spawnConfwire } from "../../support/daemon.js";
import { METHODS } from "../../support/declared-methods.js";
import { startInstance } from "../../support/instance.js";
import { frame, rawCall, rawConnection } from "../../support/raw-grpc.js";

const TOKENS = {
  view: "--app orders --level view",
  read: "--app orders",
  write: "--app orders --level write",
  devWrite: "--app orders --profiles dev --level write",
  billing: "--app billing --level write",
  allView: "--app * --level view",
  allRead: "--app *",
  allDev: "--app * --profiles dev --level write",
  root: "--app * --level write",
};
const WRITERS = "write root";
const DEV_WRITERS = `${WRITERS} devWrite allDev`;
const READERS = `${DEV_WRITERS} read allRead`;
const VIEWERS = `${READERS} view allView`;
const EVERYONE = `${VIEWERS} billing`;
const butNotDev = (tokens: string) => tokens.replace(/ (devWrite|allDev)/g, "");

const app = "orders";
const edit = { app, set: [{ name: "a", value: "1" }], dryRun: true };
type Row = [method: string, request: object, admitted: string, onSidecar?: "refused"];
const viewRows = (method: string, more = {}): Row[] => [
  [method, { app, ...more }, VIEWERS],
  [method, { app, reveal: true, ...more }, READERS],
  [method, { app, profiles: ["prod"], ...more }, butNotDev(VIEWERS)],
  [method, { app: "application", ...more }, "allView allRead allDev root", "refused"],
];
const TABLE: Row[] = [
  ...["Get", "Watch", "WatchDetails"].flatMap((method) => viewRows(method)),
  ...viewRows("Explain", { key: "a" }),
  ["Connect", { hello: { app, instanceId: "a" } }, READERS],
  ["Connect", { hello: { app, instanceId: "a", profiles: ["prod"] } }, butNotDev(READERS)],
  ["Connect", { hello: { app: "billing", instanceId: "a" } }, "billing allRead allDev root", "refused"],
  ...["Status", "WatchStatus"].flatMap((method): Row[] => [
    [method, { app }, VIEWERS],
    [method, {}, EVERYONE],
  ]),
  ["Inspect", { app }, VIEWERS],
  ["History", { app }, VIEWERS],
  ["History", { app, reveal: true }, READERS],
  ["GetRollout", { app }, VIEWERS],
  ["AbortRollout", { app: "billing" }, "billing allView allRead allDev root", "refused"],
  ["Change", edit, WRITERS],
  ["Change", { ...edit, profile: "dev" }, DEV_WRITERS],
  ["Change", { ...edit, profile: "prod" }, WRITERS],
  ["Change", { ...edit, app: "application" }, "root", "refused"],
  ["Change", { ...edit, app: "application", profile: "dev" }, "allDev root", "refused"],
  ["Change", { app, rollback: {}, dryRun: true }, WRITERS],
  ["Export", {}, "allRead root", "refused"],
  ["Import", {}, "root", "refused"],
  ["Accept", {}, "root", "refused"],
];

test("the table has a row for every call that the .proto files declare", () => {
  expect(new Set(TABLE.map(([name]) => name))).toEqual(new Set(METHODS.map(({ path }) => path.split("/").at(-1))));
});

test.each(["central", "sidecar"])("a %s daemon admits to each call just those whom the table names", async (kind) => {
  const daemon = await startGuardedDaemon(TOKENS, { args: kind === "sidecar" ? ["--app=orders"] : [] });
  expect((await daemon.as("root", "set", "orders", "a=0", "--profile=prod")).status).toBe(0);
  const session = rawConnection(daemon.address);

  for (const [name, request, admitted, onSidecar] of TABLE) {
    const { path, requestSerialize, requestStream } = METHODS.find((method) => method.path.endsWith(`/${name}`));
    const passed = { grpc: new Set<string>(), http: new Set<string>() };
    for (const [holder, token] of Object.entries(daemon.tokens)) {
      const authorization = `Bearer ${token}`;
      const call = rawCall(session, path, { authorization });
      call[requestStream ? "write" : "end"](frame(requestSerialize(request)));
      const outcome = await Promise.race([call.outcome, once(call, "data").then(() => "OK")]);
      call.destroy();
      expect(outcome, name).toMatch(/^(OK|NOT_FOUND|PERMISSION_DENIED)/);
      if (!outcome.startsWith("PERMISSION_DENIED")) passed.grpc.add(holder);
      if (requestStream) continue;

      const headers = { authorization, "content-type": "application/json" };
      const post = { method: "POST", headers, body: JSON.stringify(request) };
      const { status, body } = await fetch(`http://${daemon.http}/api${path}`, post);
      await body?.cancel();
      if (status !== 403) passed.http.add(holder);
    }
    const wanted = new Set(kind === "sidecar" && onSidecar ? [] : admitted.split(" "));
    const expected = { grpc: wanted, http: requestStream ? new Set() : wanted };
    expect.soft(passed, `${name} ${JSON.stringify(request)}`).toEqual(expected);
  }
});

test("history and rollouts show a token only its own profiles, and only a writer aborts", async () => {
  const { root, view, devWrite } = TOKENS;
  const daemon = await startGuardedDaemon({ root, view, devWrite });
  await daemon.as("root", "set", "orders", "where=production", "--profile=prod");
  expect((await daemon.as("view", "history", "orders", "--json")).stdout).toContain("where");
  expect((await daemon.as("devWrite", "history", "orders", "--json")).json().changes).toEqual([]);

  await startInstance(daemon.address, { token: daemon.tokens.root, profiles: ["prod"] });
  const flags = ["--profile=prod", "--rollout=50%,100%", "--bake=1h", "--token", daemon.tokens.root];
  spawnConfwire(["set", "orders", "where=elsewhere", ...flags, "--address", daemon.address]);
  const status = async (holder: "view" | "devWrite") => (await daemon.as(holder, "status", "--json")).stdout;
  await expect.poll(() => status("view")).toContain("elsewhere");
  expect(await status("devWrite")).not.toMatch(/elsewhere|prod/);
  expect((await daemon.as("devWrite", "rollout", "status", "orders")).stderr).toContain('this needs "prod"');
  expect((await daemon.as("devWrite", "beans", "orders")).stderr).toContain("no instance of orders");
  expect((await daemon.as("devWrite", "rollout", "abort", "orders")).stderr).toContain('this needs "prod"');
  expect((await daemon.as("view", "rollout", "abort", "orders")).stderr).toContain("but not write");
  expect((await daemon.as("root", "rollout", "abort", "orders")).status).toBe(0);
});
