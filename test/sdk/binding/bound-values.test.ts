import { describe, expect, test } from "vitest";
import { z } from "zod";
import { sameValue } from "../../../sdk/binding/same-value.js";
import { describeSettings } from "../../../sdk/binding/settings.js";
import { duration, properties } from "../../../sdk/index.js";
import { bind, snapshotOf } from "./bind.js";

class Point {
  constructor(readonly x: string) {}
}

class Vault {
  readonly kind = "vault";
  readonly #content: string;
  constructor(content: string) {
    this.#content = content;
  }
  open() {
    return this.#content;
  }
}

describe("comparing by value", () => {
  const transparent = Object.entries<(text: string) => unknown>({
    URL: (text) => new URL(`http://h/${text}`),
    URLSearchParams: (text) => new URLSearchParams({ text }),
    Date: (text) => new Date(Number(text)),
    RegExp: (text) => new RegExp(text),
    Map: (text) => new Map([["k", new URL(`http://h/${text}`)]]),
    Set: (text) => new Set([text]),
    Buffer: (text) => Buffer.from(text),
    instance: (text) => new Point(text),
    list: (text) => [{ text }],
  });
  const opaque = Object.entries<(text: string) => unknown>({
    "private field": (text) => new Vault(text),
    function: (text) => () => text,
  });

  test.each(transparent)("sees into a %s", (_, make) => {
    expect([sameValue(make("1"), make("1")), sameValue(make("1"), make("2"))]).toEqual([true, false]);
  });

  test.each(opaque)("goes by the input when a %s hides the value", (_, make) => {
    const settings = properties("a", { made: z.string().transform(make), wait: duration() });
    const bound = (made: string, wait: string) => bind(settings, { a: { made, wait } });
    expect(sameValue(bound("1", "1s"), bound("1", "1000ms"))).toBe(true);
    expect(sameValue(bound("1", "1s"), bound("2", "1s"))).toBe(false);
  });

  test("ignores the order of keys, and ends on a cycle", () => {
    const loop = (value: Record<string, unknown>) => Object.assign(value, { self: value });
    expect(sameValue(loop({ a: 1, b: 2 }), loop({ b: 2, a: 1 }))).toBe(true);
    expect(sameValue({ a: undefined }, { b: undefined })).toBe(false);
  });
});

describe("describing a bound value", () => {
  test("gives each scalar its name, origin and secrecy", () => {
    const settings = properties("db", {
      maxSize: z.int().default(4),
      idle: duration({ default: "1s" }),
      hosts: z.array(z.string()),
      user: z.string().default("app"),
      password: z.string(),
      apiKey: z.string().default("none"),
    });
    const reader = snapshotOf({ "db.hosts": "a,b" }, { env: { DB_PASSWORD: "hunter2" } });
    expect(
      describeSettings(settings, reader).map(({ name, value, origin, secret }) => [name, value, origin, secret]),
    ).toEqual([
      ["db.max-size", 4, undefined, false],
      ["db.idle", 1000, undefined, false],
      ["db.hosts[0]", "a", "app.yml", false],
      ["db.hosts[1]", "b", "app.yml", false],
      ["db.user", "app", undefined, false],
      ["db.password", "hunter2", "variable DB_PASSWORD", true],
      ["db.api-key", "none", undefined, true],
    ]);
  });

  test("treats as secret whatever a transform may have made of one", () => {
    const schema = z
      .object({ user: z.string(), password: z.string() })
      .transform(({ user, password }) => ({ user, header: btoa(password), pin: Number(password) }));
    const fields = describeSettings(properties("db", schema), snapshotOf({ db: { user: "me", password: "1234" } }));
    expect(fields.map(({ path, secret }) => [path, secret])).toEqual([
      [["user"], false],
      [["header"], true],
      [["pin"], true],
    ]);
  });
});
