import { expect, test, vi } from "vitest";
import { z } from "zod";
import {
  autoConfiguration,
  type BeanContext,
  bean,
  configuration,
  forEachEntry,
  live,
  onMissingBean,
  onProperty,
  properties,
  property,
  token,
} from "../../../sdk/index.js";
import { createTestApp } from "../../../sdk/testing/index.js";
import { startedApp, testApp, useFakeTimers } from "../../support/container.js";

const create = () => ({});
const Cache = token("cache");
const Redis = properties("redis", { url: z.string(), password: z.string(), poolSize: z.int().default(4) });
const beans = [
  bean("redis", { provides: Cache, when: [onProperty("redis.url")], needs: { settings: Redis }, create }),
  bean("memory", {
    provides: Cache,
    when: [onMissingBean(Cache), onProperty("memory", { matchIfMissing: true })],
    create,
  }),
  bean("api", { needs: { cache: live(Cache) }, create }),
];
const withRedis = { "redis.url": "redis://me:hunter2@host", "redis.password": "hunter3" };

test("the conditions report is current after every rewire", async () => {
  const autoConfigurations = [autoConfiguration("Gone", {}), autoConfiguration("Plain", {})];
  const app = await startedApp({ beans, autoConfigurations, exclude: ["Gone"] });
  expect(Object.keys(app.conditions().positiveMatches)).toEqual(["memory"]);
  await app.setProperties(withRedis);
  const verdict = (condition: string) => ({
    condition: expect.stringContaining(condition),
    message: expect.any(String),
  });
  expect(app.conditions()).toEqual({
    positiveMatches: { redis: [verdict("redis.url")] },
    negativeMatches: { memory: { notMatched: [verdict("onMissingBean")], matched: [verdict("onProperty")] } },
    exclusions: ["Gone"],
    unconditional: ["api", "Plain"],
  });
  expect(JSON.stringify(app.conditions())).not.toContain("hunter");
});

test("debug=true logs the report, and again only when it has changed", async () => {
  const app = await startedApp({ beans });
  await app.setProperties({ debug: true });
  await app.setProperties({ debug: true, other: 1 });
  expect(app.logged).toEqual([
    expect.stringMatching(/Positive matches:\n {2}memory\n.*Negative matches:\n {2}redis\n/s),
  ]);
  await app.setProperties({ debug: true, ...withRedis });
  expect(app.logged[1]).toMatch(/Positive matches:\n {2}redis\n/);
});

test("the default logger shows that report too", async () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const app = createTestApp({ beans, discovery: false, properties: { debug: true } });
  await app.start();
  await app.stop();
  const lines = write.mock.calls.map(([line]) => line);
  write.mockRestore();
  expect(lines).toContain("confwire info [test] Negative matches:\n");
});

test("beans, properties, settings and profiles are reported with origins, and without secrets", async () => {
  const app = await startedApp({
    beans,
    profiles: ["prod"],
    properties: withRedis,
    defaults: { broken: "${nowhere}" },
  });
  expect(app.beans()).toEqual([
    { name: "redis", provides: ["cache"], needs: [], properties: ["redis.url", "redis.password", "redis.pool-size"] },
    { name: "api", provides: [], needs: ["redis"], properties: [] },
  ]);
  const origin = "test properties";
  expect(app.properties()).toEqual([
    { name: "broken", value: "", origin: "defaults", source: "defaults", error: expect.stringContaining("nowhere") },
    { name: "redis.password", value: "******", origin, source: "file" },
    { name: "redis.url", value: "redis://me:******@host", origin, source: "file" },
  ]);
  const fields = [
    { name: "redis.url", value: "redis://me:******@host", origin },
    { name: "redis.password", value: "******", origin },
    { name: "redis.pool-size", value: 4, origin: undefined },
  ];
  expect(app.settings()).toEqual([{ bean: "redis", prefix: "redis", fields }]);
  expect(app.profiles()).toEqual({ active: ["prod"], effective: ["prod"] });
});

test("health is down when a check is, throws, hangs or makes no sense", async () => {
  useFakeTimers();
  const checked = (name: string, check: Parameters<BeanContext["onHealthCheck"]>[0]) =>
    bean(name, { when: [onProperty(name)], create: (_, { onHealthCheck }) => onHealthCheck(check) });
  const app = await startedApp({
    beans: [
      checked("fine", () => ({ status: "up", details: { free: 3, as: "hunter2" } })),
      checked("sick", async () => ({ status: "down" })),
      checked("throws", () => Promise.reject(new Error("hunter2 is wrong"))),
      checked("hangs", () => new Promise(() => {})),
      checked("odd", () => true as never),
    ],
    defaults: { "db.password": "hunter2", fine: 1 },
  });
  expect(await app.health()).toEqual({
    status: "up",
    components: { fine: { status: "up", details: { free: 3, as: "******" } } },
  });
  await app.setProperties({ sick: 1, throws: 1, hangs: 1, odd: 1 });
  const health = app.health();
  await vi.advanceTimersByTimeAsync(5000);
  expect(await health).toMatchObject({
    status: "down",
    components: {
      sick: { status: "down" },
      throws: { status: "down", details: { error: "****** is wrong" } },
      hangs: { status: "down", details: { error: expect.stringContaining("timed out") } },
      odd: { status: "down" },
    },
  });
});

test("metadata covers inactive beans, excluded auto-configurations and maps, without a start", async () => {
  const mailer = bean("mailer", {
    needs: { host: live(property("mail.host", z.string().describe("The relay"))) },
    create,
  });
  const queues = forEachEntry("queues", { depth: z.int() }, (key) => bean(key, { create }));
  const app = testApp({
    beans: [beans, configuration("Queues", { beans: [queues] })],
    autoConfigurations: [autoConfiguration("Mail", { beans: [mailer] })],
    exclude: ["Mail"],
  });
  const schema = JSON.stringify(await app.metadata());
  for (const part of ['"redis"', '"pool-size"', "The relay", '"queues"', '"depth"']) expect(schema).toContain(part);
});
