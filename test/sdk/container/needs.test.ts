import { describe, expect, test } from "vitest";
import { z } from "zod";
import {
  all,
  bean,
  currentApp,
  type Live,
  live,
  named,
  onProperty,
  optional,
  properties,
  property,
  token,
} from "../../../sdk/index.js";
import { failureOf, Journal, startedApp, testApp } from "../../support/container.js";

const Store = token<string>("store");
const Holder = token<{ given: unknown }>("holder");

const store = (name: string, options: { primary?: boolean; order?: number } = {}) =>
  bean(name, { provides: Store, when: [onProperty(name)], ...options, create: () => name });
const holder = (need: Parameters<typeof live>[0]) =>
  bean("holder", { provides: Holder, needs: { given: need }, create: ({ given }) => ({ given }) });

describe("needs", () => {
  test("a token gives the only bean, and the primary one as soon as there is one", async () => {
    const app = await startedApp({
      beans: [holder(Store), store("a"), store("b", { primary: true })],
      properties: { a: 1 },
    });
    expect(app.get(Holder).given).toBe("a");
    await app.setProperties({ a: 1, b: 1 });
    expect(app.get(Holder).given).toBe("b");
    const before = app.get(Holder);
    await app.setProperties({ b: 1 });
    expect(app.get(Holder)).toBe(before);
  });

  test("tokens with one id are one token", async () => {
    const app = await startedApp({ beans: [store("a")], properties: { a: 1 } });
    expect(app.get(token("store"))).toBe("a");
  });

  test("optional gives undefined for none, and still refuses to choose between two", async () => {
    const app = await startedApp({ beans: [holder(optional(Store)), store("a"), store("b")] });
    expect(app.get(Holder).given).toBeUndefined();
    await app.setProperties({ a: 1 });
    expect(app.get(Holder).given).toBe("a");
    expect((await failureOf(app.setProperties({ a: 1, b: 1 }))).code).toBe("AMBIGUOUS_BEAN");
  });

  test("all goes by order, then by registration, with unordered beans last", async () => {
    const stores = [
      store("a"),
      store("b", { order: 5 }),
      store("c"),
      store("d", { order: -1 }),
      store("e", { order: 5 }),
    ];
    const app = await startedApp({ beans: [holder(all(Store)), stores] });
    expect(app.get(Holder).given).toEqual([]);
    await app.setProperties({ e: 1, c: 1 });
    await app.setProperties({ a: 1, b: 1, c: 1, d: 1, e: 1 });
    expect(app.get(Holder).given).toEqual(["d", "b", "e", "a", "c"]);
    expect(Object.isFrozen(app.get(all(Store)))).toBe(true);
  });

  test("named gives that bean, if it provides the token", async () => {
    const app = await startedApp({
      beans: [holder(named(Store, "b")), store("a"), store("b")],
      properties: { a: 1, b: 1 },
    });
    expect(app.get(Holder).given).toBe("b");
    expect((await failureOf(() => app.get(named(Store, "holder")))).description).toBe(
      'no bean named "holder" provides store\n  holder does not provide it',
    );
    expect((await failureOf(app.setProperties({ a: 1 }))).code).toBe("NO_SUCH_BEAN");
  });

  test("a bean that needs its own token is given the others, so it can wrap them", async () => {
    const wrapper = bean("wrapper", {
      provides: Store,
      primary: true,
      needs: { inner: Store, every: all(Store) },
      create: ({ inner, every }) => `cached ${inner} of ${every.length}`,
    });
    const app = await startedApp({ beans: [wrapper, store("a")], properties: { a: 1 } });
    expect(app.get(Store)).toBe("cached a of 1");
  });

  test("currentApp gives the app", async () => {
    const app = await startedApp({ beans: [holder(currentApp)] });
    expect(app.get(Holder).given).toBe(app);
  });

  test("settings that no bean needs are bound when asked for, and fail only then", async () => {
    const port = property("port", z.int());
    const app = await startedApp({ properties: { port: 80 } });
    expect(app.get(port)).toBe(80);
    await app.setProperties({ port: "eighty" });
    expect((await failureOf(() => app.get(port))).code).toBe("INVALID_PROPERTY");
  });
});

describe("a live handle", () => {
  const Limits = properties("limits", { rate: z.int().default(1) });

  test("follows rewires without rebuilding its holder, even inside a pin", async () => {
    const app = await startedApp({ beans: [holder(live(Store)), store("a"), store("b")], properties: { a: 1 } });
    const before = app.get(Holder);
    const handle = before.given as Live<string>;
    const seen = await app.use(async (beans) => {
      await app.setProperties({ b: 1 });
      return [beans.get(Store), handle.current, await handle.use((value) => value)];
    });
    expect(seen).toEqual(["a", "b", "b"]);
    expect(app.get(Holder)).toBe(before);
  });

  test("pins its target while it is used", async () => {
    const journal = new Journal();
    const Db = token<{ label: string }>("db");
    const db = bean("db", {
      provides: Db,
      needs: { url: property("url") },
      create: ({ url }, context) => journal.follow(`${url}`, context),
    });
    const app = await startedApp({ beans: [db], properties: { url: "a" } });
    await app.get(live(Db)).use(async () => {
      await app.setProperties({ url: "b" });
      expect(await journal.take()).not.toContain("dispose a");
    });
    expect(await journal.take()).toEqual(["dispose a"]);
  });

  test("must have a target in every generation", async () => {
    const both = bean("both", { needs: { store: live(Store), limits: live(Limits) }, create: () => ({}) });
    const app = await startedApp({ beans: [both, store("a")], properties: { a: 1 } });
    expect((await failureOf(app.setProperties({}))).code).toBe("NO_SUCH_BEAN");
    expect((await failureOf(app.setProperties({ a: 1, "limits.rate": "x" }))).code).toBe("INVALID_PROPERTY");
  });

  test("breaks a cycle", async () => {
    const back = bean("back", { provides: Store, needs: { holder: Holder }, create: () => "back" });
    const app = await startedApp({ beans: [holder(live(Store)), back] });
    expect((app.get(Holder).given as Live<string>).current).toBe("back");
  });

  test("gives the coming settings to its holder's create, and the current ones afterwards", async () => {
    const seen: number[] = [];
    const reader = bean("reader", {
      provides: Holder,
      when: [onProperty("on")],
      needs: { limits: live(Limits) },
      create: ({ limits }) => (seen.push(limits.current.rate), { given: limits }),
    });
    const app = await startedApp({ beans: [reader] });
    await app.setProperties({ on: 1, "limits.rate": 2 });
    await app.setProperties({ on: 1, "limits.rate": 3 });
    expect([...seen, (app.get(Holder).given as Live<{ rate: number }>).current.rate]).toEqual([2, 3]);
  });

  test("cannot be used in its holder's create", async () => {
    const hasty = bean("hasty", { needs: { store: live(Store) }, create: ({ store }) => store.use(() => 1) });
    const error = await failureOf(testApp({ beans: [store("a"), hasty], properties: { a: 1 } }).start());
    expect(error).toMatchObject({ code: "CREATE_FAILED", description: expect.stringContaining("used a live handle") });
  });
});
