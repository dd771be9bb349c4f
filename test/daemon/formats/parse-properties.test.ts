import fc from "fast-check";
import { expect, test } from "vitest";
import { parsed } from "../../support/parsed.js";

const read = (text: string) => parsed(text, "properties");

test.each([
  ["=, : and blanks all separate", "a=1\nb:2\nc 3\n  d = 4\ne\t:\t5", { a: "1", b: "2", c: "3", d: "4", e: "5" }],
  ["only the first separator counts", "a==1\nb : = 2\nc=x://y?z=1", { a: "=1", b: "= 2", c: "x://y?z=1" }],
  ["a name alone is empty", "a\nb=\nc:   ", { a: "", b: "", c: "" }],
  ["trailing blanks and # are part of a value", "a= x \nc=1 # no", { a: "x ", c: "1 # no" }],
  ["escapes are undone", "a\\ b\\=c=\\t\\u00e9\\\\\\q\\ud83d\\ude00", { "a b=c": "\té\\q😀" }],
  ["a backslash continues a line", "a=1,\\\n   2,\\\n  #3\nlo\\\n ng=\\\n x\\", { a: "1,2,#3", long: "x" }],
  ["a comment is never continued", "# one \\\na=1\n  ! b=2", { a: "1" }],
  ["name[] gives a list", "a[]=x, y ,z\\,w", { "a[0]": "x", "a[1]": "y ", "a[2]": "z,w" }],
])("%s", (_, text, values) => {
  expect(read(text)).toMatchObject({ messages: [] });
  expect(read(text).values).toEqual(values);
});

test("#--- and !--- start documents, and their look-alikes do not", () => {
  expect(read("a=1\n#---\nb=2\n!--- \nc=3\n#----\n\n #---\n\n#--- x\nd=4").documents).toEqual([
    { a: "1" },
    { b: "2" },
    { c: "3", d: "4" },
  ]);
});

test.each([
  ["a=1\n# prod\n#---\nb=2", "3:1"],
  ["a=1\n#---\n# prod\nb=2", "2:1"],
])("a separator beside a comment starts no document, with a warning", (text, place) => {
  expect(read(text).documents).toEqual([{ a: "1", b: "2" }]);
  expect(read(text).messages).toEqual([expect.stringContaining(`warning ${place} this separator is beside a comment`)]);
});

test("quotes are part of a value, with a warning", () => {
  expect(read('a="q"')).toMatchObject({
    values: { a: '"q"' },
    messages: [expect.stringMatching(/^warning 1:1 the quotes are part/)],
  });
});

test("the later of two spellings wins, and the warning names both", () => {
  expect(read("max-size=1\n  maxSize=2").messages).toEqual([
    expect.stringContaining('warning 2:3 "maxSize" is already set on line 1, as "max-size"'),
  ]);
});

test("every malformed unicode escape is an error at its place", () => {
  const { documents, messages } = read("a=C:\\users\nb=\\u12");
  expect(documents).toEqual([]);
  expect(messages).toEqual([expect.stringMatching(/^error 1:5 \\u must/), expect.stringMatching(/^error 2:3 /)]);
});

test("any value survives escaping and being continued over lines", () => {
  const escaped = (unit: string) => (/\w/.test(unit) ? unit : `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  fc.assert(
    fc.property(
      fc.string({ unit: "binary" }),
      fc.constantFrom("", "\\\n", "\\\r\n \t"),
      fc.constantFrom("=", " : ", " "),
      (value, joint, separator) => {
        expect(read(`key${separator}${value.split("").map(escaped).join(joint)}\nnext=1`).values).toEqual({
          key: value,
          next: "1",
        });
      },
    ),
    { seed: 3 },
  );
});
