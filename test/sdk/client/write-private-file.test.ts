import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { writePrivateFile } from "../../../sdk/client/write-private-file.js";
import { directoryWith } from "../../support/directory.js";

test("of writers that race, one leaves its whole content, readable by its owner alone", async () => {
  const path = join(directoryWith(), "new", "file");
  await Promise.all(["a", "b", "c"].map((letter) => writePrivateFile(path, Array(100).fill(letter))));
  expect(readFileSync(path, "utf8")).toMatch(/^(.)\1{99}$/);
  expect(statSync(path).mode & 0o777).toBe(0o600);
});

test("a write that fails leaves the old content and nothing else", async () => {
  const directory = directoryWith();
  const path = join(directory, "file");
  await writePrivateFile(path, "old");
  function* failing() {
    yield "new";
    throw new Error("no more");
  }
  await expect(writePrivateFile(path, failing())).rejects.toThrow("no more");
  expect([readdirSync(directory), readFileSync(path, "utf8")]).toEqual([["file"], "old"]);
});

test("only the file's own old temporary files are cleared away", async () => {
  const directory = directoryWith();
  const [abandoned, foreign, recent] = ["file.0123456789ab.tmp", "other.0123456789ab.tmp", "file.ba9876543210.tmp"];
  for (const name of [abandoned, foreign, recent]) writeFileSync(join(directory, name), "");
  for (const name of [abandoned, foreign]) utimesSync(join(directory, name), 0, 0);
  await writePrivateFile(join(directory, "file"), "");
  expect(readdirSync(directory).sort()).toEqual(["file", recent, foreign]);
});
