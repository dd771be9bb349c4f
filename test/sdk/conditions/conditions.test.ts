import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { bean } from "../../../sdk/container/bean.js";
import { token } from "../../../sdk/container/token.js";
import {
  allOf,
  anyOf,
  condition,
  noneOf,
  onBean,
  onCloudPlatform,
  onMissingBean,
  onNode,
  onNotWebApplication,
  onPackage,
  onProfile,
  onProperty,
  onResource,
  onSingleCandidate,
  onWebApplication,
  property,
} from "../../../sdk/index.js";
import { createTestApp } from "../../../sdk/testing/index.js";
import { matched, verdict } from "./verdict.js";

const withCode = (code: string) => expect.objectContaining({ code });

describe("onProperty", () => {
  test.each([
    ["anything", undefined, true],
    ["", undefined, true],
    [" FALSE ", undefined, false],
    ["off", undefined, false],
    ["0", undefined, true],
    ["x", "", true],
    ["fAST ", "Fast", true],
    ["slow", "fast", false],
    ["yes", true, true],
    ["false", "off", true],
    ["3", 3, true],
    ["", "true", false],
  ])("%j against %j is %j", (value, havingValue, expected) => {
    expect(matched(onProperty("a.b", { havingValue, matchIfMissing: true }), { "a.b": value })).toBe(expected);
  });

  test("gives its reason", () => {
    expect(verdict(onProperty("cache.type", { havingValue: "redis" }), { "cache.type": "memory" })).toEqual({
      condition: "onProperty(cache.type=redis)",
      matched: false,
      message: 'cache.type is "memory"',
    });
    expect(verdict(onProperty("a.b", { matchIfMissing: true }))).toMatchObject({
      matched: true,
      message: "a.b is not set, which counts as a match",
    });
  });

  test("needs all of its names, and blames those that fail", () => {
    const both = onProperty(["fastMode", "b"], { prefix: "shop." });
    expect(matched(both, { "shop.fast-mode": 1, "shop.b": 1 })).toBe(true);
    expect(verdict(both, { "shop.fast-mode": 1 })).toMatchObject({ matched: false, message: "shop.b is not set" });
  });

  test("fails on a placeholder that nothing defines", () => {
    const lenient = onProperty("a.b", { matchIfMissing: true });
    expect(() => verdict(lenient, { "a.b": "${typo}" })).toThrow(/^app.yml: a.b has no value: .*typo/);
  });

  test("shows no secret, not even the one that it wants", () => {
    const values = { "db.password": "hunter2", "db.alias": "${db.password}", "db.url": "pg://me:hunter2@db" };
    for (const [name, havingValue] of [["db.password", "hunter2"], ["db.alias", "hunter2"], ["db.url"]]) {
      const found = verdict(anyOf(onProperty(name as string, { havingValue })), values);
      expect(found.matched).toBe(true);
      expect(JSON.stringify(found)).not.toContain("hunter2");
    }
  });
});

describe("bean conditions", () => {
  const Cache = token("cache");
  const [a, b] = [
    { name: "a", provides: "cache" },
    { name: "b", provides: "cache" },
  ];

  test("tell a token from a name", () => {
    const conditions = [onBean(Cache), onBean("a"), onBean("cache"), onMissingBean(Cache), onMissingBean("cache")];
    expect(conditions.map((one) => matched(one, {}, { beans: [a] }))).toEqual([true, true, false, false, true]);
    expect(verdict(onMissingBean(Cache), {}, { beans: [a, b] }).message).toBe("cache is provided by a, b");
  });

  test("a single candidate is the only bean, or the only primary one", () => {
    const primary = (one: typeof a) => ({ ...one, primary: true });
    const groups = [[], [a], [a, b], [a, primary(b)], [primary(a), primary(b)]];
    const verdicts = groups.map((beans) => verdict(onSingleCandidate(Cache), {}, { beans }));
    expect(verdicts.map((one) => one.matched)).toEqual([false, true, false, true, false]);
    expect(verdicts[2]?.message).toBe("cache is provided by a, b, of which none is primary");
  });
});

describe("conditions on the process", () => {
  test("onProfile tests the profiles in effect", () => {
    expect(verdict(onProfile("dev & !eu"), {}, { profiles: ["dev", "eu"] })).toMatchObject({
      matched: false,
      message: "the profiles are dev, eu",
    });
    expect(matched(onProfile("default"))).toBe(true);
  });

  test("onNode takes a semver range", () => {
    expect([matched(onNode(">=20")), matched(onNode("<20 || 999.x"))]).toEqual([true, false]);
  });

  test("onCloudPlatform detects the platform, unless a property names one", () => {
    const env = { KUBERNETES_SERVICE_HOST: "h", KUBERNETES_SERVICE_PORT: "1" };
    const kubernetes = onCloudPlatform("kubernetes");
    expect([matched(kubernetes, {}, { env }), matched(kubernetes), matched(onCloudPlatform("none"))]).toEqual([
      true,
      false,
      true,
    ]);
    expect(matched(kubernetes, { "spring.main.cloud-platform": "NONE" }, { env })).toBe(false);
    expect(matched(kubernetes, { "confwire.main.cloud-platform": "kubernetes" })).toBe(true);
    expect(() => verdict(kubernetes, { "confwire.main.cloud-platform": "k8" })).toThrow(withCode("INVALID_PROPERTY"));
  });

  test("the web conditions are opposites", () => {
    const both = (web: boolean) => [onWebApplication(), onNotWebApplication()].map((one) => matched(one, {}, { web }));
    expect([both(true), both(false)]).toEqual([
      [true, false],
      [false, true],
    ]);
  });
});

describe("nested conditions", () => {
  const [yes, no] = [onProperty("a.yes", { matchIfMissing: true }), onProperty("a.no")];

  test.each([
    [[], false, true, true],
    [[yes, yes], true, true, false],
    [[no, yes], true, false, false],
    [[no, no], false, false, true],
  ])("follow their truth table, row %#", (members, ...expected) => {
    expect([anyOf, allOf, noneOf].map((combine) => matched(combine(...members)))).toEqual(expected);
  });

  test("stop at the member that decides, and give its reason", () => {
    const later = vi.fn(() => true);
    expect(verdict(allOf(yes, no, condition("later", later))).message).toBe(
      "onProperty(a.no) did not match (a.no is not set)",
    );
    expect(later).not.toHaveBeenCalled();
  });
});

describe("a custom condition", () => {
  test("has what it read as its reason", () => {
    const size = property("pool.size", z.int());
    const big = condition("big", (context) => {
      return (
        context.property("region") === "eu" &&
        context.get(size) > 2 &&
        context.profiles.length > 0 &&
        !context.hasBean("x")
      );
    });
    expect(verdict(big, { region: "eu", "pool.size": 3 })).toEqual({
      condition: "condition(big)",
      matched: true,
      message: 'region is "eu"; it read pool.size; the profiles are default; found no bean named x',
    });
  });

  test("has secrets masked in its own reason, and in what it throws", () => {
    const values = { "db.password": "hunter2" };
    const talks = condition("talks", ({ get }) => ({ matched: false, message: `saw ${get(property("db.password"))}` }));
    const throws = condition("throws", (context) => {
      throw new Error(`saw ${context.property("db.password")}`);
    });
    expect(verdict(talks, values).message).toBe("saw ******");
    expect(() => verdict(throws, values)).toThrow("condition(throws) failed: saw ******");
  });

  test.each([() => "yes", () => undefined, () => null, () => Promise.reject(new Error("late"))])(
    "must give a verdict at once, case %#",
    (decide) => expect(() => verdict(condition("odd", decide as never))).toThrow("must return a boolean"),
  );

  test("is evaluated again when what it read changes, and only then", async () => {
    const decide = vi.fn((context) => context.property("region") === "eu");
    const probe = bean("probe", { when: [condition("inEurope", decide)], create: () => ({}) });
    const app = createTestApp({ name: "shop", beans: [probe], properties: { region: "us" } });
    await app.start();
    decide.mockClear();
    await app.setProperties({ region: "us", other: "1" });
    expect(decide).not.toHaveBeenCalled();
    await app.setProperties({ region: "eu" });
    expect(app.beans().map(({ name }) => name)).toContain("probe");
    await app.stop();
  });
});

test.each([
  () => onProperty([]),
  () => onProperty("a", "redis" as never),
  () => onProperty("a", { value: "redis" } as never),
  () => onBean(undefined as never),
  () => onSingleCandidate("name" as never),
  () => onProfile("dev &"),
  () => onNode("newest"),
  () => onCloudPlatform("moon" as never),
  () => onPackage("pg/lib", import.meta),
  () => onPackage("pg", "here" as never),
  () => onResource(""),
  () => anyOf([onProfile("dev")] as never),
  () => condition("x", true as never),
])("a malformed condition is refused where it is written, case %#", (declare) => {
  expect(declare).toThrow(withCode("INVALID_CONDITION"));
});

test("conditions and settings from another copy of the module work", async () => {
  vi.resetModules();
  const other = await import("../../../sdk/index.js");
  const size = (await import("../../../sdk/index.js")).property("a.size", z.int());
  expect(other.onProperty).not.toBe(onProperty);
  const both = allOf(
    other.onProperty("a.size"),
    condition("big", ({ get }) => get(size) === 3),
  );
  expect(matched(both, { "a.size": 3 })).toBe(true);
});

describe("everyday mistakes", () => {
  test.for<() => unknown>([
    () => onProperty("cache.type=redis"),
    () => onProperty("${cache.type}"),
    () => onProperty("cache.type", { havingValue: ["redis", "valkey"] as never }),
    () => onProfile("dev,qa"),
  ])("a condition that could never match is refused where it is written: %s", (write) => {
    expect(write).toThrow(withCode("INVALID_CONDITION"));
  });

  test("a key in brackets may hold an equals sign", () => {
    expect(matched(onProperty("groups[cn=admin]"), { "groups[cn=admin]": "on" })).toBe(true);
  });

  test("a custom condition that returns undefined is told so", () => {
    const inEurope = condition("inEurope", ({ property }) => property("region")?.startsWith("eu-") as boolean);
    expect(() => verdict(inEurope)).toThrow("but returned undefined");
  });
});
