import { once } from "node:events";
import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createToken, startGuardedDaemon } from "../../support/credentials.js";
import { confwire, spawnConfwire } from "../../support/daemon.js";
import { directoryWith, saveFile } from "../../support/directory.js";
import { newInstance, nextEvent, startInstance } from "../../support/instance.js";

const files = { "orders.yml": "db.password: hunter2-orders\ngreeting: hello", "billing.yml": "rate: 7" };

describe("confwire token", () => {
  test("prints a token once, keeps only its hash in a private file, and lists and revokes it", async () => {
    const file = join(directoryWith(), "new/tokens.json");
    const token = await createToken(file, "ci", "--app orders,billing --profiles prod --level write");
    const run = (...args: string[]) => confwire(["token", ...args], { env: { CONFWIRE_TOKEN_FILE: file } });

    expect(token).toMatch(/^cw_[\w-]{43}$/);
    expect(readFileSync(file, "utf8")).not.toContain(token.slice(3));
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect((await run("list", "--json")).json().tokens).toEqual([
      { name: "ci", level: "write", apps: ["orders", "billing"], profiles: ["prod"], created: expect.any(String) },
    ]);
    expect(await run("create", "ci", "--app", "x")).toMatchObject({ status: 1, stdout: "" });
    expect((await run("revoke", "nobody")).status).toBe(1);
    expect((await run("revoke", "ci")).status).toBe(0);
    expect((await run("list", "--json")).json()).toEqual({ tokens: [] });
  });

  test("loses none of the tokens that are created at the same time", async () => {
    const file = join(directoryWith(), "tokens.json");
    await Promise.all(["a", "b", "c", "d"].map((name) => createToken(file, name, "--app orders")));
    expect(JSON.parse(readFileSync(file, "utf8")).tokens).toHaveLength(4);
  });

  test.each([[[]], [["--app", ""]], [["--app", "application"]], [["--app", "orders", "--profiles", ""]]])(
    "takes %j for wrong usage, not for a token without limits",
    async (flags) => {
      const file = join(directoryWith(), "tokens.json");
      expect((await confwire(["token", "create", "ci", "--token-file", file, ...flags])).status).toBe(2);
    },
  );

  test("leaves a broken file as it is", async () => {
    const file = join(directoryWith({ "tokens.json": "{ broken" }), "tokens.json");
    await expect(createToken(file, "ci", "--app orders")).rejects.toThrow("it is not JSON");
    expect(readFileSync(file, "utf8")).toBe("{ broken");
  });
});

describe("a daemon with tokens", () => {
  test("gives each token its level and its applications, and a stranger nothing", async () => {
    const daemon = await startGuardedDaemon({ viewer: "--app orders --level view", reader: "--app orders" }, { files });
    const { viewer, reader } = daemon.tokens;

    expect(await daemon.run("get", "orders")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("needs a token"),
      stdout: "",
    });
    expect((await daemon.run("get", "orders", "--token", "cw_wrong")).stderr).toContain("not one of this daemon's");
    expect((await daemon.as("viewer", "get", "orders")).stdout).toBe("db.password=******\ngreeting=hello\n");
    expect((await daemon.as("viewer", "get", "orders", "--reveal")).stderr).toContain("not read secrets");
    expect((await daemon.as("reader", "get", "orders", "--reveal")).stdout).toContain("hunter2-orders");
    expect((await daemon.as("reader", "get", "billing")).stderr).toContain("is limited to orders");

    await expect(newInstance(daemon.address).start()).rejects.toMatchObject({ code: "UNAUTHENTICATED" });
    const denied = { code: "PERMISSION_DENIED" };
    await expect(newInstance(daemon.address, { token: viewer }).start()).rejects.toMatchObject(denied);
    await expect(newInstance(daemon.address, { token: reader, name: "billing" }).start()).rejects.toMatchObject(denied);
    await startInstance(daemon.address, { token: reader });
    expect(daemon.stderr).not.toContain(reader);
  });

  test("admits a new token at once, and ends the streams of a revoked one and no others", async () => {
    const daemon = await startGuardedDaemon({ kept: "--app orders" }, { files });
    const token = await createToken(daemon.tokenFile, "late", "--app orders");
    const revoked = await startInstance(daemon.address, { token });
    const kept = await startInstance(daemon.address, { token: daemon.tokens.kept });
    let keptWasCut = false;
    kept.on("disconnected", () => (keptWasCut = true));
    const watch = spawnConfwire(["watch", "orders", "--address", daemon.address, "--token", token]);
    await watch.line(/greeting/);

    const cut = nextEvent(revoked, "disconnected");
    await confwire(["token", "revoke", "late", "--token-file", daemon.tokenFile]);
    await cut;
    expect(await watch.exited).toBe(1);
    expect(watch.stderr).toContain("the token late was revoked");

    const applied = nextEvent(kept, "applied");
    saveFile(join(daemon.config, "orders.yml"), "greeting: changed");
    await applied;
    expect(keptWasCut).toBe(false);
    expect(JSON.stringify(revoked.properties())).not.toContain("changed");
  });

  test("ends the streams of a token that was narrowed", async () => {
    const daemon = await startGuardedDaemon({ ci: "--app orders" }, { files });
    const watch = spawnConfwire([
      "watch",
      "orders",
      "--reveal",
      "--address",
      daemon.address,
      "--token",
      daemon.tokens.ci,
    ]);
    await watch.line(/hunter2/);
    saveFile(daemon.tokenFile, readFileSync(daemon.tokenFile, "utf8").replace('"read"', '"view"'));
    expect(await watch.exited).toBe(1);
    expect(watch.stderr).toContain("rights of the token ci have changed");
  });

  test("keeps its last good tokens while the file is broken, and has none once it is emptied or deleted", async () => {
    const daemon = await startGuardedDaemon({ ci: "--app orders" }, { files });
    const good = readFileSync(daemon.tokenFile, "utf8");
    const statuses = async () => [
      (await daemon.as("ci", "get", "orders")).status,
      (await daemon.run("get", "orders")).status,
    ];
    const after = async (edit: () => void, logged: RegExp) => {
      const from = daemon.lines.length;
      edit();
      await daemon.line(logged, from);
      return statuses();
    };

    expect(await after(() => saveFile(daemon.tokenFile, good.slice(0, 40)), /last good tokens stay/)).toEqual([0, 1]);
    expect(await after(() => writeFileSync(daemon.tokenFile, ""), /Every call is refused/)).toEqual([1, 1]);
    expect(await after(() => saveFile(daemon.tokenFile, good), /reloaded/)).toEqual([0, 1]);
    expect(await after(() => rmSync(daemon.tokenFile), /Every call is refused/)).toEqual([1, 1]);
  });

  const entry = { name: "ci", hash: "0".repeat(64), level: "read", profiles: "*" };
  test.each([
    ["", "missing or empty"],
    ["[]", 'lacks "format"'],
    ['{"format":2,"tokens":[]}', "it has format 2"],
    [JSON.stringify({ format: 1, tokens: [{ ...entry, app: ["orders"] }] }), "entry 1: its apps"],
  ])("does not start with the token file %j", async (content, message) => {
    const directory = directoryWith({ "tokens.json": content });
    const serve = await confwire(["serve", "--listen=127.0.0.1:0", "--token-file=tokens.json"], {
      cwd: directory,
      env: { CONFWIRE_HTTP: "off" },
    });
    expect(serve.status).toBe(1);
    expect(serve.stderr).toContain(message);
  });

  test.each(["TOKEN_FILE", "APP", "TLS_CLIENT_CA"])("does not start open when CONFWIRE_%s is empty", async (name) => {
    const env = { CONFWIRE_HTTP: "off", [`CONFWIRE_${name}`]: "" };
    expect((await confwire(["serve", "--listen=127.0.0.1:0"], { cwd: directoryWith(), env })).status).toBe(2);
  });
});

test("a call over HTTP is refused if its token is revoked while its body is on its way", async () => {
  const daemon = await startGuardedDaemon({ late: "--app orders" }, { files });
  const headers = {
    authorization: `Bearer ${daemon.tokens.late}`,
    "content-type": "application/json",
    expect: "100-continue",
  };
  const call = request(`http://${daemon.http}/api/confwire.v1.ViewService/Get`, { method: "POST", headers });
  await once(call, "continue");
  await confwire(["token", "revoke", "late", "--token-file", daemon.tokenFile]);
  expect((await daemon.as("late", "get", "orders")).stderr).toContain("revoked");
  const [response] = await once(call.end('{"app":"orders","reveal":true}'), "response");
  expect(response.resume().statusCode).toBe(401);
});
