import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { shortfall } from "../../../daemon/access/grant.js";
import { createToken, startGuardedDaemon } from "../../support/credentials.js";
import { spawnConfwire, startDaemon } from "../../support/daemon.js";
import { directoryWith, saveFile } from "../../support/directory.js";
import { startEtcd } from "../../support/etcd.js";
import { newInstance, nextEvent, startInstance } from "../../support/instance.js";

const refused = (message: string) => ({ status: 1, stdout: "", stderr: expect.stringContaining(message) });

describe("a limit on profiles", () => {
  test("holds against the profiles that the files choose, group or include", async () => {
    const daemon = await startGuardedDaemon(
      { dev: "--app active,grouped,included,fallback,plain --profiles dev" },
      {
        files: {
          "application-prod.yml": "where: production",
          "active.yml": "confwire.profiles.active: prod",
          "grouped.yml": "confwire.profiles.group.dev: prod",
          "included.yml": "confwire.profiles.include: prod",
          "fallback.yml": "confwire.profiles.default: prod",
          "plain.yml": "where: anywhere",
        },
      },
    );
    for (const view of [
      "active",
      "fallback",
      "grouped --profiles dev",
      "included --profiles dev",
      "plain --profiles dev,prod",
    ]) {
      expect(await daemon.as("dev", "get", ...view.split(" ")), view).toMatchObject(refused('this needs "prod"'));
    }
    expect((await daemon.as("dev", "get", "plain")).stdout).toBe("where=anywhere\n");
    await expect(newInstance(daemon.address, { name: "active", token: daemon.tokens.dev }).start()).rejects.toThrow(
      "prod",
    );
  });

  test("ends open streams before an edit of the files brings them another profile", async () => {
    const files = { "orders.yml": "where: anywhere", "application-prod.yml": "where: production" };
    const daemon = await startGuardedDaemon({ dev: "--app orders --profiles dev" }, { files });
    const token = daemon.tokens.dev;
    const app = await startInstance(daemon.address, { token });
    const watch = spawnConfwire(["watch", "orders", "--address", daemon.address, "--token", token]);
    await watch.line(/anywhere/);

    const cut = nextEvent(app, "disconnected");
    saveFile(join(daemon.config, "orders.yml"), "confwire.profiles.active: prod");
    await cut;
    expect(await watch.exited).toBe(1);
    expect(watch.stdout + JSON.stringify(app.properties())).not.toContain("production");
  });

  test("keeps a writer out of the scopes that other profiles and applications read", () => {
    const writer = { level: "write", apps: ["orders"], profiles: ["dev"] } as const;
    expect(shortfall(writer, "write", "orders", ["dev"])).toBeUndefined();
    for (const profiles of [undefined, [], ["default"], ["prod"]]) {
      expect(shortfall(writer, "write", "orders", profiles)).toContain("limited to the profiles dev");
    }
    expect(shortfall(writer, "write", "application", ["dev"])).toContain("the shared scope");
    expect(shortfall(writer, "view", "*")).toContain("the whole store");
  });
});

describe("a file whose name can be read in two ways", () => {
  const files = {
    "orders-prod.yml": "whose: orders in production",
    "orders-admin.yml": "spring.application.name: orders-admin\nwhose: the admin application",
    "application-prod.yml": "shared: production",
  };

  test("is not reached by asking for a profile that no token lists", async () => {
    const daemon = await startGuardedDaemon({ any: "--app orders", root: "--app *" }, { files });
    const asAdmin = ["get", "orders", "whose", "--profiles", "admin"];
    expect(await daemon.as("any", ...asAdmin)).toMatchObject(
      refused("may be the file of the application orders-admin"),
    );
    expect((await daemon.as("any", "explain", ...asAdmin.slice(1))).status).toBe(1);
    const instance = newInstance(daemon.address, { token: daemon.tokens.any, profiles: ["admin"] });
    await expect(instance.start()).rejects.toMatchObject({ code: "PERMISSION_DENIED" });
    expect((await daemon.as("any", "get", "orders", "--profiles", "staging")).status).toBe(0);
    expect((await daemon.as("root", ...asAdmin)).status).toBe(0);
  });

  test("goes to the owner that a token names, and not to an application that poses as a profile's file", async () => {
    const daemon = await startGuardedDaemon(
      { prod: "--app orders --profiles prod", admin: "--app orders-admin", dev: "--app * --profiles dev" },
      { files },
    );
    expect((await daemon.as("prod", "get", "orders", "--profiles", "prod")).stdout).toContain("orders in production");
    expect((await daemon.as("admin", "get", "orders-admin")).stdout).toContain("the admin application");
    expect(await daemon.as("dev", "get", "orders-prod")).toMatchObject(refused("orders under the profile prod"));
    expect(await daemon.as("dev", "get", "application-prod")).toMatchObject(refused("every application under"));

    for (const rights of ["--app orders-prod", "--app application-prod", "--app orders --profiles admin"]) {
      await expect(createToken(daemon.tokenFile, "rival", rights), rights).rejects.toThrow("the file of both");
    }
  });

  test("goes to neither when the token file was edited to name both", async () => {
    const daemon = await startGuardedDaemon({ a: "--app orders --profiles prod", b: "--app orders-other" }, { files });
    saveFile(daemon.tokenFile, readFileSync(daemon.tokenFile, "utf8").replace("orders-other", "orders-prod"));
    expect(await daemon.as("b", "get", "orders-prod")).toMatchObject(refused("Both are in use"));
    expect(await daemon.as("a", "get", "orders", "--profiles", "prod")).toMatchObject(refused("Both are in use"));
  });

  test("is not served by a sidecar when it names another application, or its profile is not allowed", async () => {
    const sidecar = await startDaemon({ files, args: ["--app", "orders"] });
    expect((await sidecar.run("get", "orders", "--profiles", "prod")).stdout).toContain("orders in production");
    expect(await sidecar.run("get", "orders", "--profiles", "admin")).toMatchObject(refused("orders-admin"));
    expect(await sidecar.run("get", "orders-prod")).toMatchObject(refused("this daemon is limited to orders"));

    const strict = await startDaemon({ files, args: ["--app", "orders", "--allow-profiles", "dev,test"] });
    expect(await strict.run("get", "orders", "--profiles", "prod")).toMatchObject(refused("profiles dev, test"));
  });
});

test("a sidecar keeps no other application's store content on its disk", async () => {
  const etcd = await startEtcd();
  onTestFinished(etcd.stop);
  const put = (scope: string) => etcd.etcdctl(["put", `/confwire/config/${scope}/${scope}`, "x"]);
  await Promise.all(["orders", "orders-admin", "application"].map(put));
  const dataDir = directoryWith();
  const sidecar = await startDaemon({ etcd: etcd.url, dataDir, args: ["--app", "orders"] });
  await put("billing");
  expect((await sidecar.run("get", "orders")).stdout).toBe("application=x\norders=x\n");
  await sidecar.stop();

  const kept = readdirSync(dataDir).map((name) => readFileSync(join(dataDir, name), "utf8"));
  expect(kept.join()).toContain("config/orders/orders");
  expect(kept.join()).not.toMatch(/orders-admin|billing/);
});
