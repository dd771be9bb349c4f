import fc from "fast-check";
import { expect, test } from "vitest";
import { ConfwireError } from "../../../sdk/confwire-error.js";
import { checkAppName, checkProfileName, checkPropertyName } from "../../../sdk/properties/name-rules.js";
import { keyOf, listOf } from "../../../sdk/properties/names.js";
import { parseProfileExpression } from "../../../sdk/properties/profile-expression.js";

test.each([
  ["shop.max-size", "Shop.MAX_SIZE", true],
  ["a[0].hostName", "a.0.host-name", true],
  ["pages[404]", "pages.404", true],
  ["a[b.c]", "a.b.c", false],
  ["a[B]", "a.b", false],
  ["a.010", "a.10", false],
  ["a./api/**", "a.api", false],
  ["first.name", "first-name", false],
])("%s and %s are one name: %s", (a, b, same) => {
  expect(keyOf(a) === keyOf(b)).toBe(same);
});

test("only [n] makes a list, and the outermost one counts", () => {
  expect(["a.b[0].c[1]", "a.0", "a[x]", "a[x][2]"].map(listOf)).toEqual(["a.b", undefined, undefined, "a[x]"]);
});

test.each([
  [checkAppName, ["orders", "orders-v2.eu"], ["", "../etc", "a/b", "a,b", "orders.yml", "a b", "-a", "a\n"]],
  [checkProfileName, ["prod", "eu-west.1", "prüfung"], ["", "dev eu", "a,b", "a/..", "!dev"]],
  [
    checkPropertyName,
    ["a", "paths[/api/**]", "__proto__", "two words"],
    ["", "...", " a", "a\nb", "a\u001b[2J", "a".repeat(1025)],
  ],
])("%o accepts and refuses names", (check, good, bad) => {
  expect(good.map(check)).toEqual(good);
  for (const name of bad) expect(() => check(name), name).toThrow(ConfwireError);
});

test("a profile expression of any text parses or throws a ConfwireError, and ! negates it", () => {
  const text = fc
    .array(fc.constantFrom("a", "b", "!", "&", "|", "(", ")", " "), { maxLength: 12 })
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(text, (given) => {
      let matches: boolean;
      try {
        matches = parseProfileExpression(given)(["a"]);
      } catch (error) {
        expect(error).toBeInstanceOf(ConfwireError);
        return;
      }
      expect(parseProfileExpression(`!(${given})`)(["a"])).toBe(!matches);
    }),
    { seed: 5, numRuns: 2000 },
  );
  expect(() => parseProfileExpression("(".repeat(100_000))).toThrow(/nests more than/);
});
