import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { parseDataSize } from "../../../sdk/binding/data-size.js";
import { parseDuration, toMilliseconds } from "../../../sdk/binding/duration.js";
import { kebabCase } from "../../../sdk/binding/kebab-case.js";
import { parseInteger, parseNumber } from "../../../sdk/binding/numbers.js";
import { property } from "../../../sdk/index.js";
import { keyOf } from "../../../sdk/properties/names.js";
import { bind, problems } from "./bind.js";

const read = (schema: z.ZodType, text: string) => bind(property("a.b", schema), { "a.b": text });

describe("durations", () => {
  test.each(
    Object.entries({
      750: 750,
      "1500ns": 0.0015,
      "250us": 0.25,
      "1.1s": 1100,
      " 10 S ": 10_000,
      "1M": 60_000,
      "5min": 300_000,
      "1h 30m": 5_400_000,
      "-1h30m": -5_400_000,
      "2 weeks": 1_209_600_000,
      "1_000ms": 1000,
      "-0s": 0,
      P2DT3H: 183_600_000,
      "pt0,5s": 500,
      "PT1H-30M": 1_800_000,
      "-PT1S": -1000,
    }),
  )("%j is %d ms", (text, milliseconds) => expect(parseDuration(text)).toBe(milliseconds));

  test.each(["", "s", "P", "PT", "P1DT", "P1M", "1y", "1m30", "1m30m", "1s1h", "1,5s", "--1s", "9".repeat(400)])(
    "%j is refused",
    (text) => expect(parseDuration(text)).toBeUndefined(),
  );

  test("an option takes a number or text, and never overflows a timer", () => {
    const given = [0, 250, "30s", "60d", Infinity];
    expect(given.map((value) => toMilliseconds(value, "wait"))).toEqual([0, 250, 30_000, 2 ** 31 - 1, 2 ** 31 - 1]);
  });

  test.each([-1, Number.NaN, "soon", "-1s"])("an option of %j is refused by name", (value) => {
    expect(() => toMilliseconds(value, "drainTimeout")).toThrow(/^drainTimeout is .*not a duration/);
  });
});

describe("sizes and numbers", () => {
  test.each(
    Object.entries({
      512: 512,
      "12B": 12,
      "-1KB": -1024,
      " 10 mb ": 10_485_760,
      "1.5GiB": 1_610_612_736,
      "64Ki": 65_536,
    }),
  )("%j is %d bytes", (text, bytes) => expect(parseDataSize(text)).toBe(bytes));

  test.each(["", "MB", "1.5B", "1XB", "1MB2KB", "9999PB"])("%j is no size", (text) => {
    expect(parseDataSize(text)).toBeUndefined();
  });

  test.each(
    Object.entries({ "010": 10, "+7": 7, "-0x10": -16, "#ff": 255, "1_000": 1000, "5.0": 5, "1e3": 1000, "-0": 0 }),
  )("%j is the integer %d", (text, value) => expect(parseInteger(text)).toBe(value));

  test.each(["1.5", "1,5", "9007199254740993", "1__0", "0b1", "Infinity", "1e999", " "])("%j is no integer", (text) => {
    expect(parseInteger(text)).toBeUndefined();
  });
});

describe("conversion by declared type", () => {
  test("booleans have four spellings each way", () => {
    const words = ["true", " YES ", "on", "1", "False", "no", "off", "0"];
    expect(words.map((word) => read(z.boolean(), word))).toEqual([true, true, true, true, false, false, false, false]);
    expect(() => read(z.boolean(), "y")).toThrow('app.yml: a.b is "y", not true or false');
  });

  test("text is kept as typed, blank or not", () => {
    expect([" 1.10 ", ""].map((text) => read(z.string(), text))).toEqual([" 1.10 ", ""]);
  });

  test("a blank leaves any other type unset, or null where null is allowed", () => {
    expect(read(z.int().default(3), " ")).toBe(3);
    expect(read(z.int().nullable().default(3), "")).toBeNull();
    expect(problems(property("a.b", z.int()), { "a.b": "" })).toEqual(["app.yml: a.b is blank, not an integer"]);
  });

  test("an enum matches by letters and digits, unless that is ambiguous", () => {
    expect(read(z.enum(["READ_ONLY", "NONE"]), "read-only")).toBe("READ_ONLY");
    expect(read(z.enum(["a-b", "ab"]), "ab")).toBe("ab");
    expect(() => read(z.enum(["a-b", "ab"]), "A_B")).toThrow('not one of "a-b", "ab"');
    expect(read(z.literal([1, 2, false]), "off")).toBe(false);
  });

  test("a union takes its pickiest option, but rewrites no text that it could keep", () => {
    const loose = z.union([z.string(), z.number(), z.boolean()]);
    expect(["80", "true", "01234", "NO"].map((text) => read(loose, text))).toEqual([80, true, "01234", "NO"]);
    const timeout = z.union([z.literal("never"), z.number().meta({ format: "confwire-duration" })]);
    expect(["NEVER", "2s"].map((text) => read(timeout, text))).toEqual(["never", 2000]);
  });
});

describe("any text", () => {
  const pieces = fc.constantFrom(..."0 1 9 . _ - + e x # , s ms h P T D k B i".split(" "), " ", "9".repeat(30));
  const text = fc.oneof(fc.string({ unit: pieces }), fc.string({ unit: "binary" }));
  const parsers = [parseDuration, parseDataSize, parseNumber, parseInteger];

  test("gives a finite number or nothing", () => {
    const sound = (value: number | undefined) => value === undefined || Number.isFinite(value);
    const holds = (given: string) => {
      expect(parsers.map((parse) => parse(given)).every(sound)).toBe(true);
    };
    fc.assert(fc.property(text, holds), { seed: 4, numRuns: 3000 });
  });

  test.each(["1", "1_", "1s", " ", "1 "])("of half a million times %j is refused without backtracking", (unit) => {
    for (const start of ["1", "PT1"]) {
      for (const parse of parsers) expect(parse(`${start}${unit.repeat(500_000)}!`)).toBeUndefined();
    }
  });

  test("keeps its key when it is spelt in kebab case", () => {
    const name = fc.string({ unit: fc.constantFrom(..."aAbB1-_.[]".split("")) });
    const holds = (given: string) => {
      expect(keyOf(kebabCase(given))).toBe(keyOf(given));
    };
    fc.assert(fc.property(name, holds), { seed: 4, numRuns: 3000 });
    expect(["maxSize", "baseURL", "HTTPServer", "max_size"].map(kebabCase)).toEqual([
      "max-size",
      "base-url",
      "http-server",
      "max-size",
    ]);
  });
});
