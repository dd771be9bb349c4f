import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Layer } from "../../../sdk/properties/layer.js";
import { MergedProperties } from "../../../sdk/properties/merged-properties.js";
import { keyOf } from "../../../sdk/properties/names.js";
import { expand, MAX_PLACEHOLDER_DEPTH } from "../../../sdk/properties/placeholders.js";

const property = (name: string, value: string) => ({ name, value, origin: "test", source: "file" as const });
const layer = (values: Record<string, string>) =>
  new Layer(
    "test",
    Object.entries(values).map(([name, value]) => property(name, value)),
  );
const valuesOf = (merged: MergedProperties) =>
  Object.fromEntries([...merged.properties.values()].map(({ name, value, error }) => [name, error ? "error" : value]));

function merge(layers: Record<string, string>[], variables: Record<string, string> = {}) {
  const merged = new MergedProperties({ variable: (name) => variables[name] });
  merged.setLayers(layers.map(layer));
  return merged;
}

describe("merging", () => {
  test.each([
    ["the highest layer wins, with its spelling", [{ "a.max-size": "1" }, { "a.maxSize": "2" }], { "a.maxSize": "2" }],
    ["text in brackets is exact", [{ "m[a-b]": "1" }, { "m[aB]": "2" }], { "m[a-b]": "1", "m[aB]": "2" }],
    ["a shorter list hides the longer one", [{ "l[0]": "a", "l[1]": "b" }, { "l[0]": "z" }], { "l[0]": "z" }],
    [
      "one element supplies the whole list",
      [{ "l[0].id": "a", "l[1].id": "b" }, { "l[1].uri": "u" }],
      { "l[1].uri": "u" },
    ],
    ["a comma list hides elements", [{ "l[0]": "a" }, { l: "x,y" }], { l: "x,y" }],
    ["elements hide a comma list", [{ l: "x,y" }, { "l[0]": "a" }], { "l[0]": "a" }],
    [
      "maps merge by key, numeric ones too",
      [{ "p.404": "a", "p.500": "b" }, { "p.404": "z" }],
      { "p.404": "z", "p.500": "b" },
    ],
    ["a plain value leaves a map alone", [{ "m.a": "1" }, { m: "" }], { "m.a": "1", m: "" }],
    ["constructor is an ordinary name", [{ constructor: "1", a: "${toString:none}" }], { constructor: "1", a: "none" }],
  ])("%s", (_, layers: any, expected) => {
    const merged = new MergedProperties();
    merged.setLayers(layers.map(layer));
    expect(valuesOf(merged)).toEqual(expected);
  });

  test("after any edits, refreshing gives what a fresh merge gives, and reports exactly what differs", () => {
    const name = fc.constantFrom("a", "b", "c-d", "cD", "l", "l[0]", "l[1]", "l.1", "l[0].x", "m.k");
    const value = fc.oneof(
      fc.constantFrom("1", "a", ""),
      name.map((n) => `\${${n}}`),
      name.map((n) => `<\${${n}:\${b:z}}>`),
      fc.constant("${${a}}"),
    );
    const edit = fc.tuple(fc.nat(2), name, fc.option(value, { freq: 3 }));
    fc.assert(
      fc.property(fc.array(fc.array(edit, { maxLength: 3 }), { maxLength: 20 }), (batches) => {
        const layers = [layer({}), layer({}), layer({})];
        const live = new MergedProperties();
        live.setLayers(layers);
        const mirror = new Map();
        for (const batch of batches) {
          const names = batch.flatMap(([rank, edited, text]) => {
            const old = layers[rank]!.properties.get(keyOf(edited))?.name ?? edited;
            if (text === null) layers[rank]!.delete(keyOf(edited));
            else layers[rank]!.set(property(edited, text));
            return [old, edited];
          });
          for (const [key, { after }] of live.refresh(names))
            if (after) mirror.set(key, after);
            else mirror.delete(key);
          const cold = new MergedProperties();
          cold.setLayers(layers);
          expect(valuesOf(live)).toEqual(valuesOf(cold));
          expect(mirror).toEqual(live.properties);
        }
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test("an edit resolves only the properties that it touches", () => {
    const big = layer({
      ...Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`k${n}`, "${other}"])),
      url: "${host}",
      host: "a",
      other: "x",
    });
    const seen: string[] = [];
    const merged = new MergedProperties({ decode: (winner) => (seen.push(winner.name), winner) });
    merged.setLayers([big]);
    seen.length = 0;
    big.set(property("host", "b"));
    merged.refresh(["host"]);
    expect(seen.sort()).toEqual(["host", "url"]);
  });
});

describe("placeholders", () => {
  test.each([
    ["${host}:${port:80}", "db:80"],
    ["${nope:http://h:80/x}", "http://h:80/x"],
    ["${blank:unused}", ""],
    ["${x:${y:${host}}}", "db"],
    ["${url.${host}}", "pg"],
    ["${host:${missing}}", "db"],
    ["${maxSize}", "7"],
    ['${nope:{"k":1}}', '{"k":1}'],
    ["\\${host} $host ${host", "${host} $host ${host"],
    ["${DB_HOST}", "from a variable"],
    ["${random.uuid}", "${random.uuid}"],
    ["${nope}", "error"],
    ["${it}", "error"],
  ])("%s gives %j", (it, expected) => {
    const merged = merge([{ it, host: "db", blank: "", "url.db": "pg", "max-size": "7" }], {
      DB_HOST: "from a variable",
    });
    expect(valuesOf(merged).it).toBe(expected);
  });

  test("a name in capitals is a variable's, so port: ${PORT:8080} is no cycle", () => {
    expect(valuesOf(merge([{ port: "${PORT:8080}", "api-key": "${API_KEY}" }], { API_KEY: "k" }))).toEqual({
      port: "8080",
      "api-key": "k",
    });
  });

  test("an error falls on that property and those built from it, and says what to do", () => {
    const { properties } = merge([{ a: "${b}", b: "${a}", c: "${nope}", d: "${c:default}", fine: "1" }]);
    expect(properties.get("a")?.error).toMatch(/cycle: a → b → a/);
    expect(properties.get("d")?.error).toMatch(/nothing defines \$\{nope\}.*give a default/);
    expect(properties.get("fine")).toMatchObject({ value: "1" });
  });

  test("whatever is built from a secret is secret", () => {
    const { properties } = merge(
      [{ "db.password": "p", url: "x/${db.password}", far: "${url}", own: "${DB_TOKEN}", plain: "${HOME_URL}" }],
      { DB_TOKEN: "t", HOME_URL: "h" },
    );
    expect([...properties.values()].filter(({ secret }) => !secret).map(({ name }) => name)).toEqual(["plain"]);
  });

  test.each([
    ["forwards", (list: any[]) => list],
    ["backwards", (list: any[]) => list.toReversed()],
  ])("a long chain written %s fails past the limit, and only there", (_, order) => {
    const chain = Array.from({ length: 5000 }, (__, n) => [`k${n}`, n === 0 ? "end" : `\${k${n - 1}}`]);
    const { properties } = merge([Object.fromEntries(order(chain))]);
    expect(properties.get(`k${MAX_PLACEHOLDER_DEPTH}`)?.value).toBe("end");
    expect(properties.get(`k${MAX_PLACEHOLDER_DEPTH + 1}`)?.error).toMatch(/chain more than 64/);
    expect(properties.get("k4999")?.error).toMatch(/chain more than 64/);
  });

  test("placeholders that multiply are refused, for one value and for the view", () => {
    const doubling = Array.from({ length: 60 }, (_, n) => [`k${n}`, n === 0 ? "x" : `\${k${n - 1}}\${k${n - 1}}`]);
    const copies = Array.from({ length: 200 }, (_, n) => [`copy${n}`, "${k19}"]);
    const { properties } = merge([Object.fromEntries([...doubling, ...copies])]);
    expect(properties.get("k59")?.error).toMatch(/expand to more than/);
    expect(properties.get("copy199")?.error).toMatch(/in all/);
  });

  test("a value holds up to 100,000 placeholders", () => {
    const copies = (count: number) => expand("${a}".repeat(count), () => ({ value: "x" }));
    expect(copies(100_000).value).toHaveLength(100_000);
    expect(copies(100_001).error).toMatch(/more than 100000 placeholders/);
  });

  test("a name too long for any property is not looked up, and a long cycle's message stays short", () => {
    const asked: string[] = [];
    const { needsValue } = expand("${${big}}", (name) => {
      asked.push(name);
      return { value: "x".repeat(2000) };
    });
    expect([asked, needsValue]).toEqual([["big"], true]);
    const name = (n: number) => `${"k".repeat(500)}${n % 30}`;
    const { properties } = merge([
      Object.fromEntries(Array.from({ length: 30 }, (_, n) => [name(n), `\${${name(n + 1)}}`])),
    ]);
    expect(properties.get(name(0))?.error).toMatch(/^its placeholders form a cycle: .{1,250}$/);
  });

  test("any text expands without throwing, and text with no placeholder stays as it is", () => {
    const text = fc
      .array(fc.constantFrom("${", "}", "{", ":", "\\", "$", "a", "é"), { maxLength: 300, size: "max" })
      .map((parts) => parts.join(""));
    fc.assert(
      fc.property(text, (given) => {
        const { value } = expand(given, (name) => (name === "a" ? { value: "${a}" } : undefined));
        expect(given.includes("${") ? typeof value : value).toBe(given.includes("${") ? "string" : given);
      }),
      { seed: 2, numRuns: 1000 },
    );
    expect(expand(`${"${a:".repeat(100_000)}${"}".repeat(100_000)}`, () => undefined).error).toMatch(/nest more than/);
  });
});
