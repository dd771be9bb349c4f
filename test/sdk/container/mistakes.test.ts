import { expect, test } from "vitest";
import {
  bean,
  createApp,
  currentApp,
  live,
  onBean,
  onMissingBean,
  onProfile,
  optional,
  property,
  token,
} from "../../../sdk/index.js";
import { createTestApp } from "../../../sdk/testing/index.js";
import { failureOf, startedApp, testApp } from "../../support/container.js";

test.each(["onDispose", "onStart", "onStop", "onHealthCheck"])(
  "%s refuses what is no function, and earlier cleanups still run",
  async (call) => {
    let disposed = false;
    const create = (_: object, context: any) => {
      context.onDispose(() => (disposed = true));
      context[call](undefined);
    };
    const { message } = await failureOf(testApp({ beans: [bean("a", { create })] }).start());
    expect(message).toBe(
      `The bean "a" could not be created: ${call} was not given a function.\nWrite ${call}(() => …).`,
    );
    expect(disposed).toBe(true);
  },
);

test.each([[token("a")], [property("a")], [optional(token("a"))], [live(token("a"))], [currentApp]])(
  "a need in the place of the object of needs is refused (%#)",
  (needs: any) => {
    expect(() => bean("a", { needs, create() {} })).toThrow(/needs is not an object of needs/);
  },
);

test("an app with no options asks for a name", async () => {
  expect((await failureOf(() => createApp(undefined as any))).description).toBe("An app needs a name.");
});

test.each([
  ["profiles", "prod"],
  ["defaults", "a=1"],
  ["env", null],
  ["root", import.meta],
  ["discovery", "false"],
  ["token", token("a")],
  ["cacheFile", true],
])("the option %s is refused by name when it has the wrong type", (option, value) => {
  for (const create of [createApp, createTestApp]) {
    expect(() => create({ name: "orders", [option]: value })).toThrow(`The option ${option} is not `);
  }
});

test("app.use refuses a token in the place of its function", async () => {
  const app = await startedApp({});
  expect((await failureOf(app.use(token("a") as any))).description).toBe("app.use was not given a function.");
});

test("a misspelt option is warned of, and those of createApp suit a test app", async () => {
  const app = await startedApp({ bean: [], address: false, properties: {} } as any);
  expect(app.logged).toEqual([expect.stringContaining('warn: An app has no option "bean"')]);
});

test("a stop hook that a start hook adds runs once for that start", async () => {
  const stops: string[] = [];
  const port = bean("port", {
    exclusive: true,
    needs: { number: property("port") },
    create: ({ number }, { onStart, onStop }) =>
      onStart(() => {
        if (number === "2") throw new Error("taken");
        onStop(() => stops.push(`${number}`));
      }),
  });
  const app = await startedApp({ beans: [port], properties: { port: 1 } });
  await failureOf(app.setProperties({ port: 2 }));
  await app.stop();
  expect(stops).toEqual(["1", "1"]);
});

test("a bean in the place of its token is told apart from a circular import", () => {
  const needing = (x: any) => () => bean("a", { needs: { x }, create() {} });
  expect(needing(bean("b", { create() {} }))).toThrow("give the token that it provides");
  expect(needing(undefined)).toThrow("Is an import circular?");
});

test("a fallback that is listed first is told to go last", async () => {
  const Cache = token("cache");
  const fallback = bean("memory", { provides: Cache, when: [onMissingBean(Cache)], create: () => 1 });
  const app = await startedApp({ beans: [fallback, bean("redis", { provides: Cache, create: () => 2 })] });
  expect(() => app.get(Cache)).toThrow("list a fallback last");
});

test.each([onProfile, onBean, onMissingBean])("a second argument is refused, but not map's index (%#)", (on: any) => {
  expect(() => on("a", "b")).toThrow("takes one argument");
  expect(["a", "b"].map(on)).toHaveLength(2);
});

test("the context keeps its signal when it is spread", async () => {
  const Copy = token<any>("copy");
  const app = await startedApp({ beans: [bean("a", { provides: Copy, create: (_, context) => ({ ...context }) })] });
  expect(app.get(Copy).signal).toBeInstanceOf(AbortSignal);
});
