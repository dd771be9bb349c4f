import { describe, expect, test } from "vitest";
import { z } from "zod";
import { bean, properties, property, token } from "../../../sdk/index.js";
import { deferred, failureOf, Journal, settle, startedApp } from "../../support/container.js";

const Pool = token<{ label: string }>("pool");
const url = property("db.url");

const pool = (journal: Journal) =>
  bean("pool", { provides: Pool, needs: { url }, create: ({ url }, context) => journal.follow(`${url}`, context) });

describe("faults of other containers", () => {
  test("a request that reads two settings objects sees one version of both", async () => {
    const [Db, Queue] = [properties("db", { host: z.string() }), properties("queue", { host: z.string() })];
    const reader = bean("reader", { needs: { db: Db }, create: () => ({}) });
    const app = await startedApp({ beans: [reader], properties: { "db.host": "old", "queue.host": "old" } });
    const seen = await app.use(async (beans) => {
      const db = beans.get(Db);
      await app.setProperties({ "db.host": "new", "queue.host": "new" });
      return [db.host, beans.get(Queue).host];
    });
    expect(seen).toEqual(["old", "old"]);
    expect([app.get(Db).host, app.get(Queue).host]).toEqual(["new", "new"]);
  });

  test("a change of nothing rebuilds nothing", async () => {
    const journal = new Journal();
    const Limits = properties("limits", { maxSize: z.int().default(5), hosts: z.array(z.string()) });
    const limiter = bean("limiter", {
      needs: { limits: Limits },
      create: (_, context) => journal.follow("it", context),
    });
    const app = await startedApp({ beans: [limiter], properties: { "limits.hosts": "a,b" } });
    await journal.take();
    const changes: unknown[] = [];
    app.on("applied", ({ changedKeys, replaced }) => changes.push([changedKeys, replaced]));

    await app.setProperties({ "limits.hosts": "a,b" });
    expect(changes).toEqual([]);
    await app.setProperties({ "limits.hosts": "a,b", other: "1" });
    expect(changes).toEqual([[["other"], []]]);
    await app.setProperties({ limits: { hosts: ["a", "b"], "max-size": "+5" } });
    expect(await journal.take()).toEqual([]);
  });

  test("a pin from two generations ago keeps its bean", async () => {
    const journal = new Journal();
    const app = await startedApp({ beans: [pool(journal)], properties: { "db.url": "a" } });
    const lease = app.lease();
    await app.setProperties({ "db.url": "a", other: "1" });
    await app.setProperties({ "db.url": "b" });
    await app.setProperties({ "db.url": "c" });
    expect((await journal.take()).filter((event) => event.startsWith("dispose"))).toEqual(["dispose b"]);
    expect(lease.get(Pool).label).toBe("a");
    lease.release();
    expect(await journal.take()).toEqual(["dispose a"]);
  });

  test("an old borrower's release, even a repeated one, leaves the replacement and other borrowers alone", async () => {
    const journal = new Journal();
    const app = await startedApp({ beans: [pool(journal)], properties: { "db.url": "a" } });
    const [first, second] = [app.lease(), app.lease()];
    await app.setProperties({ "db.url": "b" });
    await journal.take();
    first.release();
    first.release();
    expect(await journal.take()).toEqual([]);
    second.release();
    expect(await journal.take()).toEqual(["dispose a"]);
    expect(app.get(Pool).label).toBe("b");
  });

  test("a creation that ends after stop is disposed of", async () => {
    const journal = new Journal();
    const connected = deferred();
    const slow = bean("slow", {
      needs: { url },
      async create({ url }, context) {
        if (url) await connected.promise;
        return journal.follow(`${url}`, context);
      },
    });
    const app = await startedApp({ beans: [slow] });
    const change = failureOf(app.setProperties({ "db.url": "late" }));
    await settle();
    await app.stop();
    expect((await change).code).toBe("NOT_RUNNING");
    await journal.take();
    connected.resolve();
    expect(await journal.take()).toEqual(["create late", "dispose late"]);
  });

  test("a create that throws halfway has its cleanups run, last in, first out", async () => {
    const journal = new Journal();
    const halfway = bean("halfway", {
      needs: { url },
      async create({ url }, { onDispose }) {
        if (!url) return;
        onDispose(() => journal.note("close socket"));
        await settle();
        onDispose(() => journal.note("close session"));
        throw new Error("refused");
      },
    });
    const app = await startedApp({ beans: [halfway] });
    const error = await failureOf(app.setProperties({ "db.url": "a" }));
    expect(error).toMatchObject({ code: "CREATE_FAILED", bean: "halfway", cause: new Error("refused") });
    expect(await journal.take()).toEqual(["close session", "close socket"]);
  });

  test("a cleanup that throws is logged, and neither the other cleanups nor the replacement suffer", async () => {
    const journal = new Journal();
    const touchy = bean("touchy", {
      provides: Pool,
      needs: { url },
      create({ url }, context) {
        const value = journal.follow(`${url}`, context);
        context.onDispose(() => Promise.reject(new Error("already closed")));
        return value;
      },
    });
    const app = await startedApp({ beans: [touchy], properties: { "db.url": "a" } });
    await app.setProperties({ "db.url": "b" });
    expect(await journal.take()).toContain("dispose a");
    expect(app.logged).toEqual(['error: A cleanup of the bean "touchy" failed: already closed']);
    expect(app.get(Pool).label).toBe("b");
    await app.stop();
    expect(await journal.take()).toEqual(["stop b", "dispose b"]);
  });
});
