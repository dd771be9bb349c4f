import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CHECKOUT } from "../support/project.js";

test("wrong needs and wrong products do not compile, and right ones do", () => {
  const cwd = join(CHECKOUT, "test/types/fixtures");
  const tsc = join(CHECKOUT, "node_modules/typescript/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc, "--pretty", "false"], { cwd, encoding: "utf8" });
  const errors = Array.from(stdout.matchAll(/^(\S+)\((\d+),\d+\): error/gm), ([, file, line]) => `${file}:${line}`);
  const refused = readFileSync(join(cwd, "container.ts"), "utf8")
    .split("\n")
    .flatMap((line, at) => (line.endsWith("// refused") ? [`container.ts:${at + 1}`] : []));
  expect([...new Set(errors)], stdout).toEqual(refused);
});
