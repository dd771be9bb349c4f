import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { SETTLE_TIME } from "../../../../daemon/sources/disk/input.js";
import { Inputs } from "../../../../daemon/sources/disk/inputs.js";
import { directoryWith } from "../../../support/directory.js";

/** The clock is the test's own: each refresh is told the time. */
function followed() {
  const directory = directoryWith({ "orders.yml": "k: 1", "tree/secret": "one" });
  const file = join(directory, "orders.yml");
  const inputs = new Inputs([directory], [], () => {});
  const reader = inputs.reader(new Set());
  const read = () => ({
    file: reader.documents(file, "yaml")?.[0]?.layer.properties.get("k")?.value,
    listed: reader.list(directory)?.byStem.has("orders"),
    secret: reader.tree(join(directory, "tree"))?.properties.get("secret")?.value,
  });
  read();
  const at = (now: number) => {
    inputs.refresh(now);
    return read();
  };
  return { directory, file, inputs, at };
}

const WHOLE = { file: "1", listed: true, secret: "one" };

test.each<[string, (directory: string) => void, object]>([
  ["an emptied file", (directory) => writeFileSync(join(directory, "orders.yml"), ""), { file: undefined }],
  ["a deleted file", (directory) => rmSync(join(directory, "orders.yml")), { file: undefined, listed: false }],
  ["an emptied secret", (directory) => writeFileSync(join(directory, "tree/secret"), ""), { secret: "" }],
  ["a deleted config tree", (directory) => rmSync(join(directory, "tree"), { recursive: true }), { secret: undefined }],
])("%s counts only once it has stayed so", (_, change, after) => {
  const { directory, at } = followed();
  change(directory);
  expect([at(10), at(9 + SETTLE_TIME)]).toEqual([WHOLE, WHOLE]);
  expect(at(10 + SETTLE_TIME)).toEqual({ ...WHOLE, ...after });
});

test("the wait starts again each time that a file is emptied", () => {
  const { file, at } = followed();
  for (const now of [0, SETTLE_TIME, 2 * SETTLE_TIME]) {
    writeFileSync(file, "");
    expect(at(now)).toEqual(WHOLE);
    writeFileSync(file, "k: 1");
    expect(at(now + 200)).toEqual(WHOLE);
  }
});

test("a directory that is away is never read as empty, nor is it at once when it comes back empty", () => {
  const { directory, inputs, at } = followed();
  rmSync(directory, { recursive: true });
  expect([at(0), at(60_000)]).toEqual([WHOLE, WHOLE]);
  expect(
    inputs
      .all()
      .filter(({ error }) => error)
      .map(({ path }) => path),
  ).toEqual([directory]);
  mkdirSync(directory);
  expect(at(70_000)).toEqual(WHOLE);
  expect(at(70_000 + SETTLE_TIME)).toEqual({ file: undefined, listed: false, secret: undefined });
});

test("a file that cannot be read keeps its content for good", () => {
  const { file, inputs, at } = followed();
  rmSync(file);
  mkdirSync(file);
  expect([at(0).file, at(60_000).file]).toEqual(["1", "1"]);
  expect(String(inputs.all().find(({ path }) => path === file)?.error)).toContain("not a regular file");
});

test("a file saved with the same content is not a change", () => {
  const { file, inputs } = followed();
  writeFileSync(file, "k: 1");
  expect(inputs.refresh(0).size).toBe(0);
});
