import { expect, test } from "vitest";
import { z } from "zod";
import { duration, properties, property, setting } from "../../../sdk/index.js";
import { problems } from "./bind.js";

test.for<[() => unknown, string]>([
  [() => duration("2s" as never), "options of a schema are not an object"],
  [() => setting.boolean(true as never), "options of a schema are not an object"],
  [() => setting.integer({ defaultValue: 5 } as never), 'no option "defaultValue"'],
  [() => setting.string({ min: 3 } as never), 'no option "min"'],
  [() => setting.list(setting.string(), { required: false } as never), 'no option "required"'],
  [() => setting.enum("a" as never), "needs a list of values"],
  [() => setting.enum([]), "needs a list of values"],
  [() => property("${a.b:1}"), "takes a name, not a placeholder"],
])("a mistake in settings is refused where it is written: %s", ([declare, message]) => {
  expect(declare).toThrow(
    expect.objectContaining({ code: "INVALID_DEFINITION", description: expect.stringContaining(message) }),
  );
});

test("one of confwire's schemas inside a zod object is told where it belongs", () => {
  const settings = properties("cache", z.object({ timeout: duration() }));
  expect(problems(settings, { "cache.timeout": "1s" })).toEqual([expect.stringContaining("in a plain object")]);
});
