import client from "cloud-config-client";
import { expect, test } from "vitest";
import { newKeyFile, startGuardedDaemon } from "../../support/credentials.js";
import { startDaemon } from "../../support/daemon.js";
import { ask } from "./requests.js";

test("the Basic password is a token, which must be able to read that application and profile", async () => {
  const { http, tokens } = await startGuardedDaemon(
    { reader: "--app orders --profiles prod", viewer: "--app orders --level view" },
    { files: { "orders.yml": "db.password: hunter2" } },
  );
  const load = (pass: string, name: string, profiles: string) =>
    client.load({ endpoint: `http://${http}/config`, name, profiles, auth: { user: "anyone", pass } });

  expect((await load(tokens.reader, "orders", "prod")).get("db.password")).toBe("hunter2");
  // Spring's client asks for this first, before it knows its profiles.
  expect((await load(tokens.reader, "orders", "default")).get("db.password")).toBe("hunter2");
  await expect(load(tokens.reader, "orders", "dev")).rejects.toThrow("403");
  await expect(load(tokens.reader, "billing", "prod")).rejects.toThrow("403");
  await expect(load(tokens.viewer, "orders", "prod")).rejects.toThrow("403");
  await expect(load("wrong", "orders", "prod")).rejects.toThrow("401");
  const headers = { authorization: `Bearer ${tokens.viewer}` };
  expect((await ask(http, "/config/orders-prod.yml", { headers })).status).toBe(403);
});

test("encrypted values arrive decrypted, and one that cannot be is marked as Spring marks it", async () => {
  const { keyFile, encrypt } = await newKeyFile();
  const [own, foreign] = await Promise.all(["orders", "billing"].map((app) => encrypt(app, "pa${ss}word")));
  const { http } = await startDaemon({
    files: { "orders.properties": `own=${own}\nforeign=${foreign}` },
    args: ["--key-file", keyFile],
  });
  const { properties } = await client.load({ endpoint: `http://${http}/config`, name: "orders" });
  expect(properties).toEqual({ own: "pa${ss}word", "invalid.foreign": "<n/a>" });
});

test("a placeholder in the store reads only the daemon's allowed variables, and otherwise its default", async () => {
  const daemon = await startDaemon({ env: { SHOP_ZONE: "a", PRIVATE: "x" }, args: ["--env-allow", "SHOP_*"] });
  await daemon.run("set", "orders", "a=${SHOP_ZONE}/${PRIVATE:none}/${b}", "b=1");
  const config = await client.load({ endpoint: `http://${daemon.http}/config`, name: "orders" });
  expect(config.get("a")).toBe("a/none/${b}");
});
