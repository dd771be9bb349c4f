import { expect, test } from "vitest";
import { parsed } from "../../support/parsed.js";

const read = (text: string) => parsed(text, "json");

test("numbers stay as typed, null sets nothing, and an empty list is empty text", () => {
  expect(
    read('{"a":{"f":1.50,"big":9007199254740993,"n":null,"l":[true,{"k":"x"},[1]],"e":[],"m":{},"[x.y]":1}}').values,
  ).toEqual({
    "a.f": "1.50",
    "a.big": "9007199254740993",
    "a.l[0]": "true",
    "a.l[1].k": "x",
    "a.l[2][0]": "1",
    "a.e": "",
    "a[x.y]": "1",
  });
});

test("comments and trailing commas are read, and places are those of keys and items", () => {
  expect(read('// c\n{\n  "a": 1, /* c */\n  "l": [\n    2,\n  ],\n}')).toMatchObject({
    places: { a: "3:3", "l[0]": "5:5" },
    messages: [],
  });
});

test.each([
  ['{"a":1,\n"a":2}', /^error 2:1 duplicate key "a": this map has it on line 1/],
  ['{"a": 1,5}', /^error 1:9 a number has a comma/],
  ["[1]", /^error 1:1 the document is not an object/],
  ["{'a': 1}", /^error 1:2 .*double quotes/],
  ['{"a": 1\n"b": 2}', /^error 2:1 a comma is expected/],
  ['{"a": 1} {}', /^error 1:10 text follows the end/],
  ['{"a": "C:\\dir"}', /^error 1:7 .*unknown escape/],
])("%j is refused with its cause", (text, message) => {
  expect(read(text)).toMatchObject({ documents: [], messages: [expect.stringMatching(message)] });
});
