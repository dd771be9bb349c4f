import { expect, test } from "vitest";
import { newKeyFile, startGuardedDaemon } from "../../support/credentials.js";
import { startDaemon } from "../../support/daemon.js";
import { METHODS } from "../../support/declared-methods.js";
import { startInstance } from "../../support/instance.js";
import { frame, rawCall, rawConnection } from "../../support/raw-grpc.js";

const files = { "orders.yml": "greeting: hello\ndb.password: hunter2" };
const refused = (message: string) => ({ status: 1, stderr: expect.stringContaining(message) });

test("every call is refused without a token, on both transports, and tells another application's token nothing", async () => {
  const daemon = await startGuardedDaemon(
    { billing: "--app billing --level write", root: "--app * --level write" },
    { files },
  );
  await startInstance(daemon.address, { token: daemon.tokens.root });
  const session = rawConnection(daemon.address);
  const request = { app: "orders", key: "a", set: [{ name: "a" }], hello: { app: "orders", instanceId: "a" } };
  const authorization = `Bearer ${daemon.tokens.billing}`;
  expect(METHODS.length).toBeGreaterThan(10);

  for (const { path, requestSerialize } of METHODS) {
    const call = (headers = {}) => rawCall(session, path, headers).end(frame(requestSerialize(request)));
    const post = { method: "POST", headers: { "content-type": "application/json" }, body: "{}" };
    expect(await call().resume().outcome, path).toMatch(/^UNAUTHENTICATED/);
    expect((await fetch(`http://${daemon.http}/api${path}`, post)).status, path).toBe(401);

    expect(await call({ authorization }).resume().outcome, path).toMatch(/^PERMISSION_DENIED/);
  }
  expect((await daemon.as("billing", "status", "--json")).stdout).not.toContain("orders");
});

test("the Config Server API takes a token as the password, and holds it to the same rules", async () => {
  const daemon = await startGuardedDaemon(
    { reader: "--app orders", viewer: "--app orders --level view" },
    { files: { ...files, "orders-admin.yml": "whose: another's" } },
  );
  const statusOf = async (path: string, token = "") => {
    const authorization = `Basic ${btoa(`user:${token}`)}`;
    return (await fetch(`http://${daemon.http}/config/${path}`, { headers: { authorization } })).status;
  };
  const { reader, viewer } = daemon.tokens;
  expect(await statusOf("orders/default", reader)).toBe(200);
  expect(await statusOf("orders/default")).toBe(401);
  expect(await statusOf("orders/default", viewer)).toBe(403);
  for (const path of ["billing/default", "orders/admin", "orders-admin.yml"])
    expect(await statusOf(path, reader)).toBe(403);
});

test("a writer edits its own scope alone, and reads nothing more through what it writes", async () => {
  const { keyFile, encrypt } = await newKeyFile();
  const daemon = await startGuardedDaemon(
    { dev: "--app orders --profiles dev --level write", reader: "--app orders" },
    { files: { ...files, "orders-prod.yml": "pin: '4711'" }, args: ["--key-file", keyFile], env: { CLOUD: "private" } },
  );
  expect(await daemon.as("reader", "set", "orders", "a=1")).toMatchObject(refused("but not write"));
  expect(await daemon.as("dev", "set", "orders", "a=1")).toMatchObject(refused("concerns all profiles"));
  expect(await daemon.as("dev", "set", "application", "a=1", "--profile=dev")).toMatchObject(refused("shared scope"));

  const tricks = {
    variable: "${CLOUD}",
    setting: "${CONFWIRE_HTTP}",
    profile: "${pin}",
    copied: await encrypt("billing", "x"),
    promoted: await encrypt("orders", "x", "--profile=prod"),
  };
  const edits = [...Object.entries(tricks).map((edit) => edit.join("=")), "confwire.profiles.include=prod"];
  expect((await daemon.as("dev", "set", "orders", "--profile=dev", ...edits)).status).toBe(0);
  const view = (await daemon.as("dev", "get", "orders", "--profiles=dev", "--reveal", "--json")).json();
  expect(Object.keys(view.errors).sort()).toEqual(Object.keys(tricks).sort());
  expect(view.profiles).toEqual(["dev"]);
  expect((await daemon.as("dev", "history", "orders", "--json")).json().changes[0].author).toBe("dev");
});

test("a sidecar edits its own application, and neither the shared scope nor the store as a whole", async () => {
  const sidecar = await startDaemon({ files, args: ["--app=orders"] });
  expect((await sidecar.run("set", "orders", "a=1")).status).toBe(0);
  expect(await sidecar.run("set", "application", "a=1")).toMatchObject(refused("shared scope"));
  expect(await sidecar.run("store", "export")).toMatchObject(refused("the whole store"));
});
