import fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Format } from "../../../daemon/formats/document.js";
import { FILE_LIMITS } from "../../../daemon/formats/limits.js";
import { formatOf, parseFile } from "../../../daemon/formats/parse-file.js";
import { parsed } from "../../support/parsed.js";

const SAMPLES: [Format, string][] = [
  ["properties", "# menu\nname=café €5\nsize=2\n"],
  ["yaml", "# menu\nname: café €5\nsize: 2\n"],
  ["json", '{\n"name": "café €5",\n"size": 2}\n'],
  ["env", "# menu\nname='café €5'\nsize=2\n"],
];
const utf16 = (text: string) => Buffer.from(text, "utf16le");
const lines = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

test("the format comes from the extension, in any case", () => {
  expect(["a.YML", "a.yaml", "a.Properties", "a.json", "a.yml~", "a.yml.bak", "yml"].map(formatOf)).toEqual([
    "yaml",
    "yaml",
    "properties",
    "json",
    undefined,
    undefined,
    undefined,
  ]);
});

describe.each(SAMPLES)("%s", (format, text) => {
  const clean = { values: { name: "café €5", size: "2" }, places: { name: "2:1", size: "3:1" } };

  test.each([
    ["a byte-order mark", `\ufeff${text}`],
    ["UTF-16LE", utf16(`\ufeff${text}`)],
    ["UTF-16BE", utf16(`\ufeff${text}`).swap16()],
    ["UTF-16LE with no mark", utf16(text)],
    ["UTF-16BE with no mark", utf16(text).swap16()],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    ["CR", text.replaceAll("\n", "\r")],
    ["no final newline", text.trimEnd()],
    ["a final Ctrl-Z", `${text}\x1a`],
  ])("reads the same with %s", (_, saved) => {
    expect(parsed(saved, format)).toMatchObject({ ...clean, messages: [] });
  });

  test("reads Windows-1252, and warns at the first such byte", () => {
    const saved = Buffer.from(text.replace("€", "\x80"), "latin1");
    const place = `2:${text.split("\n")[1]!.indexOf("é") + 1}`;
    expect(parsed(saved, format)).toMatchObject({
      ...clean,
      messages: [expect.stringContaining(`warning ${place} this is not UTF-8`)],
    });
  });

  test("reads an empty or comment-only file as nothing", () => {
    for (const empty of ["", "\ufeff", " \n\n", format === "json" ? "// c" : "# c"]) {
      expect(parsed(empty, format)).toMatchObject({ documents: [], messages: [] });
    }
  });

  test("refuses a file that a crash filled with zeros", () => {
    expect(parsed(`${text}\0\0\0`, format).messages).toEqual([expect.stringMatching(/^error 4:1 there is a NUL/)]);
  });

  test("treats __proto__ and constructor as ordinary keys", () => {
    const { documents } = parseFile(
      "file",
      Buffer.from(text.replace("name", "__proto__").replace("size", "constructor")),
      format,
    );
    expect(documents.flat().map(({ name, value }) => `${name}=${value}`)).toEqual([
      "__proto__=café €5",
      "constructor=2",
    ]);
  });

  test("gives documents or a placed error for any input, and never an internal one", () => {
    const unit = fc.constantFrom(
      ...Array.from("ab1u \t\n\n\r\\\"'#!=:,-[]{}&*|>?%@$/~é"),
      ": ",
      "- ",
      "---",
      "#---",
      "<<: ",
      "&a ",
      "*a",
      "export ",
      "[]=",
    );
    const input = fc.oneof(
      { weight: 4, arbitrary: fc.string({ unit, maxLength: 40, size: "max" }).map((chars) => Buffer.from(chars)) },
      fc.uint8Array(),
    );
    fc.assert(
      fc.property(input, (bytes) => {
        const { documents, diagnostics } = parseFile("file", bytes, format);
        if (diagnostics.some(({ severity }) => severity === "error")) expect(documents).toEqual([]);
        expect(diagnostics.filter(({ message }) => message.includes("could not be parsed"))).toEqual([]);
        const misplaced = [...diagnostics, ...documents.flat()].filter(
          ({ line, column }) => !(line >= 1 && column >= 1 && line + column <= bytes.length + 3),
        );
        expect(misplaced).toEqual([]);
      }),
      { seed: 3, numRuns: 2000 },
    );
  });
});

test("in a file of mixed encodings, each line keeps its own", () => {
  expect(parsed(Buffer.concat([Buffer.from("a=é\n"), Buffer.from("b=é", "latin1")]), "properties").values).toEqual({
    a: "é",
    b: "é",
  });
});

test("a stray byte does not garble the accents on its line", () => {
  const bytes = Buffer.concat([Buffer.from("a=Zo"), Buffer.of(0xeb), Buffer.from(" l’été")]);
  expect(parsed(bytes, "properties").values).toEqual({ a: "Zoë l’été" });
});

test("UTF-16 that is cut short is refused", () => {
  expect(parsed(utf16("\ufeffa=12").subarray(0, -1), "properties").messages).toEqual([
    expect.stringMatching(/^error 1:4 .*damaged/),
  ]);
});

describe("limits", () => {
  const laughs = (seed: string) =>
    `a0: &a0 ${seed}\n${lines(12, (n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`).join()}]`)}`;
  const nested = (depth: number) => `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`;

  test.each<[string, Format, () => string]>([
    ["8 MiB", "properties", () => "#".repeat(FILE_LIMITS.bytes + 1)],
    ["500,000 lines", "env", () => "\r".repeat(FILE_LIMITS.lines + 1)],
    ["150,000 properties", "properties", () => `a[]=${",".repeat(FILE_LIMITS.properties)}`],
    ["150,000 properties", "yaml", () => laughs("x")],
    ["1,000,000 nodes", "yaml", () => laughs("{}")],
    ["16,777,216 characters", "yaml", () => laughs(`"${"x\\n".repeat(50_000)}"`)],
    ["250,000 keys", "yaml", () => `a: [${"1,".repeat(FILE_LIMITS.yamlMarks)}]`],
    ["1,000 documents", "yaml", () => "a: 1\n---\n".repeat(FILE_LIMITS.documents + 1)],
    // The stray bracket shows that these are refused before they are parsed.
    ["1,000 documents", "yaml", () => `a: ]\n${"---\na: 1\n".repeat(FILE_LIMITS.documents + 1)}`],
    ["150,000 properties", "yaml", () => `a: ]\n${lines(FILE_LIMITS.properties, (n) => `k${n}: 1`)}`],
    ["1,024 characters", "json", () => `{"${"k".repeat(1025)}":1}`],
    ["64.", "json", () => nested(65)],
    ["64.", "yaml", () => nested(65)],
    ["64.", "yaml", () => `a: ${"[".repeat(100_000)}`],
    ["64.", "yaml", () => `a0: &a0 x\n${lines(70, (n) => `a${n + 1}: &a${n + 1} [*a${n}]`)}`],
  ])("past that of %s, %s is refused", (limit, format, text) => {
    expect(parsed(text(), format)).toMatchObject({
      documents: [],
      messages: [expect.stringContaining(`limit of ${limit}`)],
    });
  });

  test.each<Format>(["json", "yaml"])("%s may nest right up to the limit", (format) => {
    expect(Object.values(parsed(nested(64), format).values)).toEqual(["1"]);
  });

  test("the list of messages is cut short, and says so", () => {
    const { messages } = parsed("a=1\n".repeat(500), "properties");
    expect(messages).toHaveLength(FILE_LIMITS.diagnostics + 1);
    expect(messages.at(-1)).toContain("more warnings");
  });
});
