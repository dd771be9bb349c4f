import { describe, expect, test, vi } from "vitest";
import { type BeanContext, bean, currentApp, live, onProperty, property, token } from "../../../sdk/index.js";
import { deferred, failureOf, Journal, settle, startedApp, testApp, useFakeTimers } from "../../support/container.js";

const [Db, Api] = [token<{ label: string }>("db"), token<{ label: string }>("api")];
const version = property("version");
const never = (): Promise<never> => new Promise(() => {});

/** A database and an API on top of it. `extra` runs in the API's create. */
function stack(journal: Journal, extra?: (version: string, context: BeanContext) => unknown, exclusive = false) {
  return [
    bean("api", {
      provides: Api,
      needs: { db: Db, version },
      exclusive,
      async create({ version }, context) {
        const api = journal.follow(`api${version}`, context);
        await extra?.(`${version}`, context);
        return api;
      },
    }),
    bean("db", {
      provides: Db,
      needs: { version },
      create: ({ version }, context) => journal.follow(`db${version}`, context),
    }),
  ];
}

async function startedStack(...[journal, ...rest]: Parameters<typeof stack>) {
  const app = await startedApp({
    beans: stack(journal, ...rest),
    properties: { version: 1 },
    createTimeout: "5s",
    drainTimeout: "10s",
  });
  await journal.take();
  return app;
}

describe("a rewire", () => {
  test("creates and starts the new beans, swaps, and only then stops and disposes of the old, dependents first", async () => {
    const journal = new Journal();
    const app = await startedStack(journal);
    await app.setProperties({ version: 2 });
    expect(await journal.take()).toEqual([
      "create db2",
      "create api2",
      "start db2",
      "start api2",
      "stop api1",
      "stop db1",
      "dispose api1",
      "dispose db1",
    ]);
  });

  test("creates beans that do not need each other side by side", async () => {
    const [a, b] = [deferred(), deferred()];
    const meet = (mine: typeof a, theirs: typeof a) => () => (mine.resolve(), theirs.promise);
    const app = await startedApp({ beans: [bean("a", { create: meet(a, b) }), bean("b", { create: meet(b, a) })] });
    expect(app.beans()).toHaveLength(2);
  });

  test("that cannot start a bean stops and disposes of what it built, and keeps the old properties", async () => {
    const journal = new Journal();
    const app = await startedStack(
      journal,
      (v, { onStart }) => v === "2" && onStart(() => Promise.reject(new Error("no"))),
    );
    const events: unknown[] = [];
    app.on("rejected", (event) => events.push(event));
    const error = await failureOf(app.setProperties({ version: 2 }));
    expect(error).toMatchObject({ code: "START_FAILED", bean: "api" });
    expect((await journal.take()).slice(4)).toEqual(["stop api2", "stop db2", "dispose api2", "dispose db2"]);
    expect(events).toEqual([{ version: expect.any(String), changedKeys: ["version"], error }]);
    expect([app.get(version), app.get(Api).label, (await app.health()).status]).toEqual(["1", "api1", "up"]);
  });

  test("gives up on a create at createTimeout, aborts it, and disposes of what was built", async () => {
    useFakeTimers();
    const journal = new Journal();
    const app = await startedStack(journal, (v, { signal }) => {
      signal.addEventListener("abort", () => journal.note("abort"));
      return v === "2" && never();
    });
    const failure = failureOf(app.setProperties({ version: 2 }));
    await vi.advanceTimersByTimeAsync(5000);
    expect(await failure).toMatchObject({ code: "CREATE_FAILED", description: expect.stringContaining("timed out") });
    expect(await journal.take()).toEqual(["create db2", "create api2", "abort", "dispose api2", "dispose db2"]);
  });

  test("whose create failed is tried again ever more slowly, is reported once, and applies in the end", async () => {
    useFakeTimers();
    let [attempts, isUp] = [0, false];
    const app = await startedStack(new Journal(), (v) => {
      if (v === "2" && ++attempts && !isUp) throw new Error("connection refused");
    });
    const events: string[] = [];
    for (const event of ["applied", "rejected"] as const) app.on(event, () => events.push(event));
    await failureOf(app.setProperties({ version: 2 }));
    await vi.advanceTimersByTimeAsync(4000);
    // After 0.5, 1 and 2 s, each less up to a quarter.
    expect(attempts).toBe(4);
    isUp = true;
    await vi.advanceTimersByTimeAsync(4000);
    expect([app.get(Api).label, events]).toEqual(["api2", ["rejected", "applied"]]);
  });

  test("that failed is not tried again once another change has come", async () => {
    useFakeTimers();
    const journal = new Journal();
    const app = await startedStack(journal, (v) => v === "2" && Promise.reject(new Error("no")));
    await failureOf(app.setProperties({ version: 2 }));
    await app.setProperties({ version: 1 });
    await journal.take();
    await vi.advanceTimersByTimeAsync(120_000);
    expect(await journal.take()).toEqual([]);
  });

  test("that is still creating gives way at once, and its caller shares the later result", async () => {
    const journal = new Journal();
    const slow = deferred();
    const app = await startedStack(journal, (v) => v === "2" && slow.promise);
    const first = app.setProperties({ version: 2 });
    await settle();
    await Promise.all([first, app.setProperties({ version: 3 })]);
    expect(app.get(Api).label).toBe("api3");
    expect(await journal.take()).not.toContain("dispose db2");
    slow.resolve();
    expect(await journal.take()).toEqual(["dispose api2", "dispose db2"]);
  });

  test("whose start hangs gives way to a later change after a second", async () => {
    useFakeTimers();
    const app = await startedStack(new Journal(), (v, { onStart }) => v === "2" && onStart(never));
    const first = app.setProperties({ version: 2 });
    await settle();
    const second = app.setProperties({ version: 3 });
    await vi.advanceTimersByTimeAsync(1000);
    await Promise.all([first, second]);
    expect(app.get(Api).label).toBe("api3");
  });

  test("goes on when a listener throws or rejects", async () => {
    const app = await startedStack(new Journal());
    const heard: unknown[] = [];
    app.on("applied", () => {
      throw new Error("one");
    });
    app.on("applied", () => Promise.reject(new Error("two")));
    const unsubscribe = app.on("applied", (event) => heard.push(event));
    await app.setProperties({ version: 2 });
    unsubscribe();
    await app.setProperties({ version: 3 });
    const changes = { changedKeys: ["version"], added: [], replaced: ["db", "api"], removed: [] };
    expect(heard).toEqual([{ version: expect.any(String), ...changes }]);
    expect(app.logged.slice(0, 2)).toEqual(["error: A listener failed: one", "error: A listener failed: two"]);
  });
});

describe("draining", () => {
  test("stops a pinned bean at once, and disposes of it at drainTimeout with a warning", async () => {
    useFakeTimers();
    const journal = new Journal();
    const app = await startedStack(journal);
    app.lease();
    await app.setProperties({ version: 2 });
    await vi.advanceTimersByTimeAsync(9999);
    expect((await journal.take()).slice(4)).toEqual(["stop api1", "stop db1"]);
    await vi.advanceTimersByTimeAsync(1);
    expect(await journal.take()).toEqual(["dispose api1", "dispose db1"]);
    expect(app.logged[0]).toMatch(/^warn: The bean "api" is still pinned after 10000 ms/);
  });

  test("does not wait for ever on a stop hook or a cleanup that hangs", async () => {
    useFakeTimers();
    const journal = new Journal();
    const app = await startedStack(journal, (_, { onStop, onDispose }) => [onStop(never), onDispose(never)]);
    const stopping = app.stop();
    await vi.advanceTimersByTimeAsync(20_000);
    await stopping;
    expect(await journal.take()).toEqual(expect.arrayContaining(["stop db1", "dispose api1", "dispose db1"]));
    expect(vi.getTimerCount()).toBe(0);
  });

  test("use releases its pin when the work throws, and a released pin gives nothing", async () => {
    const journal = new Journal();
    const app = await startedStack(journal);
    await expect(app.use(() => Promise.reject(new Error("oops")))).rejects.toThrow("oops");
    const { get } = await app.use((beans) => beans);
    await app.setProperties({ version: 2 });
    expect(await journal.take()).toContain("dispose db1");
    expect((await failureOf(() => get(Db))).code).toBe("NOT_RUNNING");
  });

  test("a pin taken while a rewire starts holds the older beans too, even if that rewire fails", async () => {
    const journal = new Journal();
    const work = deferred();
    const eager = bean("eager", {
      when: [onProperty("eager")],
      needs: { db: live(Db) },
      create: ({ db }, { onStart }) =>
        onStart(() => {
          void db.use(() => work.promise);
          throw new Error("no");
        }),
    });
    const app = await startedApp({ beans: [stack(journal), eager], properties: { version: 1 } });
    await failureOf(app.setProperties({ version: 1, eager: true }));
    await app.setProperties({ version: 2 });
    expect(await journal.take()).not.toContain("dispose db1");
    work.resolve();
    expect(await journal.take()).toEqual(["dispose api1", "dispose db1"]);
  });
});

describe("an exclusive bean", () => {
  test("is stopped before its replacement starts, and is still disposed of only after its pins", async () => {
    const journal = new Journal();
    const app = await startedStack(journal, undefined, true);
    const lease = app.lease();
    await app.setProperties({ version: 2 });
    expect(await journal.take()).toEqual([
      "create db2",
      "create api2",
      "stop api1",
      "start db2",
      "start api2",
      "stop db1",
    ]);
    lease.release();
    expect(await journal.take()).toEqual(["dispose api1", "dispose db1"]);
  });

  test("is started again when its replacement fails, which is not retried", async () => {
    useFakeTimers();
    const journal = new Journal();
    const app = await startedStack(
      journal,
      (v, { onStart }) => v === "2" && onStart(() => Promise.reject(new Error("in use"))),
      true,
    );
    await failureOf(app.setProperties({ version: 2 }));
    await vi.advanceTimersByTimeAsync(120_000);
    const events = (await journal.take()).filter((event) => /^(start|stop) api/.test(event));
    expect(events).toEqual(["stop api1", "start api2", "stop api2", "start api1"]);
  });

  test("that cannot be started again makes the app unhealthy until the next change replaces it", async () => {
    let isTaken = false;
    const app = await startedStack(
      new Journal(),
      (_, { onStart }) => onStart(() => isTaken && Promise.reject(new Error("in use"))),
      true,
    );
    isTaken = true;
    await failureOf(app.setProperties({ version: 2 }));
    expect(await app.health()).toMatchObject({ status: "down", components: { api: { status: "down" } } });
    const old = app.get(Api);
    isTaken = false;
    await app.setProperties({ version: 1 });
    expect(app.get(Api)).not.toBe(old);
    expect((await app.health()).status).toBe("up");
  });

  test("that one change removed has stopped before a later change starts another", async () => {
    const journal = new Journal();
    const closed = deferred();
    const listener = (name: string) =>
      bean(name, {
        when: [onProperty(name)],
        exclusive: true,
        create: (_, context) => [journal.follow(name, context), context.onStop(() => closed.promise)],
      });
    const app = await startedApp({ beans: [listener("http"), listener("https")], properties: { http: true } });
    await app.setProperties({});
    const change = app.setProperties({ https: true });
    expect(await journal.take()).not.toContain("start https");
    closed.resolve();
    await change;
    expect((await journal.take()).filter((event) => event.startsWith("st"))).toEqual(["stop http", "start https"]);
  });
});

describe("starting and stopping", () => {
  test("an app gives nothing before start or after stop", async () => {
    const app = testApp({ beans: stack(new Journal()) });
    const calls = [() => app.get(Db), () => app.lease(), () => app.use(() => 1), () => app.beans()];
    for (const call of calls) expect((await failureOf(call)).description).toMatch(/has not started/);
    expect(await app.health()).toEqual({ status: "down", components: {} });
    await Promise.all([app.start(), app.start()]);
    await Promise.all([app.stop(), app.stop()]);
    for (const call of [...calls, () => app.start()])
      expect((await failureOf(call)).description).toMatch(/has stopped/);
  });

  test("a failed start leaves nothing open, is not retried, and may be followed by another", async () => {
    useFakeTimers();
    const journal = new Journal();
    const app = testApp({
      beans: stack(journal, (v) => v === "1" && Promise.reject(new Error("no"))),
      properties: { version: 1 },
    });
    expect((await failureOf(app.start())).code).toBe("CREATE_FAILED");
    expect(await journal.take()).toEqual(["create db1", "create api1", "dispose api1", "dispose db1"]);
    expect(vi.getTimerCount()).toBe(0);
    await app.setProperties({ version: 2 });
    await app.start();
    expect(app.get(Api).label).toBe("api2");
  });

  test("beans that do not need each other are stopped and disposed of in the reverse of their order", async () => {
    const journal = new Journal();
    const names = Array.from({ length: 40 }, (_, at) => `bean${at}`);
    const app = await startedApp({
      beans: names.map((name) => bean(name, { create: (_, context) => journal.follow(name, context) })),
    });
    await journal.take();
    await app.stop();
    expect(await journal.take()).toEqual(
      ["stop", "dispose"].flatMap((step) => names.toReversed().map((name) => `${step} ${name}`)),
    );
  });

  test("stop during start makes start reject, without waiting for a create", async () => {
    const journal = new Journal();
    const app = testApp({ beans: stack(journal, never), properties: { version: 1 } });
    const start = failureOf(app.start());
    await settle();
    await app.stop();
    expect((await start).code).toBe("NOT_RUNNING");
    expect(await journal.take()).toContain("dispose db1");
  });

  test("stop waits for pinned work, which may still use live handles, and takes no new pins", async () => {
    const journal = new Journal();
    const app = await startedStack(journal);
    const handle = app.get(live(Db));
    const lease = app.lease();
    const stopping = app.stop();
    expect(await journal.take()).toEqual(["stop api1", "stop db1"]);
    expect((await failureOf(() => app.lease())).code).toBe("NOT_RUNNING");
    expect(await handle.use(({ label }) => label)).toBe("db1");
    lease.release();
    await stopping;
    expect(await journal.take()).toEqual(["dispose api1", "dispose db1"]);
    expect((await failureOf(handle.use(() => 1))).code).toBe("NOT_RUNNING");
  });

  test("a start hook of the first generation can already use the app", async () => {
    const seen: string[] = [];
    const runner = bean("runner", {
      needs: { app: currentApp },
      create: ({ app }, { onStart }) => onStart(() => app.use((beans) => seen.push(beans.get(Db).label))),
    });
    await startedApp({ beans: [runner, stack(new Journal())], properties: { version: 1 } });
    expect(seen).toEqual(["db1"]);
  });
});
