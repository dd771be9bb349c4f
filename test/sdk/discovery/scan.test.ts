import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { configuration, scan } from "../../../sdk/index.js";
import { failureOf, namesOf, settle, startedApp, testApp } from "../../support/container.js";
import { project } from "../../support/project.js";

const source = (body: string) =>
  `import { autoConfiguration, bean } from "confwire"; const make = (name) => bean(name, { create: () => name }); ${body}`;
const FAILS = 'throw new Error("imported");';

test("scan gives what the modules below a directory export, in a fixed order, and passes over tests", async () => {
  const root = project({
    "beans/a.mjs": source('export const auto = autoConfiguration("Auto", { beans: [make("auto")] });'),
    "beans/b.mjs": source('export const z = make("b2"), a = make("b1"), other = 7;'),
    "beans/c/deep.mjs": source('export default [make("c1"), make("c2")];'),
    "beans/index.mjs": 'export * from "./b.mjs";',
    "beans/b.test.mjs": FAILS,
    "beans/b.mts": FAILS,
    "beans/types.d.ts": FAILS,
    "beans/node_modules/x.mjs": FAILS,
    "beans/notes.txt": FAILS,
  });
  const directory = pathToFileURL(join(root, "beans/"));
  expect(namesOf(await startedApp({ beans: [scan(directory)] }))).toEqual(["b1", "b2", "c1", "c2", "auto"]);
  const twice = [await scan(directory.href), configuration("Again", { beans: scan(join(root, "beans/c")) })];
  expect(namesOf(await startedApp({ beans: twice }))).toEqual(["b1", "b2", "c1", "c2", "auto"]);
});

test("start reports a directory that is missing, or a module that throws, however late it is called", async () => {
  const root = project({ "beans/bad.mjs": FAILS });
  const [missing, broken] = ["nowhere", "beans"].map((name) => testApp({ beans: [scan(join(root, name))] }));
  await settle();
  expect((await failureOf(() => missing?.start())).description).toMatch(/scan cannot read .*nowhere/);
  expect((await failureOf(() => broken?.start())).description).toMatch(/bad.mjs cannot be imported: imported/);
});
