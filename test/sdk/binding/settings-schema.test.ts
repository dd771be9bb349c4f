import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { z } from "zod";
import { entriesSettings } from "../../../sdk/binding/entries.js";
import { settingsSchema } from "../../../sdk/binding/settings-schema.js";
import { dataSize, duration, properties, property, setting } from "../../../sdk/index.js";

const Tree = z.object({
  size: z.int(),
  get children() {
    return z.array(Tree);
  },
});

const schema = settingsSchema([
  properties("httpServer", {
    port: z.int().max(65_535).default(8080).describe("Where to listen."),
    idleTimeout: duration({ default: "30s", description: "How long to wait." }),
    mode: z.enum(["READ_ONLY", "OPEN"]),
    password: setting.string({ default: "changeit" }),
  }),
  properties("http-server.tls", z.object({ enabled: z.boolean(), hosts: z.array(z.string()) })),
  property("http_server.maxBody", dataSize()),
  property("log.level", z.record(z.string(), z.enum(["info", "debug"]))),
  entriesSettings("tenants", { maxUsers: setting.integer() }),
  properties("tree", Tree),
]);
const accepts = (yaml: string) => new Ajv({ strictTypes: false }).validate(schema, parse(yaml));

test("settings that share a prefix are described together, in kebab case", () => {
  const server = (schema as any).properties["http-server"].properties;
  expect(Object.keys(server)).toEqual(["idle-timeout", "max-body", "mode", "password", "port", "tls"]);
  expect(server.port).toMatchObject({ description: "Where to listen.", default: 8080 });
  expect(server["idle-timeout"]).toMatchObject({ description: "How long to wait.", default: "30s" });
  expect(server.mode.anyOf).toContainEqual({ enum: ["READ_ONLY", "OPEN"] });
});

test("a secret's default is left out", () => {
  expect(JSON.stringify(schema)).not.toContain("changeit");
});

test.each([
  "",
  "other: { anything: 1 }",
  "http-server:",
  "http-server: { port: 80, idle-timeout: 1h30m, max-body: 1.5MiB, mode: read-only, password: 1234 }",
  "http-server: { port: '${PORT:80}', idle-timeout: '${T}', mode: '${M}', tls: { enabled: '${E}', hosts: '${H}' } }",
  "http-server: { port: '80', tls: { enabled: Yes, hosts: [a, 1] } }",
  "log: { level: { root: INFO, com: { shop: debug } } }",
  "tenants: { acme: { max-users: 3 } }",
  "tree: { size: 1, children: [{ size: 2, children: [] }] }",
])("a file may say %j", (yaml) => expect(accepts(yaml)).toBe(true));

test.each([
  "http-server: 80",
  "http-server: { port: 80x }",
  "http-server: { port: 70000 }",
  "http-server: { mode: closed }",
  "http-server: { idle-timeout: soon }",
  "http-server: { tls: { enabled: maybe } }",
  "log: { level: { root: loud } }",
  "tenants: { acme: { max-users: many } }",
])("a file may not say %j", (yaml) => expect(accepts(yaml)).toBe(false));
