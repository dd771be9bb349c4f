import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { entriesOf } from "../../../sdk/binding/entries.js";
import { bindSettings } from "../../../sdk/binding/settings.js";
import { dataSize, duration, properties, property, setting } from "../../../sdk/index.js";
import { bind, problems, snapshotOf } from "./bind.js";

describe("objects", () => {
  const pool = properties("shop", { name: z.string(), pool: z.object({ maxSize: z.int().default(4) }) });

  test("a property with no schema is its text, or undefined", () => {
    expect(bind(property("a.b"), { "a.b": "007" })).toBe("007");
    expect(bind(property("a.b"), {})).toBeUndefined();
  });

  test.each(["max-size", "maxSize", "MAX_SIZE"])("a field is found as %s", (name) => {
    expect(bind(pool, { shop: { name: "x", pool: { [name]: 9 }, other: 1 } })).toEqual({
      name: "x",
      pool: { maxSize: 9 },
    });
  });

  test.each(["SHOP_POOL_MAXSIZE", "SHOP_POOL_MAX_SIZE"])("a field is found in the variable %s", (name) => {
    expect(bind(pool, { "shop.name": "x" }, { env: { [name]: "7" } }).pool.maxSize).toBe(7);
  });

  test("an absent object gets its defaults, unless it is optional or has a default of its own", () => {
    const inner = z.object({ size: z.int().default(1) });
    const shape = {
      plain: inner,
      empty: inner.default({} as never),
      own: inner.default({ size: 2 }),
      no: inner.optional(),
    };
    const expected = { plain: { size: 1 }, empty: { size: 1 }, own: { size: 2 } };
    expect(bind(properties("a", shape), {})).toStrictEqual(expected);
    expect(bind(properties("a", z.object(shape)), {})).toStrictEqual(expected);
  });

  test("a removed key falls back to the next layer, then to the default", () => {
    const size = property("a.size", dataSize({ default: "1KB" }));
    const defaults = { "a.size": "2KB" };
    expect([bind(size, { "a.size": "3KB" }, { defaults }), bind(size, {}, { defaults }), bind(size, {})]).toEqual([
      3072, 2048, 1024,
    ]);
  });

  test("the value is frozen throughout", () => {
    const value = bind(properties("a", { list: z.array(z.object({ x: z.int() })) }), { "a.list[0].x": 1 });
    expect([value, value.list, value.list[0]].map(Object.isFrozen)).toEqual([true, true, true]);
  });

  test("a scalar where a group belongs is refused, unless a variable shares the name by chance", () => {
    const home = properties("java.home", { dir: z.string().optional() });
    expect(problems(home, { "java.home": "x" })).toEqual(['app.yml: java.home is "x", not a group of properties']);
    expect(bind(home, {}, { env: { JAVA_HOME: "/opt" } })).toEqual({});
  });

  test("a strict object names a misspelt key, and is not upset by variables", () => {
    const strict = properties("a", z.strictObject({ maxSize: z.int().optional() }));
    expect(problems(strict, { "a.max-sise": 1 })).toEqual([
      "app.yml: a.max-sise is not a known setting; those here are max-size",
    ]);
    expect(bind(strict, {}, { env: { A_MAX_SIZE: "2", A_OTHER: "x" } })).toEqual({ maxSize: 2 });
  });

  test("a loose object keeps what it does not declare", () => {
    const loose = properties("a", z.looseObject({ maxSize: z.int() }));
    expect(bind(loose, { a: { "max-size": 1, x: { y: ["01"] } } })).toEqual({ maxSize: 1, x: { y: ["01"] } });
  });

  test("only the declared fields are read", () => {
    const { reader, reads } = snapshotOf({ shop: { name: "x", pool: { "max-size": 1 }, other: 1 } }).track();
    bindSettings(pool, reader);
    expect([[...reads.names.keys()], [...reads.prefixes.keys()]]).toEqual([["shop.name", "shop.pool.maxsize"], []]);
  });
});

describe("unions and recursive types", () => {
  const cache = properties(
    "cache",
    z.discriminatedUnion("type", [
      z.object({ type: z.literal("memory"), size: z.int().default(10) }),
      z.object({ type: z.literal("redis"), size: z.string(), url: z.url() }),
    ]),
  );

  test("a discriminator chooses the types of its siblings", () => {
    expect(bind(cache, { cache: { type: "MEMORY", size: "5" } })).toEqual({ type: "memory", size: 5 });
    expect(bind(cache, { cache: { type: "redis", size: "5", url: "redis://h" } })).toMatchObject({ size: "5" });
    expect(problems(cache, { "cache.type": "disk" })).toEqual([
      'app.yml: cache.type is "disk", not one of "memory", "redis"',
    ]);
    expect(problems(cache, { "cache.size": "1" })).toEqual([
      'nowhere: cache.type is not set; it must be one of "memory", "redis"',
    ]);
  });

  test("without one, the properties choose", () => {
    const tls = z.union([z.boolean(), z.object({ file: z.string() }), z.object({ port: z.int() }), z.array(z.int())]);
    const given = ["on", { file: "a" }, { port: "1" }, ["1"], "2,3"];
    expect(given.map((value) => bind(property("a.tls", tls), { "a.tls": value }))).toEqual([
      true,
      { file: "a" },
      { port: 1 },
      [1],
      [2, 3],
    ]);
  });

  test("an intersection has the fields of both sides", () => {
    const both = z.intersection(z.object({ a: z.int() }).describe("left"), z.union([z.object({ b: z.boolean() })]));
    expect(bind(properties("x", both), { x: { a: "1", b: "yes" } })).toEqual({ a: 1, b: true });
  });

  const Route = z.object({
    weight: z.int().default(1),
    get next() {
      return Route.optional();
    },
  });

  test("a type that contains itself goes as deep as the properties, within a limit", () => {
    const routes = properties("a", { "x/y": setting.list(Route), first: Route });
    expect(bind(routes, { a: { "x/y": [{ next: { weight: 3 } }], first: { next: { weight: 2 } } } })).toEqual({
      "x/y": [{ weight: 1, next: { weight: 3 } }],
      first: { weight: 1, next: { weight: 2 } },
    });
    expect(() => bind(properties("a", Route), { [`a${".next".repeat(80)}.weight`]: 1 })).toThrow("more than 64 levels");
  });
});

describe("lists", () => {
  const numbers = property("a.n", z.array(z.int()));

  test("come from commas, indices or variables", () => {
    expect(bind(numbers, { "a.n": "1, 2" })).toEqual([1, 2]);
    expect(bind(numbers, { "a.n": "" })).toEqual([]);
    expect(bind(numbers, { "a.n.1": 2, "a.n.0": 1 })).toEqual([1, 2]);
    expect(bind(numbers, {}, { env: { A_N_0: "1", A_N_1: "2" } })).toEqual([1, 2]);
    expect(bind(numbers, { "a.n": [7, 8, 9] }, { env: { A_N: "1,2" } })).toEqual([1, 2]);
    expect(bind(numbers, { "a.n.0": 1 }, { defaults: { "a.n": "7,8" } })).toEqual([1]);
  });

  test("keep their order past ten elements", () => {
    const many = Array.from({ length: 25 }, (_, index) => index);
    expect(bind(numbers, { "a.n": many })).toEqual(many);
  });

  test("with a gap are refused, however wide it is", () => {
    expect(problems(numbers, { "a.n[0]": 1, "a.n[4000000000]": 2 })).toEqual([
      expect.stringMatching(/^app.yml: a.n\[4000000000\] leaves a gap in its list: a.n\[1\] is not set/),
    ]);
  });

  test("name the piece that is wrong", () => {
    expect(problems(numbers, { "a.n": "1,two" })).toEqual(['app.yml: a.n has "two", not an integer']);
  });

  test("may be tuples", () => {
    expect(bind(property("a.t", z.tuple([z.string(), z.int()])), { "a.t": "1,2" })).toEqual(["1", 2]);
  });
});

describe("maps", () => {
  const levels = property("log", z.record(z.string(), z.string()));

  test("of scalars keep their keys as spelt, dots included", () => {
    const given = { "log.com.shop.Web": "a", "log.X-Id": "b", "log[/api/**]": "c", "log.404": "d" };
    expect(bind(levels, given)).toEqual({ "com.shop.Web": "a", "X-Id": "b", "/api/**": "c", 404: "d" });
    expect(bind(levels, {})).toEqual({});
  });

  test("of objects join the spellings of one key, and let a variable fill a field", () => {
    const pools = property("db", z.record(z.string(), z.object({ url: z.string(), maxSize: z.int().default(1) })));
    expect(bind(pools, { "db.Main.url": "a", "db[eu.west].url": "b" }, { env: { DB_MAIN_MAX_SIZE: "5" } })).toEqual({
      Main: { url: "a", maxSize: 5 },
      "eu.west": { url: "b", maxSize: 1 },
    });
  });

  test("of lists end the key at the index", () => {
    const lists = property("m", z.record(z.string(), z.array(z.string())));
    expect(bind(lists, { "m.a.b[0]": "x", "m.c.d": "y,z" })).toEqual({ "a.b": ["x"], "c.d": ["y", "z"] });
  });

  test("with listed keys relax them", () => {
    const limits = property("m", z.partialRecord(z.enum(["readOnly", "write"]), z.int()));
    expect(bind(limits, { "m.read-only": 1 })).toEqual({ readOnly: 1 });
    expect(problems(limits, { "m.other": 1 })).toHaveLength(1);
  });

  test("lose no entry silently", () => {
    expect(problems(levels, { "log.a.b": "1", "log[a.b]": "2" })).toEqual([expect.stringContaining("the same key as")]);
    expect(bind(levels, { "log.a.b": "1" }, { defaults: { "log[a.b]": "2" } })).toEqual({ "a.b": "1" });
    expect(problems(levels, { log: "a=1" })).toHaveLength(1);
  });

  test("give forEachEntry one settings object for each key", () => {
    const entries = entriesOf("tenants", { timeout: duration({ default: "1s" }) });
    const reader = snapshotOf({ "tenants.b.timeout": "2s", "tenants[a.x]": "", "tenants.c.timeout": "bad" });
    expect(entries(reader).map(({ key, settings }) => [key, bindSettings(settings, reader).value])).toEqual([
      ["a.x", { timeout: 1000 }],
      ["b", { timeout: 2000 }],
      ["c", undefined],
    ]);
    expect(() => entries(snapshotOf({ tenants: "a,b" }))).toThrow('tenants is "a,b", not a map');
  });
});

test("whatever the properties are, binding gives a value or says what is wrong", () => {
  const Nested: z.ZodType = z.lazy(() => z.array(Nested));
  const Leaf = z.object({ a: z.int().optional(), b: z.array(z.boolean()).optional() });
  const schemas = [z.json(), z.unknown(), Nested, Leaf, z.array(Leaf), z.record(z.string(), z.union([Leaf, z.int()]))];
  const step = fc.constantFrom(".a", ".b", ".A", "[0]", "[1]", ".0", "[a.b]", "[]", ".__proto__", ".constructor", "[");
  const name = fc.array(step, { maxLength: 4 }).map((steps) => `x${steps.join("")}`);
  const values = fc.dictionary(name, fc.constantFrom("", "1", "on", "a,b", "${x}", "${no}"), { maxKeys: 5 });
  const settings = fc.constantFrom(...schemas.map((schema) => property("x", schema)));
  fc.assert(
    fc.property(settings, values, (declared, given) => {
      for (const problem of problems(declared, given)) expect(problem).not.toMatch(/is invalid$|schema failed/);
      expect(Object.keys(Object.prototype)).toEqual([]);
    }),
    { seed: 4, numRuns: 1500 },
  );
});
