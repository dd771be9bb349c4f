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
  const { variableFor } = await layersOf(files, options);
  const read = ["SHOP_NAME", "shop.max-size", "MYSHOP_X", "myshop.x"].map((name) =>
    variableFor(name, { source: "store" }),
  );
  expect(read.map((variable) => variable?.value)).toEqual(["n", "2", undefined, undefined]);
});

test("confwire's own settings are not served even when everything is allowed", async () => {
  const env = { CONFWIRE_TOKEN: "t", CONFWIRE_PROFILES_ACTIVE: "dev", SPRING_APPLICATION_JSON: '{"k": 1}' };
  const layers = await layersOf({}, { env, envAllow: ["*"], profiles: ["qa"] });
  expect(merged(layers).map(({ name }) => name)).toEqual(["k"]);
  expect(layers.variableFor("CONFWIRE_TOKEN", { source: "file" })).toBeUndefined();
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

test("a placeholder reads the highest variable, however each is spelt", async () => {
  const options = { envFiles: [envFile("POOL_MAXSIZE=file")], env: { POOL_MAX_SIZE: "process" } };
  expect(await resolved({ "orders.yml": "k: ${pool.max-size}" }, options)).toEqual({ k: "process" });
});

test("the placeholders in a variable are resolved too, and may be escaped", async () => {
  const envFiles = [envFile("DB_USER=shop\nDB_URL=pg://${DB_USER}@${db.host}\nRAW='\\${DB_USER}'")];
  expect(await resolved({ "orders.yml": "db.host: h\nurl: ${DB_URL}\nplain: ${RAW}" }, { envFiles })).toEqual({
    "db.host": "h",
    url: "pg://shop@h",
    plain: "${DB_USER}",
  });
});

test("variables that form a cycle, a long chain or multiply are an error on the property that reads them", async () => {
  const chain = (name: string, length: number, copies: number) =>
    Array.from({ length }, (_, n) => [`${name}${n}`, `\${${name}${n + 1}}`.repeat(copies)]);
  const env = Object.fromEntries([["A", "${A}"], ...chain("B", 5000, 1), ...chain("C", 60, 2), ["C60", "x"]]);
  const layers = await layersOf({ "orders.yml": "k: {a: '${A}', b: '${B0}', c: '${C0}'}" }, { env });
  expect(merged(layers).map(({ error }) => error)).toEqual(
    [/cycle/, /chain more than 64/, /expand to more than/].map((text) => expect.stringMatching(text)),
  );
});

test("each list takes its own elements from variables, and a higher set of variables replaces them whole", async () => {
  const files = { "orders.yml": "s: {host: [a], hosts: [a, b], routes: [{max-size: 1, id: x}]}" };
  const envFiles = [envFile("S_HOSTS_0=f0\nS_HOSTS_1=f1\nS_HOST_0=one")];
  expect(await resolved(files, { envFiles, env: { S_HOSTS_0: "p", S_ROUTES_0_MAX_SIZE: "2" } })).toEqual({
    "s.host[0]": "one",
    "s.hosts[0]": "p",
    "s.routes[0].max-size": "2",
  });
});

test("only a variable that a glob could allow counts as not allowed", async () => {
  const env = { A_B: "1", SHOP_X: "1", CONFWIRE_CONFIG_IMPORT: "" };
  const { disallowedVariable } = await layersOf({}, { env, envAllow: ["SHOP_*"], profiles: ["qa"] });
  const names = ["a.b", "shop.x", "confwire.config.import", "spring.profiles.active"];
  expect(names.flatMap((name) => disallowedVariable(name)?.name ?? [])).toEqual(["A_B"]);
});
