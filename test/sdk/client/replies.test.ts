import { expect, test } from "vitest";
import { rejectionOf, reportOf } from "../../../sdk/client/replies.js";
import { bean, ConfwireError, createApp, onProperty } from "../../../sdk/index.js";
import type { Snapshot } from "../../../sdk/properties/snapshot.js";
import { snapshotOf } from "../binding/bind.js";

test("a reason shows no value of the process's variables, however it was read, and keeps names whole", () => {
  const env = { DB_HOST: "own.host", CACHE_TYPE: "redis", POOL_SIZE: "many", UNREAD: "refused" };
  const properties = snapshotOf({ "db.url": "pg://${DB_HOST}/a", "cache.type": "memory" }, { env }) as Snapshot;
  properties.get("pool.size");
  const error = new ConfwireError("CREATE_FAILED", 'own.host:5432 refused "many"; cache.redis.url is not redis.');
  expect(rejectionOf(error, properties).reason).toBe('******:5432 refused "******"; cache.redis.url is not ******.');
});

test("the conditions report that the daemon gets shows none either", async () => {
  const env = { CACHE_TYPE: "own-kind" };
  const beans = [bean("redis", { when: [onProperty("cache.type", { havingValue: "redis" })], create() {} })];
  const app = createApp({ name: "orders", address: false, discovery: false, env, beans });
  await app.start();
  const wiring: any = { tested: () => new Map() };
  const report = await reportOf(app, wiring, snapshotOf({}, { env }) as Snapshot, { conditions: true } as any);
  expect(JSON.stringify(app.conditions())).toContain("own-kind");
  expect(report.conditions?.entries?.[0]?.notMatched?.[0]?.message).toBe('cache.type is "******"');
  await app.stop();
});
