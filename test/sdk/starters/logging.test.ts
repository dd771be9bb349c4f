import { pino } from "pino";
import { expect, test } from "vitest";
import { bean, onProperty } from "../../../sdk/index.js";
import { BaseLogger, Loggers, logging } from "../../../sdk/starters/logging/index.js";
import type { TestAppOptions } from "../../../sdk/testing/index.js";
import { failureOf, namesOf, startedApp } from "../../support/container.js";

async function appWith(properties: TestAppOptions["properties"]) {
  const records: any[] = [];
  const base = pino({ level: "error", base: null }, { write: (line) => records.push(JSON.parse(line)) });
  const beans = [
    bean("base", { provides: BaseLogger, create: () => base }),
    bean("holder", { needs: { loggers: Loggers }, create: ({ loggers }) => loggers.get("early") }),
    bean("failing", { when: [onProperty("fail")], create: () => Promise.reject(new Error("no")) }),
  ];
  const app = await startedApp({ autoConfigurations: [logging], beans, properties });
  const loggers = app.get(Loggers);
  return { app, base, records, loggers, levels: (...names: string[]) => names.map((name) => loggers.get(name).level) };
}

test("a logger that was handed out, and its children, follow its level with no bean rebuilt", async () => {
  const { app, loggers, records, base } = await appWith({});
  const events: unknown[] = [];
  app.on("applied", ({ replaced }) => events.push(replaced));
  const logger = loggers.get("orders");
  const grandchild = logger.child({ order: 7 }).child({ line: 1 }, { msgPrefix: "> " });
  const say = (text: string) => [logger, grandchild].forEach((each) => each.debug(text));
  say("before");
  await app.setProperties({ "logging.level.orders": "debug" });
  say("during");
  await app.setProperties({});
  say("after");
  expect(records).toMatchObject([
    { app: "test", name: "orders", msg: "during" },
    { name: "orders", order: 7, line: 1, msg: "> during" },
  ]);
  expect([events, base.level]).toEqual([[[], []], "error"]);
});

test("a level holds for the names below it, and a removed one falls back to the next above", async () => {
  const set = { root: "warn", shop: "debug", "shop.orderItems": "error" };
  const { app, levels, loggers } = await appWith({ logging: { level: set } });
  const names = ["shop", "shop.cart", "shop.order-items.db", "shopping", "__proto__"];
  expect(levels(...names)).toEqual(["debug", "debug", "error", "warn", "warn"]);
  await app.setProperties({ logging: { level: { root: "warn", shop: "trace", "shop.cart": "" } } });
  expect(levels(...names)).toEqual(["trace", "trace", "trace", "warn", "warn"]);
  await app.setProperties({});
  expect([...levels(...names), loggers.get().level]).toEqual(Array(6).fill("info"));
});

test("Spring's names for levels are understood", async () => {
  const level = { ROOT: "FATAL", a: "TRACE", b: "Warn", c: "OFF", d: "false", e: "silent" };
  const { levels } = await appWith({ logging: { level } });
  expect(levels("other", "a", "b", "c", "d", "e")).toEqual(["fatal", "trace", "warn", "silent", "silent", "silent"]);
});

test("a rejected rewire changes no level", async () => {
  const { app, levels } = await appWith({ "logging.level.early": "warn" });
  const unknown = await failureOf(app.setProperties({ "logging.level.early": "loud", "logging.level.root": "debug" }));
  expect(unknown.message).toMatch(/logging.level.early is "loud", not one of "trace"/);
  await failureOf(app.setProperties({ "logging.level.root": "debug", fail: true }));
  expect(levels("early", "late")).toEqual(["warn", "info"]);
});

test("logging.level itself sets the root's level, and may also be a setting of the app's own", async () => {
  const { app, levels } = await appWith({ "logging.level": "DEBUG" });
  expect(levels("any")).toEqual(["debug"]);
  await app.setProperties({ "logging.level": "verbose" });
  expect(levels("any")).toEqual(["info"]);
});

test("it backs off when the user provides the loggers", async () => {
  const own = bean("own", { provides: Loggers, create: () => ({ get: () => pino() }) });
  const app = await startedApp({ autoConfigurations: [logging], beans: [own], properties: { "logging.level.a": "x" } });
  expect(namesOf(app)).toEqual(["own"]);
});
