import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { describe, expect, test } from "vitest";
import { autoConfiguration, bean, token } from "../../../sdk/index.js";
import { failureOf, namesOf, startedApp, testApp } from "../../support/container.js";
import { CHECKOUT, project } from "../../support/project.js";

// The starters below import the built package, and these tests the source: two copies of confwire.

const autoModule = (name: string) => `
  import { autoConfiguration, bean, onMissingBean, optional, property, token } from "confwire";
  const Thing = token("${name}");
  export const notOne = bean("x-stray", { create: () => 1 });
  export const Auto = autoConfiguration("${name}", { beans: [bean("x-${name}", {
    provides: Thing,
    when: [onMissingBean(Thing)],
    needs: { size: property("size"), other: optional(token("other")) },
    create: ({ size }) => "${name}" + size,
  })] });`;

function starter(directory: string, name: string, onPackage?: string[], source = autoModule(name)) {
  return {
    [`${directory}/package.json`]: {
      name,
      exports: {},
      confwire: { autoConfigurations: [{ module: "./auto.mjs", onPackage }] },
    },
    [`${directory}/auto.mjs`]: source,
  };
}

const discovering = (root: string) => ({ root, discovery: undefined });
const ours = (app: Parameters<typeof namesOf>[0]) => namesOf(app).filter((name) => name.startsWith("x-"));

describe("discovery", () => {
  test("finds the starters among the direct dependencies of the nearest package.json, and no others", async () => {
    const root = project({
      "apps/orders/package.json": {
        dependencies: { "@acme/a": "1", uninstalled: "1" },
        optionalDependencies: { b: "1" },
        devDependencies: { tool: "1" },
      },
      ...starter("node_modules/@acme/a", "a"),
      ...starter("apps/orders/node_modules/b", "b"),
      ...starter("node_modules/tool", "tool"),
      ...starter("node_modules/transitive", "transitive"),
    });
    const app = await startedApp({ ...discovering(join(root, "apps/orders/src")), properties: { size: 1 } });
    expect(ours(app)).toEqual(["x-a", "x-b"]);
    await app.setProperties({ size: 2 });
    expect(app.get(token("a"))).toBe("a2");
  });

  test("follows pnpm's links, and looks for a starter's packages beside it", async () => {
    const store = "node_modules/.pnpm";
    const root = project(
      {
        "package.json": { dependencies: { a: "1" } },
        ...starter(`${store}/a@1/node_modules/a`, "a", ["driver"]),
        [`${store}/driver@1/node_modules/driver/package.json`]: { name: "driver" },
      },
      {
        "node_modules/a": `${store}/a@1/node_modules/a`,
        [`${store}/a@1/node_modules/driver`]: `${store}/driver@1/node_modules/driver`,
      },
    );
    expect(ours(await startedApp(discovering(root)))).toEqual(["x-a"]);
  });

  test("never imports a module whose packages are missing, and says so in the report", async () => {
    const root = project({
      "package.json": { dependencies: { a: "1" } },
      ...starter("node_modules/a", "a", ["absent-driver"], 'throw new Error("imported");'),
    });
    const app = await startedApp(discovering(root));
    expect(app.conditions().negativeMatches["a/auto.mjs"]?.notMatched).toEqual([
      { condition: "onPackage(absent-driver)", message: "absent-driver is not installed" },
    ]);
  });

  test("can be turned off, and gives way to a listed auto-configuration of the same name", async () => {
    const root = project({ "package.json": { dependencies: { a: "1" } }, ...starter("node_modules/a", "a") });
    expect(namesOf(await startedApp({ root, discovery: false }))).toEqual([]);
    const mine = autoConfiguration("a", { beans: [bean("x-mine", { create: () => 1 })] });
    expect(ours(await startedApp({ ...discovering(root), autoConfigurations: [mine] }))).toEqual(["x-mine"]);
  });

  test.each([
    [
      "a module that throws",
      starter("node_modules/a", "a", [], 'throw new Error("boom");'),
      /auto.mjs cannot be imported: boom/,
    ],
    [
      "a list of the wrong shape",
      { "node_modules/a/package.json": { confwire: { autoConfigurations: ["./auto.js"] } } },
      /package.json: confwire/,
    ],
    [
      "a module outside the package",
      { "node_modules/a/package.json": { confwire: { autoConfigurations: [{ module: "../b.js" }] } } },
      /inside the package/,
    ],
    [
      "two starters of one name",
      { ...starter("node_modules/a", "same"), ...starter("node_modules/b", "same") },
      /one from a, one from b/,
    ],
  ])("names %s", async (_, files, text) => {
    const root = project({ "package.json": { dependencies: { a: "1", b: "1" } }, ...files });
    const error = await failureOf(testApp(discovering(root)).start());
    expect(error).toMatchObject({ code: "INVALID_DEFINITION", description: expect.stringMatching(text) });
  });
});

test("the example starter is found, stays inert until wanted, changes live, backs off, and lets the process end", async () => {
  const installed = ["package.json", "rate-limit.mjs"].map((file) => [
    `node_modules/confwire-starter-rate-limit/${file}`,
    readFileSync(join(CHECKOUT, "examples/starter", file), "utf8"),
  ]);
  const main = `
    import { bean, optional } from "confwire";
    import { createTestApp } from "confwire/testing";
    import { RateLimiter } from "confwire-starter-rate-limit";

    const seen = [];
    const app = createTestApp();
    const ask = () => seen.push(app.get(optional(RateLimiter))?.allow("ann") ?? "none");
    await app.start();
    ask();
    await app.setProperties({ "rate-limit.requests": 1 });
    ask(), ask();
    await app.setProperties({ "rate-limit.requests": 2 });
    ask(), ask();
    await app.setProperties({ "rate-limit.requests": 0 }).catch((error) => seen.push(error.code));
    await app.stop();

    const mine = bean("mine", { provides: RateLimiter, create: () => "mine" });
    const other = createTestApp({ beans: [mine], properties: { "rate-limit.requests": 1 } });
    await other.start();
    console.log(JSON.stringify([...seen, other.get(RateLimiter)]));
    await other.stop();`;
  const cwd = project(
    {
      "package.json": { dependencies: { "confwire-starter-rate-limit": "1" } },
      "main.mjs": main,
      ...Object.fromEntries(installed),
    },
    { "node_modules/zod": join(CHECKOUT, "node_modules/zod") },
  );
  const { stdout } = await promisify(execFile)(process.execPath, ["main.mjs"], { cwd });
  expect(JSON.parse(stdout)).toEqual(["none", true, false, true, false, "INVALID_PROPERTY", "mine"]);
});
