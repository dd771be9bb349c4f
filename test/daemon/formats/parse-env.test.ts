import fc from "fast-check";
import { expect, test } from "vitest";
import { parsed } from "../../support/parsed.js";

const read = (text: string) => parsed(text, "env");

test.each([
  [
    "export, blanks and comments are passed over",
    "# c\n\nexport A=1\n  B = two words  # c\nexport=3",
    { A: "1", B: "two words", export: "3" },
  ],
  ["# begins a comment only after a blank", "A=#fff\nB=x#y\nC= # c", { A: "#fff", B: "x#y", C: "" }],
  ["single quotes keep everything", "A=' \\n # \"x\" '  # c", { A: ' \\n # "x" ' }],
  ["double quotes have escapes", 'A="a\\nb\\"\\\\\\$ C:\\dir \\${x}"', { A: 'a\nb"\\$ C:\\dir \\${x}' }],
  ["quotes span lines", "A=\"1\n2\"\nB='3\n4'\nC=5", { A: "1\n2", B: "3\n4", C: "5" }],
  ["names that differ in case or underscores are different", "A_B=1\nAB=2\nab=3", { A_B: "1", AB: "2", ab: "3" }],
])("%s", (_, text, values) => {
  expect(read(text).messages).toEqual([]);
  expect(read(text).values).toEqual(values);
});

test.each([
  ["A=1\nhunter2", /^error 2:1 this line is not NAME=value/],
  ['A=1\nB="hunter2\nC=3', /^error 2:3 this quote is never closed/],
  ['A="x"hunter2', /^error 1:6 text follows the closing quote/],
  ["A=1\nA=hunter2", /^warning 2:1 "A" is already set on line 1/],
])("%j gets a message that does not quote the value", (text, message) => {
  expect(read(text).messages).toEqual([expect.stringMatching(message)]);
  expect(read(text).messages.join()).not.toContain("hunter2");
});

test("any value survives double quotes", () => {
  const unit = fc.constantFrom(...Array.from("ab \n\r\t\"'\\$#={}é😀"));
  fc.assert(
    fc.property(fc.string({ unit }), (value) => {
      const quoted = value.replace(/["\\]/g, "\\$&").replaceAll("\r", "\\r");
      expect(read(`A="${quoted}" # c\nB=1`).values).toEqual({ A: value, B: "1" });
    }),
    { seed: 3, numRuns: 300 },
  );
});
