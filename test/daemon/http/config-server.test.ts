import { join } from "node:path";
import client from "cloud-config-client";
import { load as loadYaml, YAML11_SCHEMA } from "js-yaml";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startDaemon, type TestDaemon } from "../../support/daemon.js";
import { directoryWith, saveFile } from "../../support/directory.js";
import { ask } from "./requests.js";

const V2 = "application/vnd.spring-cloud.config-server.v2+json";
const AWKWARD = {
  country: "NO",
  zip: "01234",
  "a b=c:d": " é\n\t\\ # 😀",
  logging: "on",
  "logging.level": "info",
  "gaps[1]": "x",
  "map[a.b]": "exact",
  "servers[0].host": "h",
  "servers[1]": "plain",
  "__proto__.polluted": "no",
};
const FILES = {
  "application.yml": "shared: all\nhosts: [a, b, c]\npool.maxSize: 1",
  "orders.yml": "server.port: 8080\n---\nspring.config.activate.on-profile: dev\ndebug: true",
  "orders-dev.yml": "server.port: 8081\nhosts: [z]\npool.max-size: 2",
  "my-shop.yml": "name: shop",
  "awkward.json": JSON.stringify(AWKWARD),
  "holders.properties": [
    "spring.config.import=configtree:tree/",
    "host=db",
    "max-size=5",
    "own=${host}:${DB_PORT:5432}",
    "mixed=${REGION}/${ZONE:a}/${ABSENT:${REGION}}",
    "nested=${PLACE}/${nothing}",
    "relaxed=${maxSize}",
    "missing=${host}/${nothing}",
    "escaped=\\\\${host}",
    "seed=${random.int}",
  ].join("\n"),
  "tree/literal": "pa${ss}word",
};

let daemon: TestDaemon;
beforeAll(async () => {
  daemon = await startDaemon({ files: FILES, env: { REGION: "eu", PLACE: "in-${REGION}" } });
});
afterAll(() => daemon.kill());

const get = (path: string, headers = {}) => ask(daemon.http, `/config/${path}`, { headers });
const load = (name: string, options = {}) =>
  client.load({ endpoint: `http://${daemon.http}/config`, name, ...options });

test("cloud-config-client's merge equals the view, with whole lists and one spelling of each name", async () => {
  const config = await load("orders", { profiles: ["dev"] });
  const view = (await daemon.run("get", "orders", "--profiles", "dev", "--reveal", "--json")).json();
  expect(config.properties).toEqual(view.properties);
  expect(config.toObject()).toMatchObject({
    debug: "true",
    hosts: ["z"],
    pool: { "max-size": "2" },
    server: { port: "8081" },
    shared: "all",
  });
  expect(config.raw).toMatchObject({ name: "orders", profiles: ["dev"], label: null, state: null });
});

test("an unknown application gets the shared properties, and the usual labels are echoed", async () => {
  const config = await load("unknown", { label: "main" });
  expect([config.get("shared"), config.get("server.port")]).toEqual(["all", undefined]);
  expect(config.raw).toMatchObject({ profiles: ["default"], label: "main" });
});

test("Spring's client gets origins, and a source that it ranks as the profile's own", async () => {
  const answer = await get("orders/dev,eu", { accept: V2 });
  const [{ name, source }] = answer.json().propertySources;
  expect(answer.headers["content-type"]).toBe(V2);
  expect(source["server.port"]).toEqual({ value: "8081", origin: expect.stringContaining("orders-dev.yml:1") });
  expect(Object.keys(source)).not.toContain("spring.config.activate.on-profile");
  for (const profile of ["dev", "eu"]) expect(name).toMatch(new RegExp(`^.*[-,]${profile}\\b.*$`));
});

test("placeholders are left for the client, but for those that it could not fill", async () => {
  expect((await load("holders")).properties).toMatchObject({
    own: "${host}:${DB_PORT:5432}",
    mixed: "eu/${ZONE:a}/eu",
    relaxed: "5",
    missing: "${host}/${nothing}",
    escaped: "${host}",
    literal: "pa${ss}word",
    seed: "${random.int}",
  });
});

test("text that only looks like a placeholder is escaped for Spring's client", async () => {
  const [{ source }] = (await get("holders/default", { accept: V2 })).json().propertySources;
  expect([source.literal.value, source.escaped.value]).toEqual(["pa\\${ss}word", "\\${host}"]);
  expect(source.nested.value).toBe("in-eu/${nothing}");
});

test("documents resolve placeholders unless told not to, and leave the unresolvable as written", async () => {
  expect((await get("holders-default.json")).json()).toMatchObject({
    own: "db:5432",
    mixed: "eu/a/eu",
    missing: "db/${nothing}",
    literal: "pa${ss}word",
  });
  expect((await get("holders-default.json?resolvePlaceholders=false")).json().own).toBe("${host}:${DB_PORT:5432}");
});

test.each(["properties", "yml", "yaml", "json"])("a .%s document reads back as the same view", async (format) => {
  const config = directoryWith({ [`awkward.${format}`]: (await get(`awkward-default.${format}`)).body });
  const { properties } = (await daemon.run("resolve", "awkward", "--config", config, "--json")).json();
  expect(properties).toMatchObject(AWKWARD);
  expect(properties).toEqual((await load("awkward")).properties);
});

test("YAML is nested, and a YAML 1.1 reader keeps its text too", async () => {
  expect(loadYaml((await get("master/awkward-default.yml")).body, { schema: YAML11_SCHEMA })).toMatchObject({
    country: "NO",
    zip: "01234",
    servers: [{ host: "h" }, "plain"],
  });
});

test("the last hyphen divides an application from its profiles", async () => {
  expect((await get("my-shop-dev.json")).json().name).toBe("shop");
});

test.each([
  ["orders/dev/release-7", 404],
  ["release-7/orders-dev.yml", 404],
  ["orders/dev/main/orders.yml", 404],
  ["orders.yml", 404],
  ["", 404],
  ["..%2F..%2Fetc/default", 400],
  ["orders/..%252F", 400],
  ["../orders/dev", 400],
  ["orders/dev,", 400],
  ["orders/%00", 400],
  ["orders/%E0%A4", 400],
  ["-dev.yml", 400],
])("/config/%s gets %i", async (path, status) => {
  expect((await get(path)).status).toBe(status);
});

test("an edit is served at once under a new version, and never as 304", async () => {
  const before = (await get("edited/default")).json().version;
  saveFile(join(daemon.config, "edited.yml"), "a: 1");
  await expect.poll(async () => (await load("edited")).get("a")).toBe("1");
  const after = await get("edited/default", { "if-none-match": "*" });
  expect(after.status).toBe(200);
  expect(after.json().version).not.toBe(before);
});
