import { join } from "node:path";
import { expect, test } from "vitest";
import { directoryWith } from "../../support/directory.js";
import { layersOf, merged, resolved } from "../../support/local-sources.js";

const envFile = (text: string) => join(directoryWith({ ".env": text }), ".env");

test("a variable overrides what a file defines and fills placeholders, but defines nothing", async () => {
  const env = {
    SHOP_MAX_SIZE: "2",
    SHOP_HOSTS_0: "z",
    DB_HOST: "pg",
    AWS_SECRET: "s",
    REDIS_PORT: "tcp://redis.invalid:6379",
  };
  const text = "shop: {max-size: 1, hosts: [a, b]}\nurl: ${DB_HOST}\nredis.port: 1";
  expect(await resolved({ "orders.yml": text }, { env })).toEqual({
    "shop.max-size": "2",
    "shop.hosts[0]": "z",
    url: "pg",
    "redis.port": "1",
  });
});

test("--set outranks inline JSON, then variables, then each env file, then files", async () => {
  const layers = await layersOf(
    { "orders.yml": "k: {a: file, b: file, c: file, d: file, e: file, f: file}" },
    {
      envFiles: [envFile("K_A=1\nK_B=1\nK_C=1\nK_D=1\nK_E=1"), envFile("K_A=2\nK_B=2\nK_C=2\nK_D=2")],
      env: { K_A: "env", K_B: "env", K_C: "env", SPRING_APPLICATION_JSON: '{"k": {"a": "json", "b": "json"}}' },
      overrides: [["k.a", "set"]],
    },
  );
  expect(merged(layers).map(({ value, origin }) => `${value} ${origin.replace(/^\/.*\//, "")}`)).toEqual([
    "set --set k.a",
    "json variable SPRING_APPLICATION_JSON:1:21",
    "env variable K_C",
    "2 .env:4:1",
    "1 .env:5:1",
    "file orders.yml:1:50",
  ]);
});

test("only allowed variables define properties, or can be read from the store", async () => {
  const options = { env: { SHOP_NAME: "n", SHOP_MAX_SIZE: "2", MYSHOP_X: "x" }, envAllow: ["SHOP_*"] };
  const files = { "orders.yml": "shop.max-size: 1" };
  expect(await resolved(files, options)).toEqual({ "shop.name": "n", "shop.max-size": "2" });
  expect((await layersOf(files, options)).allowedVariables.all().map(({ name }) => name)).toEqual([
    "SHOP_NAME",
    "SHOP_MAX_SIZE",
  ]);
});

test("confwire's own settings are not served even when everything is allowed", async () => {
  const env = { CONFWIRE_TOKEN: "t", CONFWIRE_PROFILES_ACTIVE: "dev", SPRING_APPLICATION_JSON: '{"k": 1}' };
  const layers = await layersOf({}, { env, envAllow: ["*"], profiles: ["qa"] });
  expect(merged(layers).map(({ name }) => name)).toEqual(["k"]);
  expect(layers.variables.forPlaceholder("CONFWIRE_TOKEN")).toBeUndefined();
});

test("a variable sets a control key that the SDK reads, though no file does", async () => {
  expect(await resolved({}, { env: { CONFWIRE_AUTOCONFIGURE_EXCLUDE: "web" } })).toEqual({
    "confwire.autoconfigure.exclude": "web",
  });
});

test("an env file may choose the profiles", async () => {
  expect((await layersOf({}, { envFiles: [envFile("export SPRING_PROFILES_ACTIVE='qa'")] })).profiles.active).toEqual([
    "qa",
  ]);
});
