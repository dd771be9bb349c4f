import { toStandardJsonSchema } from "@valibot/to-json-schema";
import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, expectTypeOf, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { dataSize, duration, properties, property, setting } from "../../../sdk/index.js";
import { bind, problems } from "./bind.js";

const libraries = {
  zod: {
    server: z.object({
      port: z.int().min(1).default(80),
      mode: z.enum(["READ_ONLY", "OPEN"]),
      tls: z.object({ enabled: z.boolean().default(false) }),
      hosts: z.array(z.string()).refine((hosts) => hosts.length > 0),
      idle: z.number().meta({ format: "confwire-duration" }),
      since: z.date().optional(),
    }),
    map: z.record(z.string(), z.int()),
    password: z
      .string()
      .refine(() => false, { error: ({ input }) => `bad: ${String(input).toUpperCase().slice(0, 9)}` }),
  },
  arktype: {
    server: type({
      port: "number.integer >= 1 = 80",
      mode: "'READ_ONLY' | 'OPEN'",
      tls: { enabled: "boolean = false" },
      hosts: type("string[]").narrow((hosts) => hosts.length > 0),
      idle: type("number").configure({ format: "confwire-duration" }),
      "since?": "Date",
    }),
    map: type("Record<string, number>"),
    password: type("string.email"),
  },
  valibot: {
    server: toStandardJsonSchema(
      v.object({
        port: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1)), 80),
        mode: v.picklist(["READ_ONLY", "OPEN"]),
        tls: v.object({ enabled: v.optional(v.boolean(), false) }),
        hosts: v.pipe(
          v.array(v.string()),
          v.check((hosts) => hosts.length > 0),
        ),
        idle: v.pipe(v.number(), v.metadata({ format: "confwire-duration" })),
        since: v.optional(v.date()),
      }),
    ),
    map: toStandardJsonSchema(v.record(v.string(), v.number())),
    password: toStandardJsonSchema(
      v.pipe(
        v.string(),
        v.transform((text) => btoa(text)),
        v.email(),
      ),
    ),
  },
  confwire: {
    server: {
      port: setting.integer({ min: 1, default: 80 }),
      mode: setting.enum(["READ_ONLY", "OPEN"]),
      tls: { enabled: setting.boolean({ default: false }) },
      hosts: setting.list(setting.string()),
      idle: duration(),
    },
    map: setting.map(setting.number()),
    password: setting.integer(),
  },
};

describe.each(Object.entries(libraries))("with %s", (_, { server, map, password }) => {
  test("text is converted, and defaults apply", () => {
    expect(bind(properties("s", server), { s: { mode: "read-only", hosts: "a,b", idle: "1m" } })).toEqual({
      port: 80,
      mode: "READ_ONLY",
      tls: { enabled: false },
      hosts: ["a", "b"],
      idle: 60_000,
    });
  });

  test("every invalid field is reported once, with its origin", () => {
    const given = { s: { port: "0", tls: { enabled: "maybe" }, hosts: "a" } };
    expect(problems(properties("s", server), given, { env: { S_IDLE: "soon" } }).sort()).toEqual([
      expect.stringMatching(/^app.yml: s.port is "0": .*1/),
      'app.yml: s.tls.enabled is "maybe", not true or false',
      expect.stringMatching(/^nowhere: s.mode is not set/),
      'variable S_IDLE: s.idle is "soon", not a duration such as 500ms, 30s or 1h30m',
    ]);
  });

  test("__proto__ and constructor are ordinary keys", () => {
    const given = { "a.m.__proto__": 1, "a.m.constructor": 2, "a.m.constructorx": 3 };
    const { m } = bind(properties("a", { m: map }), given);
    expect(Object.entries(m).sort(([a], [b]) => (a < b ? -1 : 1))).toEqual([
      ["__proto__", 1],
      ["constructor", 2],
      ["constructorx", 3],
    ]);
    expect(Object.getPrototypeOf(m)).toBe(Object.prototype);
  });

  test("no message shows a secret, whole, in part or transformed", () => {
    const found = problems(properties("db", { password }), { "db.password": "hunter2-hunter2" });
    expect(found).toEqual([expect.stringMatching(/^app.yml: db.password is \*{6}/)]);
    expect(found[0]).not.toMatch(/hunt|aHVud/i);
  });
});

describe("problems", () => {
  test("of several fields make one error", () => {
    const settings = properties("a", { x: z.int(), maxSize: z.int(), z: z.string() });
    expect(() => bind(settings, { "a.x": "80x", "a.z": "${typo}" })).toThrow(
      expect.objectContaining({
        code: "INVALID_PROPERTY",
        description: expect.stringMatching(
          /invalid:\n {2}app.yml: a.x is "80x", not an integer\n {2}app.yml: a.z has no value: .*typo.*\n {2}a.max-size is not set$/,
        ),
      }),
    );
  });

  test("keep a rule's own words, but for a secret that it quotes about another field", () => {
    const schema = z.object({ token: z.string(), url: z.string().optional() }).superRefine(({ token }, context) => {
      context.addIssue({ code: "custom", path: ["url"], message: `needed for ${token}` });
    });
    expect(problems(properties("a", schema), { "a.token": "s3cr3t" })).toEqual([
      "nowhere: a.url is not set: needed for ******",
    ]);
  });

  test("of ten thousand entries, each with a secret, are all reported", () => {
    const given = Object.fromEntries(Array.from({ length: 10_000 }, (_, at) => [`m.k${at}.token`, `secret-${at}`]));
    expect(
      problems(property("m", setting.map({ token: setting.string(), size: setting.integer() })), given),
    ).toHaveLength(10_000);
  });

  test("show no password of a URL, however the value is cut or split", () => {
    const url = `pg://me:${"hunter,".repeat(30)}@db`;
    const found = problems(properties("a", { x: z.int(), y: z.array(z.int()) }), { "a.x": url, "a.y": url });
    expect(found[0]).toBe('app.yml: a.x is "pg://me:******@db", not an integer');
    expect(found.join()).not.toContain("hunter");
  });

  test("show no secret that a placeholder brought in", () => {
    expect(problems(property("a.x", z.int()), { "a.x": "${db.password}", "db.password": "hunter2" })).toEqual([
      "app.yml: a.x is ******, not an integer",
    ]);
  });

  test("include a schema that is asynchronous, or that throws", () => {
    const slow = z.string().refine(async () => true);
    const url = z.string().transform((text) => new URL(text));
    expect(problems(properties("a", { slow, url }), { "a.slow": "x", "a.url": "y" })).toEqual([
      expect.stringMatching(/a.slow is "x": its schema failed: it is asynchronous/),
      'app.yml: a.url is "y": its schema failed: Invalid URL',
    ]);
  });

  test("of a whole schema are laid at its prefix", () => {
    const schema = z.object({ n: z.int().default(1), url: z.string().transform((text) => new URL(text)) });
    expect(problems(properties("a", schema), { "a.url": "y" })).toEqual([
      "app.yml: a is invalid: its schema failed: Invalid URL",
    ]);
  });
});

describe("declaring", () => {
  test("a schema that cannot describe itself is refused, with the way out", () => {
    expect(() => properties("a", { b: v.string() })).toThrow(/valibot schema of a.b .*\n.*toStandardJsonSchema/);
    expect(() => property("a", mini.string())).toThrow("not zod/mini");
  });

  test("what is no schema, no name or no valid default is refused", () => {
    const calls = [
      () => properties("a", { b: 3 } as never),
      () => properties({} as never, {}),
      () => property(""),
      () => duration({ default: "soon" }),
      () => dataSize({ max: "big" }),
      () => setting.integer({ default: 0, min: 1 }),
    ];
    for (const call of calls) expect(call).toThrow(expect.objectContaining({ code: "INVALID_DEFINITION" }));
  });

  test("a field may be named like a member of Object.prototype", () => {
    const schema = z.object({ constructor: z.string().default("none") });
    expect(bind(properties("a", schema), {})).toEqual({ constructor: "none" });
  });

  test("limits are written in the unit of the setting", () => {
    const timeout = property("a.t", duration({ min: "1s", max: "1m" }));
    expect(problems(timeout, { "a.t": "2m" })).toEqual(['app.yml: a.t is "2m": must be at most 1m']);
    expect(bind(timeout, { "a.t": "1m" })).toBe(60_000);
  });

  test("the bound type follows the shape", () => {
    const value = bind(
      properties("a", {
        url: z.url().default("http://h"),
        idle: duration({ optional: true }),
        mode: setting.enum(["a", "b"], { default: "a" }),
        sizes: setting.list(dataSize(), { default: ["1KB"] }),
        tls: setting.object({ file: setting.string() }, { optional: true }),
      }),
      {},
    );
    expectTypeOf(value).toEqualTypeOf<{
      readonly url: string;
      readonly idle: number | undefined;
      readonly mode: "a" | "b";
      readonly sizes: readonly number[];
      readonly tls: { readonly file: string } | undefined;
    }>();
    expect(value).toStrictEqual({ url: "http://h", mode: "a", sizes: [1024] });
  });
});
