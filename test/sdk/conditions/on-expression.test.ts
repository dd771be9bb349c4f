import fc from "fast-check";
import { expect, test } from "vitest";
import { ConfwireError } from "../../../sdk/confwire-error.js";
import { onExpression } from "../../../sdk/index.js";
import { matched, verdict } from "./verdict.js";

const values = { n: "010", on: "yes", name: "o'neil", code: "true or true", empty: "", ratio: "0.5", which: "n" };

test.each([
  "TRUE",
  "#{ ${n} > 2 }",
  "${on} and ${missing:true} and ${${which}} == 10 and ${ratio} * 2 == 1",
  "${name} == 'o''neil' and '${name}' == \"o'neil\" and '<${n}>' == '<010>'",
  "'${n}' != 10 and '\\${n}'.length() == 4",
  "1 lt 2 and 2 le 2 and 3 GT 2 and 3 ge 3 and 1 eq 1.0 and 1 ne 2 and '10' < '9' and null < 0",
  "true || false && false",
  "not false and !(1 > 2) and 'on' and true",
  "true or 1 / 0 == 0",
  "7 / 2 == 3 and 7 div 2.0 == 3.5 and -7 mod 3 == -1 and 2 + 3 * 4 - -1 == 15 and 2 ^ 10 == 1024",
  "2147483647 + 1 > 0 and 9007199254740993L != 9007199254740992 and 0x1F == 31 and 1e3 == 1000 and 15d == 15",
  "'v' + 1 + 2 == 'v12' and 1 + 2 + 'v' == '3v' and '' + 2.0 == '2.0'",
  "(${n} > 3 ? 'a' : 'b') == 'a' and ('${empty}' ?: 'none') == 'none' and (null ?: 1) == 1",
  "'node-07' matches '[a-z]+-\\d{2}' and not ('eu-west' matches 'eu') and 'EU'.matches('(?i)eu')",
  "' Ab '.trim().toLowerCase().equals('ab') and 'ab'.toUpperCase().equalsIgnoreCase('aB') and ' '.isBlank()",
  "'abc'.startsWith('a') and 'abc'.endsWith('c') and 'abc'.contains('b') and 'abc'.indexOf('c') == 2 and ''.isEmpty()",
  "{1, 10}.contains(${n}) and {}.isEmpty() and {'a'}.size() == 1 and {1} == {1.0} and null?.trim() == null",
])("%s is true", (text) => {
  expect(matched(onExpression(text), values)).toBe(true);
  if (!text.startsWith("#")) expect(matched(onExpression(`!(${text})`), values)).toBe(false);
});

test.each([
  ["1", "gives a number"],
  ["${empty}", "gives text"],
  ["${code} and false", '"and" needs true or false, not text'],
  ["not 1 == 2", '"not" needs true or false'],
  ["'3' > 2", "text cannot be compared with a number"],
  ["1 / 0 > 0", "divides by zero"],
  ["${n}.startsWith('0')", "a placeholder in quotes is always text"],
  ["'a' matches '(?=a)a'", "no look-around"],
  ["true or ${typo}", "nothing defines ${typo}"],
  [`${"99999999999 * ".repeat(5)}1 > 0`, "past 40 digits"],
])("%s fails when it is evaluated", (text, reason) => {
  const condition = onExpression(text);
  expect(() => verdict(condition, values)).toThrow(reason);
});

test.each([
  "",
  "true and",
  "1 < 2 < 3",
  "1 = 1",
  "'open",
  "${open",
  "#{true",
  "'a'.trim(1)",
  "process",
  "globalThis.x",
  "#root",
  "@bean",
  "T(String)",
  "new Date()",
  "'a'.length",
  "'a'['length']",
  "'a'.constructor('x')",
  "'a'.__proto__()",
  "'a'.toString()",
  `${"(".repeat(65)}true${")".repeat(65)}`,
  `${"!".repeat(4000)}true`,
  `true${" ".repeat(4096)}`,
])("what is not in the language is refused where it is written, case %#", (text) => {
  expect(() => onExpression(text)).toThrow(expect.objectContaining({ code: "INVALID_CONDITION" }));
});

test("a syntax error says where it is", () => {
  expect(() => onExpression("1 = 1")).toThrow('onExpression(1 = 1): expected the end, but found "=" at character 3');
});

test("the reason gives the values, but for secrets", () => {
  expect(verdict(onExpression("${size:0} > 2"), { size: 1 }).message).toBe('it is false, where ${size:0} is "1"');
  const secret = { "db.password": "hunter2(" };
  expect(JSON.stringify(verdict(onExpression("'${db.password}' == 'hunter2('"), secret))).not.toContain("hunter");
  for (const text of ["${db.password} > 1", "'a' matches '${db.password}'"]) {
    expect(() => verdict(onExpression(text), secret)).toThrow(/^(?![^]*hunter)[^]*\*{6}/);
  }
});

test("no pattern or value can stall the service", () => {
  const condition = onExpression("'${text}' matches '${pattern}'");
  expect(matched(condition, { pattern: "(a+)+(a|aa)*b", text: "a".repeat(5000) })).toBe(false);
  expect(() => verdict(condition, { pattern: "(a?){1000}".repeat(3), text: "a".repeat(5000) })).toThrow("too long");
  expect(() => verdict(condition, { pattern: "(a|bc){0,1000}".repeat(40), text: "" })).toThrow("counted repeats");
  expect(() => verdict(condition, { pattern: "a".repeat(1001), text: "a" })).toThrow("over 1000 characters");
  expect(() => verdict(condition, { pattern: "a", text: "a".repeat(100_001) })).toThrow("more than 100000");
});

test("any value is one value, never code", () => {
  const condition = onExpression("'${a}' == '${b}' and '${a}'.length() == ${size} and {${a}}.size() == 1");
  const text = fc.string({ unit: fc.constantFrom(..."'\"\\ ,(){}1".split(""), " or true") });
  const holds = (a: string) => {
    expect(matched(condition, { a, b: a, size: a.length })).toBe(true);
  };
  fc.assert(fc.property(text, holds), { seed: 4, numRuns: 300 });
});

test("any text gives a verdict or an error of the language's own", () => {
  const atom = fc.constantFrom("1", "0", "2.5", "1e999", "'a'", "'('", "true", "null", "${n}", "${name}", "{1}", "{}");
  const operator = fc.constantFrom(..."+ - * / % ^ == < and or ?: matches".split(" "));
  const { formed } = fc.letrec<{ formed: string }>((tie) => ({
    formed: fc.oneof(
      { maxDepth: 4 },
      atom,
      fc.tuple(tie("formed"), operator, tie("formed")).map((parts) => `(${parts.join(" ")})`),
      fc.tuple(tie("formed"), tie("formed")).map(([target, argument]) => `-${target}.contains(${argument})`),
    ),
  }));
  const soup = fc.string({ unit: fc.oneof(atom, operator, fc.constantFrom(..."(){}'\".,?:!#$\\ ex".split(""))) });
  fc.assert(
    fc.property(fc.oneof(formed, soup, fc.string({ unit: "binary" })), (text) => {
      let outcome: unknown;
      try {
        outcome = matched(onExpression(text), values);
      } catch (error) {
        outcome = error;
      }
      // A cause would be a fault of JavaScript's that was only wrapped.
      expect(typeof outcome === "boolean" || (outcome instanceof ConfwireError && !outcome.cause)).toBe(true);
    }),
    { seed: 4, numRuns: 4000 },
  );
});
