import { expect, test } from "vitest";
import { parsed } from "../../support/parsed.js";

const read = (text: string) => parsed(text, "yaml");

test.each([
  [
    "maps and lists give flat names",
    "a:\n  b.c: 1\n  l:\n  - x\n  - {k: [y]}",
    { "a.b.c": "1", "a.l[0]": "x", "a.l[1].k[0]": "y" },
  ],
  [
    "keys stay as typed",
    'p:\n  404: a\n  on: b\n  "[/x.y]": c\n  "": d',
    { "p.404": "a", "p.on": "b", "p[/x.y]": "c", "p[]": "d" },
  ],
  [
    "words stay as typed",
    "a: NO\nb: 2024-03-09\nc: !!float 3\nd: 'null'",
    { a: "NO", b: "2024-03-09", c: "3", d: "null" },
  ],
  ["null and an empty list are empty text", "a:\nb: ~\nc: NULL\nd: []\ne: {}", { a: "", b: "", c: "", d: "" }],
  ["block scalars keep their rules", "a: |\n  x\n  y\nb: >-\n  x\n  y", { a: "x\ny\n", b: "x y" }],
  [
    "an alias takes the latest anchor before it",
    "a: &x 1\nb: *x\nc: &x [2]\nd: *x",
    { a: "1", b: "1", "c[0]": "2", "d[0]": "2" },
  ],
  [
    "own keys outrank merged ones, whole, and an earlier merge a later one",
    "a: &a {x: 1, m: {p: 1}}\nb: &b {x: 2, y: 2}\nc:\n  m: {q: 3}\n  <<: [*a, *b]",
    { "a.x": "1", "a.m.p": "1", "b.x": "2", "b.y": "2", "c.x": "1", "c.y": "2", "c.m.q": "3" },
  ],
  [
    "brackets and quotes may go on at the indentation of their key",
    'a:\n  l: [\n  x,\n  y\n  ]\n  q: "one\n  two"\n  t: |\n    ]\nm: {\n  k: v\n}',
    { "a.l[0]": "x", "a.l[1]": "y", "a.q": "one two", "a.t": "]\n", "m.k": "v" },
  ],
])("%s", (_, text, values) => {
  expect(read(text).messages).toEqual([]);
  expect(read(text).values).toEqual(values);
});

test("documents are kept apart, and empty ones left out", () => {
  expect(read("---\na: 1\n---\n# none\n---\na: 2\n...\n").documents).toEqual([{ a: "1" }, { a: "2" }]);
});

test("a place is that of the key or item, as the file has it", () => {
  expect(read('a:\n  "b": 1\n  l: [\n  x, y\n  ]\nc:\n  - z').places).toEqual({
    "a.b": "2:3",
    "a.l[0]": "4:3",
    "a.l[1]": "4:6",
    "c[0]": "7:5",
  });
});

test.each(["01234", "0x1F", "1.10", "23:59", "1_000", "12345e67", "+4930123", "1,5"])(
  "%s is kept, with a warning unless it is quoted",
  (value) => {
    expect(read(`pin: ${value}`)).toMatchObject({
      values: { pin: value },
      messages: [expect.stringMatching(/^warning 1:6 the value of "pin"/)],
    });
    expect(read(`pin: "${value}"`).messages).toEqual([]);
  },
);

test("numbers that Spring Boot reads the same way get no warning", () => {
  expect(read("a: [0, 8080, -1, 1.0, 0.25, 1.2.3, 089, 8080:80, 10s]").messages).toEqual([]);
});

test.each([
  ["a:\n\tb: hunter2", /^error 2:1 a tab is used/],
  ["a: 1\nb: 2\na: hunter2", /^error 3:1 duplicate key "a": this map has it on line 1/],
  ["a: @hunter2@", /^error 1:4 a value cannot begin with @/],
  ["a: !hunter2", /^error 1:4 this is an unknown tag/],
  ["a: !hunter2^", /^error 1:\d+ this is not a valid tag/],
  ["a: *hunter2", /^error 1:4 this alias has no anchor/],
  ["a: &x 1\n---\nb: *x", /^error 3:4 this alias has no anchor/],
  ["a: &x [*x]", /^error 1:8 this alias is inside its own anchor/],
  ["a: hunter2: x", /^error 1:11 a colon and a blank cannot stand here/],
  ['a: "hunter2\nb: 1\nc: "x"\n', /^error 2:1 a quote or bracket before this line is not closed/],
  ["a: [hunter2\nb: 1\n---\nc: 1", /^error 2:1 a quote or bracket/],
  ['a: "C:\\hunter2"', /^error 1:8 this is not a valid escape/],
  ["a: {{hunter2}}", /^error 1:5 a key must be text/],
  ["a:\n  <<: hunter2", /^error 2:7 << merges only maps/],
  ["a=hunter2", /^error 1:1 the document is not a map/],
  ["- hunter2", /^error 1:1 the document is not a map/],
])("%j is refused with its cause, and no value", (text, message) => {
  expect(read(text)).toMatchObject({ documents: [], messages: [expect.stringMatching(message)] });
  expect(read(text).messages.join()).not.toContain("hunter2");
});

test("a key with no ordinary blank after its colon gets a warning, and an address does not", () => {
  for (const text of ["server:\n  port:8080", "server:\n  port:\u00a08080"]) {
    expect(read(text).messages).toEqual([expect.stringMatching(/^warning 2:3 the value of "server" looks like/)]);
  }
  expect(read("a: db:5432\nb:\n  - db:5432\nc:\n  redis://db").messages).toEqual([]);
});

test("a decimal comma between braces gets a warning", () => {
  expect(read("a: {ratio: 1,5}").messages).toEqual([expect.stringMatching(/^warning 1:14 the comma before this/)]);
});
