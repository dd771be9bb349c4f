import { symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { directoryWith } from "../../support/directory.js";
import { layersOf, merged, resolved, sourcesWith, valuesOf } from "../../support/local-sources.js";

const contentOf = (name: string) => (name.endsWith(".json") ? '{"k": 1}' : "k: 1");
const filesNamed = (names: string[]) => Object.fromEntries(names.map((name) => [name, contentOf(name)]));
const ranks = async (...given: Parameters<typeof layersOf>) =>
  (await layersOf(...given)).belowStore.map(({ name }) => basename(name));

describe("rank", () => {
  test("goes by profile, then name, then extension", async () => {
    const order = [
      "application.json",
      "application.yaml",
      "application.YML",
      "application.properties",
      "orders.json",
      "application-eu.properties",
      "orders-eu.yml",
      "application-dev.yml",
      "orders-dev.yml",
    ];
    expect(await ranks(filesNamed([...order, "billing.yml", "orders-prod.yml"]), { profiles: ["eu", "dev"] })).toEqual(
      order,
    );
  });

  test("a later directory outranks all of an earlier one", async () => {
    const directories = [
      directoryWith({ "orders-dev.yml": "k: early\nonly: early" }),
      directoryWith({ "application.yml": "k: late" }),
    ];
    expect(await resolved({}, { directories, profiles: ["dev"] })).toEqual({ k: "late", only: "early" });
  });

  test("backups and Kubernetes' own entries are not read", async () => {
    const junk = [
      "orders.yml~",
      "orders.yml.bak",
      ".orders.yml.swp",
      ".#orders.yml",
      "._orders.yml",
      "orders - Copy.yml",
      "..data/orders.yml",
    ];
    const { sources } = await sourcesWith(
      { ...Object.fromEntries(junk.map((name) => [name, "["])), "orders.yml": "k: 1" },
      { watch: true },
    );
    expect([sources.applications(), sources.problems()]).toEqual([["orders"], []]);
  });

  test("an application's or profile's name is never used as a path", async () => {
    const root = directoryWith({
      "config/application.yml": "k: 1",
      "other.yml": "leak: 1",
      "config/sub/x.yml": "leak: 1",
    });
    const { sources } = await sourcesWith({}, { directories: [join(root, "config")] });
    for (const app of ["../other", "sub/x"])
      expect(valuesOf(sources.subscribe(app, [], () => {}).layers)).toEqual({ k: "1" });
    expect(() => sources.subscribe("orders", ["/../../other"], () => {})).toThrow("is not the name of a profile");
  });

  test("an origin is the file, line and column", async () => {
    expect(merged(await layersOf({ "orders.yml": "a:\n  b: 1" }))[0]?.origin).toMatch(/^\/.*\/orders\.yml:2:3$/);
  });
});

describe("profiles", () => {
  test.each<[string, Parameters<typeof layersOf>, string[]]>([
    [
      "the highest file chooses",
      [{ "application.yml": "spring.profiles.active: [a, b]", "orders.yml": "confwire.profiles.active: c , d" }],
      ["c", "d"],
    ],
    [
      "a variable outranks files",
      [{ "orders.yml": "spring.profiles.active: a" }, { env: { CONFWIRE_PROFILES_ACTIVE: "b" } }],
      ["b"],
    ],
    [
      "an empty variable chooses none",
      [{ "orders.yml": "spring.profiles.active: a" }, { env: { SPRING_PROFILES_ACTIVE: "" } }],
      [],
    ],
    [
      "those asked for outrank everything",
      [{}, { overrides: [["spring.profiles.active", "a"]], profiles: ["b"] }],
      ["b"],
    ],
    [
      "includes add up, highest first",
      [
        { "application.yml": "spring.profiles.include: a", "orders.yml": "spring.profiles.include: b" },
        { env: { SPRING_PROFILES_INCLUDE: "c" }, profiles: ["d"] },
      ],
      ["c", "b", "a", "d"],
    ],
    [
      "groups nest, and may form a cycle",
      [{ "orders.yml": "spring.profiles.group: {a: [b, c], b: 'd,a'}" }, { profiles: ["a"] }],
      ["a", "b", "d", "c"],
    ],
    [
      "placeholders are resolved",
      [{ "orders.yml": "zone: eu\nspring.profiles.active: ${STAGE:dev},${zone}" }, { env: { STAGE: "qa" } }],
      ["qa", "eu"],
    ],
    [
      "an imported file may choose",
      [{ "orders.yml": "spring.config.import: x.yml", "x.yml": "spring.profiles.active: a" }],
      ["a"],
    ],
  ])("%s", async (_, given, active) => {
    expect((await layersOf(...given)).profiles.active).toEqual(active);
  });

  test("the default profiles apply only when none is active", async () => {
    const files = {
      "orders.yml": "spring.profiles.default: local",
      ...filesNamed(["orders-local.yml", "orders-default.yml"]),
    };
    expect(await ranks(files)).toEqual(["orders.yml", "orders-local.yml"]);
    expect(await ranks(files, { profiles: ["dev"] })).toEqual(["orders.yml"]);
  });

  test("a placeholder sees the profiles that were asked for", async () => {
    expect(await resolved({ "orders.yml": "k: ${spring.profiles.active}" }, { profiles: ["a", "b"] })).toEqual({
      k: "a,b",
    });
  });

  test("a document applies when any of its expressions holds", async () => {
    const conditions = ["dev & eu", "'!dev'", "qa, eu", "[qa, us]", "''", "${STAGE}"];
    const text = conditions
      .map((condition, n) => `spring.config.activate.on-profile: ${condition}\nd${n}: 1`)
      .join("\n---\n");
    expect(await resolved({ "orders.yml": text }, { profiles: ["dev", "eu"], env: { STAGE: "dev" } })).toEqual({
      d0: "1",
      d2: "1",
      d4: "1",
      d5: "1",
    });
  });

  test("the older spring.profiles is a condition, with one warning", async () => {
    const { sources, log } = await sourcesWith({ "orders.yml": "k: base\n---\nspring.profiles: dev\nk: dev" });
    expect([[], ["dev"]].map((profiles) => valuesOf(sources.subscribe("orders", profiles, () => {}).layers).k)).toEqual(
      ["base", "dev"],
    );
    expect(log).toEqual([expect.stringMatching(/^warn orders.yml:3:1: spring.profiles is the older name/)]);
  });

  test("the cloud platform is detected, or forced", async () => {
    const files = { "orders.yml": "k: plain\n---\nspring.config.activate.on-cloud-platform: kubernetes\nk: cluster" };
    expect((await resolved(files)).k).toBe("plain");
    expect((await resolved(files, { env: { KUBERNETES_SERVICE_HOST: "h", KUBERNETES_SERVICE_PORT: "1" } })).k).toBe(
      "cluster",
    );
    expect((await resolved({ ...files, "application.yml": "spring.main.cloud-platform: KUBERNETES" })).k).toBe(
      "cluster",
    );
  });

  test.each([
    [
      { "orders-dev.yml": "spring.profiles.active: eu" },
      /orders-dev.yml:1:1: spring.profiles.active cannot be set in a profile's own file/,
    ],
    [
      { "orders.yml": "spring.config.activate.on-profile: qa\nspring.profiles.include: eu" },
      /orders.yml:2:1: .* cannot be set in a document that depends/,
    ],
    [{ "orders.yml": "a: 1\nspring.profiles.include: a b" }, /orders.yml:2:1: "a b" is not the name of a profile/],
    [{ "orders.yml": "spring.config.activate.on-profile: a & b | c" }, /orders.yml:1:1: .* without parentheses/],
    [
      { "orders.yml": "spring.config.activate.on-cloud-platform: k8s" },
      /orders.yml:1:1: "k8s" is not a cloud platform/,
    ],
    [{ "orders.yml": "spring.profiles.include: ${a}\na: ${b}\nb: ${a}" }, /orders.yml:1:1: .* form a cycle/],
  ])("%j is refused", async (files, message) => {
    await expect(layersOf(files, { profiles: ["dev"] })).rejects.toMatchObject({
      code: "INVALID_SOURCE",
      message: expect.stringMatching(message),
    });
  });
});

describe("imports", () => {
  const importing = (locations: string) => `spring.config.import: "${locations}"`;

  test("lie just above their document, and start from its directory", async () => {
    const files = {
      "application.yml": importing("file:./sub/a.yml, c.json"),
      "sub/a.yml": importing("b.yml"),
      ...filesNamed(["sub/b.yml", "c.json", "orders.yml"]),
    };
    expect(await ranks(files)).toEqual(["application.yml", "a.yml", "b.yml", "c.json", "orders.yml"]);
  });

  test("are read once, at the highest place, even in a cycle", async () => {
    const files = {
      "application.yml": importing("a.yml"),
      "orders.yml": importing("a.yml"),
      "a.yml": importing("b.yml"),
      "b.yml": importing("a.yml"),
    };
    expect(await ranks(files)).toEqual(["application.yml", "orders.yml", "a.yml", "b.yml"]);
  });

  test("have profile variants, which outrank the directory's own", async () => {
    const files = {
      "application.yml": importing("a.yml"),
      ...filesNamed(["a.yml", "a-dev.yml", "a-dev.json", "orders.yml", "orders-dev.yml"]),
    };
    expect(await ranks(files, { profiles: ["dev"] })).toEqual([
      "application.yml",
      "a.yml",
      "orders.yml",
      "orders-dev.yml",
      "a-dev.yml",
    ]);
  });

  test("may be directories, patterns, hinted files, variables or placeholders", async () => {
    const files = {
      "orders.yml": importing("more/,parts/*/,settings[.yaml],env:EXTRA,${REGION}.yml"),
      "more/orders.yml": "a: 1",
      "more/billing.yml": "no: 1",
      "parts/2/application.yml": "b: 2",
      "parts/1/application.yml": "b: 1",
      settings: "c: {d: 1}",
      "eu.yml": "e: 1",
    };
    expect(await resolved(files, { env: { REGION: "eu", EXTRA: "f=1" } })).toEqual({
      a: "1",
      b: "2",
      "c.d": "1",
      e: "1",
      f: "1",
    });
  });

  test("joined by ; are ranked by profile first, and otherwise by location", async () => {
    const files = { "a/orders-eu.yml": "k: a-eu", "b/orders-dev.yml": "k: b-dev" };
    const profiles = ["dev", "eu"];
    expect(await resolved({ ...files, "orders.yml": importing("a/;b/") }, { profiles })).toEqual({ k: "a-eu" });
    expect(await resolved({ ...files, "orders.yml": importing("a/,b/") }, { profiles })).toEqual({ k: "b-dev" });
  });

  test("from a variable outrank every directory", async () => {
    const env = { SPRING_CONFIG_IMPORT: join(directoryWith({ "x.yml": "k: imported" }), "x.yml") };
    expect(await resolved({ "orders-dev.yml": "k: file" }, { env, profiles: ["dev"] })).toEqual({ k: "imported" });
  });

  test("are skipped when optional, in an inactive document, or told to be", async () => {
    const optional = ["no.yml", "no/", "configtree:no/", "configserver:${URL}", "classpath:x.yml", "no.conf"].map(
      (location) => `optional:${location}`,
    );
    const text = `${importing(optional.join())}\nk: 1\n---\nspring.config.activate.on-profile: prod\n${importing("no.yml")}`;
    expect(await resolved({ "orders.yml": text })).toEqual({ k: "1" });
    expect(
      await resolved({ "orders.yml": text }, { profiles: ["prod"], env: { SPRING_CONFIG_ONNOTFOUND: "ignore" } }),
    ).toEqual({ k: "1" });
  });

  test.each([
    ["no.yml", /the imported file .*no.yml does not exist/],
    ["no/", /the imported directory .* does not exist/],
    ["configtree:no/", /the imported config tree .* does not exist/],
    ["configserver:http://u:hunter2@config.invalid", /cannot import from "configserver:"\. Import/],
    ["optional:x.conf", /the format of the import x.conf is unknown/],
    ["a\\nb.yml", /^[^\n]*a\\nb.yml does not exist[^\n]*$/],
    ["*.yml", /may have one "\*"/],
    ["${NOWHERE}.yml", /nothing defines \$\{NOWHERE\}/],
  ])("%s is refused at the line that names it", async (location, message) => {
    const refusal = layersOf({ "orders.yml": `k: 1\n${importing(location)}`, "x.conf": "" });
    await expect(refusal).rejects.toThrow(message);
    await expect(refusal).rejects.toThrow("orders.yml:2:1: ");
  });

  test("nest 32 deep and no deeper", async () => {
    const chain = (depth: number) =>
      Object.fromEntries(
        Array.from({ length: depth + 1 }, (_, n) => [
          n === 0 ? "orders.yml" : `${n}.yml`,
          n < depth ? importing(`${n + 1}.yml`) : "k: 1",
        ]),
      );
    expect(await resolved(chain(32))).toEqual({ k: "1" });
    await expect(layersOf(chain(33))).rejects.toThrow("32.yml:1:1: imports nest deeper than the limit of 32");
  });

  test("bring in at most 1,000 files", async () => {
    const files = filesNamed(Array.from({ length: 1000 }, (_, n) => `parts/${n}/orders.yml`));
    await expect(layersOf({ ...files, "orders.yml": importing("parts/*/") })).rejects.toThrow("limit of 1000 files");
  });

  test("of a config tree give literal secrets, named by their paths", async () => {
    const layers = await layersOf({
      "orders.yml": importing("configtree:tree/"),
      "tree/db/user": "${x}\r\n",
      "tree/db/user~": "old",
      "tree/motd": "a\nb\n",
      "tree/store.jks": Uint8Array.of(0xfe, 0xed),
      "tree/..data/motd": "hidden",
    });
    expect(merged(layers).slice(1)).toMatchObject([
      { name: "motd", value: "a\nb\n", secret: true },
      { name: "store.jks", error: expect.stringContaining("not UTF-8") },
      { name: "db.user", value: "${x}", secret: true },
    ]);
  });

  test("of a config tree with a loop of links are refused", async () => {
    const tree = directoryWith({ k: "1" });
    symlinkSync(tree, join(tree, "loop"));
    await expect(layersOf({ "orders.yml": importing(`configtree:${tree}/`) })).rejects.toThrow("limit of 16 levels");
  });
});
