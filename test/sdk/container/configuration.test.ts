import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import {
  type AutoConfigurationOptions,
  all,
  autoConfiguration,
  bean,
  type Condition,
  configuration,
  forEachEntry,
  named,
  onBean,
  onMissingBean,
  onNotWebApplication,
  onProperty,
  onWebApplication,
  token,
} from "../../../sdk/index.js";
import { failureOf, Journal, namesOf, startedApp, testApp } from "../../support/container.js";

const Thing = token<string>("thing");
const thing = (name: string, ...when: Condition[]) => bean(name, { provides: Thing, when, create: () => name });
const auto = (name: string, options: AutoConfigurationOptions = {}) =>
  autoConfiguration(name, { beans: [thing(name.toLowerCase())], ...options });

describe("configurations", () => {
  test("come and go with all that is inside them, at any depth", async () => {
    const inner = configuration("Inner", { when: [onProperty("inner")], beans: [thing("b")] });
    const app = await startedApp({
      beans: [configuration("Outer", { when: [onProperty("outer")], beans: [thing("a"), inner] })],
    });
    await app.setProperties({ outer: 1, inner: 1 });
    expect(namesOf(app)).toEqual(["a", "b"]);
    await app.setProperties({ inner: 2 });
    expect(namesOf(app)).toEqual([]);
  });

  test("an import comes before the importer's beans, counts once, and stays while any importer does", async () => {
    const create = vi.fn(() => "shared");
    const shared = configuration("Shared", { beans: [bean("shared", { provides: Thing, create })] });
    const importer = (name: string) =>
      configuration(name.toUpperCase(), {
        when: [onProperty(name)],
        imports: [shared],
        beans: [thing(name, onBean("shared"))],
      });
    const app = await startedApp({ beans: [importer("a"), importer("b")], properties: { a: 1, b: 1 } });
    expect(namesOf(app)).toEqual(["shared", "a", "b"]);
    await app.setProperties({ b: 1 });
    expect(namesOf(app)).toEqual(["shared", "b"]);
    expect(create).toHaveBeenCalledOnce();
    await app.setProperties({});
    expect(namesOf(app)).toEqual([]);
  });

  test("beans may share a name while only one is active", async () => {
    const clock = (value: string, when: Condition) =>
      bean("clock", { provides: Thing, when: [when], create: () => value });
    const app = await startedApp({
      beans: [clock("fixed", onProperty("fixed")), clock("system", onMissingBean("clock"))],
    });
    const replaced: unknown[] = [];
    app.on("applied", (event) => replaced.push(...event.replaced));
    await app.setProperties({ fixed: 1 });
    expect([app.get(Thing), replaced]).toEqual(["fixed", ["clock"]]);
  });
});

describe("auto-configurations", () => {
  test("follow the user's beans, by name, then order, then before and after", async () => {
    const [d, e] = [auto("D", { order: -1 }), auto("E", { before: ["B", "Absent"] })];
    const app = await startedApp({
      beans: [auto("C"), thing("user")],
      autoConfigurations: [e, auto("B"), auto("A", { after: [e] }), d],
    });
    expect(namesOf(app)).toEqual(["user", "d", "e", "a", "b", "c"]);
  });

  test("are excluded in code and, live, by either spelling of the property", async () => {
    const a = auto("A");
    const app = await startedApp({ autoConfigurations: [a, auto("B"), auto("C", { imports: [a] })], exclude: [a] });
    expect(namesOf(app)).toEqual(["b", "c"]);
    await app.setProperties({ "confwire.autoconfigure.exclude": "B, Unknown" });
    expect([namesOf(app), app.conditions().exclusions]).toEqual([["c"], ["A", "B", "Unknown"]]);
    await app.setProperties({ spring: { autoconfigure: { exclude: ["C"] } } });
    expect(namesOf(app)).toEqual(["b"]);
  });

  test.each(["confwire.autoconfigure.enabled", "spring.boot.enableautoconfiguration"])(
    "are turned off by %s",
    async (name) => {
      const app = await startedApp({
        beans: [thing("user")],
        autoConfigurations: [auto("A")],
        properties: { [name]: false },
      });
      expect(namesOf(app)).toEqual(["user"]);
      expect((await failureOf(app.setProperties({ [name]: "maybe" }))).description).toContain(`${name} is "maybe"`);
      await app.setProperties({});
      expect(namesOf(app)).toEqual(["user", "a"]);
    },
  );

  test("refuse an ordering cycle, two of one name, and the exclusion of a plain configuration", async () => {
    const failure = async (options: Parameters<typeof testApp>[0]) =>
      (await failureOf(testApp(options).start())).description;
    expect(await failure({ autoConfigurations: [auto("A", { after: ["B"] }), auto("B", { after: ["A"] })] })).toContain(
      "A → B → A",
    );
    expect(await failure({ autoConfigurations: [auto("A"), auto("A")] })).toContain('are named "A"');
    expect(await failure({ beans: [configuration("Mine", {})], exclude: ["Mine"] })).toContain(
      "not an auto-configuration",
    );
  });
});

describe("whether the app is a web application", () => {
  const handler = (...when: Condition[]) =>
    bean("handler", { provides: token("confwire.requestHandler"), when, create: () => ({}) });
  const askers = [thing("web", onWebApplication()), thing("batch", onNotWebApplication())];

  test("follows the handler bean, even one that is considered later", async () => {
    const app = await startedApp({
      beans: askers,
      autoConfigurations: [auto("Z", { beans: [handler(onProperty("http"))] })],
    });
    expect(app.get(Thing)).toBe("batch");
    await app.setProperties({ http: true });
    expect(app.get(Thing)).toBe("web");
    await app.setProperties({ http: false });
    expect(app.get(Thing)).toBe("batch");
  });

  test("is not kept true by a handler that depends on the answer", async () => {
    const spare = bean("spare", {
      provides: token("confwire.requestHandler"),
      when: [onWebApplication()],
      create: () => ({}),
    });
    const app = await startedApp({ beans: [spare, handler(onProperty("http")), askers], properties: { http: true } });
    expect(namesOf(app)).toEqual(["spare", "handler", "web"]);
    await app.setProperties({});
    expect(namesOf(app)).toEqual(["batch"]);
  });

  test("is settled by the web option", async () => {
    expect((await startedApp({ beans: askers, web: true })).get(Thing)).toBe("web");
    expect((await startedApp({ beans: [handler(), askers], web: false })).get(Thing)).toBe("batch");
  });
});

describe("forEachEntry", () => {
  const Pool = token<{ label: string }>("pool");
  const pools = (journal: Journal) =>
    forEachEntry("pools", { size: z.int() }, (key, { size }) =>
      bean(`${key}Pool`, { provides: Pool, create: (_, context) => journal.follow(`${key}${size}`, context) }),
    );
  const builds = async (journal: Journal) => (await journal.take()).filter((event) => /^(create|dispose)/.test(event));

  test("adds, replaces and removes the bean of just the entry that changed", async () => {
    const journal = new Journal();
    const app = await startedApp({ beans: [pools(journal)], properties: { "pools.m.size": 1, "pools.z.size": 1 } });
    await journal.take();
    await app.setProperties({ "pools.a.size": 1, "pools.m.size": "+1", "pools.z.size": 2 });
    expect(await builds(journal)).toEqual(["create a1", "create z2", "dispose z1"]);
    expect(app.get(all(Pool)).map(({ label }) => label)).toEqual(["a1", "m1", "z2"]);
    await app.setProperties({ "pools.a.size": 1, "pools.z.size": 2 });
    expect(await builds(journal)).toEqual(["dispose m1"]);
    expect(app.get(named(Pool, "zPool")).label).toBe("z2");
  });

  test("keeps its beans when the choice of auto-configurations changes", async () => {
    const journal = new Journal();
    const app = await startedApp({
      beans: [pools(journal)],
      autoConfigurations: [auto("A")],
      properties: { "pools.m.size": 1 },
    });
    await journal.take();
    await app.setProperties({ "pools.m.size": 1, "confwire.autoconfigure.exclude": "A" });
    expect([await journal.take(), namesOf(app)]).toEqual([[], ["mPool"]]);
  });

  test("is seen by later conditions, and defines each entry once even when they ask about the web", async () => {
    const define = vi.fn((key: string) => thing(key));
    const app = await startedApp({
      beans: [
        forEachEntry("things", z.string(), define),
        thing("fallback", onMissingBean(Thing), onNotWebApplication()),
      ],
    });
    expect(namesOf(app)).toEqual(["fallback"]);
    await app.setProperties({ "things.a": "1" });
    expect(namesOf(app)).toEqual(["a"]);
    expect(define).toHaveBeenCalledOnce();
  });

  test("reports every invalid entry at once, and a function that gives no bean", async () => {
    const app = await startedApp({
      beans: [pools(new Journal()), forEachEntry("odd", z.string(), () => null as never)],
    });
    const invalid = await failureOf(app.setProperties({ "pools.a.size": "x", "pools.b.size": "y" }));
    expect(invalid).toMatchObject({
      code: "INVALID_PROPERTY",
      description: expect.stringMatching(/pools.a.size.*\n.*pools.b.size/),
    });
    expect((await failureOf(app.setProperties({ "odd.a": "1" }))).description).toBe(
      'forEachEntry("odd") for "a" failed: it did not give a bean',
    );
  });
});

describe("a mistake in plain JavaScript is named", () => {
  const create = () => ({});
  const loose = bean as (...given: unknown[]) => never;
  test.each([
    [() => token(""), "A token needs an id"],
    [() => loose("a"), "bean needs a name and options"],
    [() => loose("a", {}), 'bean("a") has no create function'],
    [() => loose("a", { create, provide: Thing }), 'has no option "provide"'],
    [() => loose("a", { create, provides: "thing" }), "is not a token"],
    [() => loose("a", { create, needs: { db: undefined } }), "needs.db is not a need"],
    [() => loose("a", { create, needs: [Thing] }), "needs is not an object of needs"],
    [() => loose("a", { create, when: [() => true] }), "is not a condition"],
    [() => loose("a", { create, order: "1" }), "order is not a number"],
    [() => all(undefined as never), "all was not given a token"],
    [() => auto("A", { after: [thing("a") as never] }), "is not an auto-configuration"],
    [() => testApp({ beans: [configuration("C", { beans: [undefined as never] })] }).start(), '"C" holds undefined'],
    [() => testApp({ autoConfigurations: [thing("a")] }).start(), "is not an auto-configuration"],
    [() => testApp({ drainTimeout: "soon" }), 'drainTimeout is "soon"'],
    [() => testApp({}).on("changed" as never, create), "known event"],
  ])("case %#", async (mistake, text) => {
    expect((await failureOf(mistake)).description).toContain(text);
  });
});
