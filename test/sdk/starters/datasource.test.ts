import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { inspect } from "node:util";
import type { Pool } from "pg";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { all, bean, named, token } from "../../../sdk/index.js";
import { DataSource, datasource, type Queryable } from "../../../sdk/starters/datasource/index.js";
import type { TestApp, TestAppOptions } from "../../../sdk/testing/index.js";
import { deferred, failureOf, namesOf, startedApp, testApp } from "../../support/container.js";
import { type Postgres, startPostgres } from "../../support/postgres.js";

const AWKWARD = "p@ss/w#rd %41+é&=?";

let postgres: Postgres;
beforeAll(async () => {
  postgres = await startPostgres();
  await postgres.createUser("blue", "blue-password");
  await postgres.createUser("green", AWKWARD);
});
afterAll(() => postgres?.stop());

const blue = () => ({ url: postgres.url, username: "blue", password: "blue-password" });
const green = () => ({ url: postgres.url, username: "green", password: AWKWARD });
const appWith = (properties: TestAppOptions["properties"], options?: TestAppOptions) =>
  startedApp({ autoConfigurations: [datasource], properties, ...options });
const ask = async (source: Queryable, what = "current_user") =>
  (await source.query(`select ${what} as it`)).rows[0]!.it;
const terminate = (user: string) =>
  postgres.query("select pg_terminate_backend(pid, 30000) from pg_stat_activity where usename = $1", [user]);

describe("activation", () => {
  test.for([{}, { "datasource.url": " " }, { "datasource.embedded": false }, { "datasources.x.password": "p" }])(
    "with %o there is no database, not even an embedded one",
    async (properties) => expect(namesOf(await appWith(properties))).toEqual([]),
  );

  test.for([
    ["provides the token", bean("own", { provides: DataSource, create: () => ({}) as DataSource })],
    ["has the name", bean("dataSource", { provides: token("other"), create: () => ({}) })],
  ] as const)("it backs off, whatever the URL, when a bean of the user's %s", async ([, own]) => {
    expect(namesOf(await appWith({ "datasource.url": "mysql://x" }, { beans: [own] }))).toHaveLength(1);
  });

  test.for([
    [{ url: "mysql://u:s3cret-s3cret@127.0.0.1/db" }, "datasource.url is not the URL of a PostgreSQL database"],
    [{ url: "postgres://u:s3cret-s3cret#@127.0.0.1/db" }, "datasource.url is malformed"],
    [{ url: "postgres://u:s3cret-s3cret@127.0.0.1:port/db" }, "datasource.url is malformed"],
    [{ url: "postgres://127.0.0.1/db", embedded: true }, "datasource.url is set, and datasource.embedded is true"],
    [{ url: "postgres://127.0.0.1/db", "pool.max-size": 0 }, "datasource.pool.max-size"],
  ] as const)("%o is refused before anything connects", async ([settings, message]) => {
    const error = await failureOf(appWith({ datasource: settings }));
    expect([error.code, error.message]).toEqual(["INVALID_PROPERTY", expect.stringContaining(message)]);
    expect(inspect(error)).not.toContain("s3cret");
  });
});

test("a slip in one entry is rejected, and takes no database away", async () => {
  const app = await appWith({ datasources: { reports: blue() } });
  const error = await failureOf(app.setProperties({ datasources: { reports: { ...blue(), "pool.max-size": "x" } } }));
  expect([error.code, namesOf(app)]).toEqual(["INVALID_PROPERTY", ["datasources.reports"]]);
});

describe("credentials", () => {
  const at = () => `127.0.0.1:${postgres.port}/postgres`;
  test.for([
    ["in the URL", () => ({ url: `postgresql://green:${encodeURIComponent(AWKWARD)}@${at()}` })],
    ["beside the URL, which they outrank", () => ({ ...green(), url: `postgres://blue:x%@${at()}?user=blue` })],
    ["under the name user", () => ({ url: postgres.url, user: "green", password: AWKWARD })],
    ["in a JDBC URL", () => ({ url: `jdbc:postgresql://${at()}?user=green&password=${encodeURIComponent(AWKWARD)}` })],
  ] as const)("may stand %s", async ([, settings]) => {
    expect(await ask((await appWith({ datasource: settings() })).get(DataSource))).toBe("green");
  });

  test("the parameters of a JDBC URL keep their meaning", async () => {
    const url = `jdbc:postgresql://${at()}?currentSchema=shop,%20public&ApplicationName=till&ssl=false`;
    const source = (await appWith({ datasource: { ...blue(), url } })).get(DataSource);
    expect(await ask(source, "array[current_setting('search_path'), current_setting('application_name')]")).toEqual([
      "shop, public",
      "till",
    ]);
  });

  test.for([
    ["wrong", "wrong-password", 'password authentication failed for user "green"'],
    ["missing", "", "password"],
  ])("a %s password is rejected, the old pool serves, and no connection stays", async ([, password, message]) => {
    const app = await appWith({ datasource: blue() });
    const error = await failureOf(app.setProperties({ datasource: { ...green(), password } }));
    expect([error.bean, error.message]).toEqual(["dataSource", expect.stringContaining(message!)]);
    expect(inspect(error, { depth: 9 }) + app.logged.join()).not.toMatch(/wrong-password|blue-password/);
    expect(await ask(app.get(DataSource))).toBe("blue");
    await app.stop();
    // All but the tests' own connection.
    const sockets = () => process.getActiveResourcesInfo().filter((kind) => kind === "TCPSocketWrap");
    await expect.poll(sockets).toHaveLength(1);
  });
});

describe("a rewire", () => {
  /** Holds the pool's one connection in a transaction, with no pin. */
  async function openTransaction(app: TestApp) {
    const [begun, gate] = [deferred(), deferred()];
    const result = app.get(DataSource).transaction(async (transaction) => {
      await (begun.resolve(), gate.promise);
      return ask(transaction);
    });
    await begun.promise;
    return { result, finish: gate.resolve };
  }

  test("lets running and queued work finish on the old pool even without a pin, and then closes it", async () => {
    const app = await appWith({ datasource: { ...blue(), pool: { "max-size": 1, "idle-timeout": 0 } } });
    const { result, finish } = await openTransaction(app);
    const old = app.get(DataSource);
    const queued = [ask(old), ask(old.driver as Queryable)];
    await app.setProperties({ datasource: green() });
    expect(await ask(app.get(DataSource))).toBe("green");
    finish();
    expect(await Promise.all([result, ...queued])).toEqual(["blue", "blue", "blue"]);
    await expect.poll(() => postgres.connections()).not.toContain("blue");
  });

  test("cuts a connection that is still held after drainTimeout", async () => {
    const app = await appWith({ datasource: blue() }, { drainTimeout: 10 });
    const { result, finish } = await openTransaction(app);
    await app.setProperties({ datasource: green() });
    await expect.poll(() => postgres.connections()).not.toContain("blue");
    finish();
    await expect(result).rejects.toThrow("connection error");
  });

  test("that is superseded stops waiting for a server that does not answer", async () => {
    const silent = createServer().listen(0, "127.0.0.1");
    onTestFinished(() => void silent.close());
    await once(silent, "listening");
    const url = `postgres://127.0.0.1:${(silent.address() as AddressInfo).port}/db`;
    const app = await appWith({}, { createTimeout: "10m", drainTimeout: "10m" });
    const first = app.setProperties({ datasource: { url, "pool.connection-timeout": "10m" } });
    const [socket] = await once(silent, "connection");
    await Promise.all([first, app.setProperties({ datasource: blue() }), once(socket.resume(), "close")]);
    expect(await ask(app.get(DataSource))).toBe("blue");
  });

  test("the loss of connections, idle or lent out, ends no process, and the pool recovers", async () => {
    const app = await appWith({ datasource: blue() });
    const { result, finish } = await openTransaction(app);
    await ask(app.get(DataSource));
    await terminate("blue");
    await expect.poll(() => app.logged.join()).toContain("warn: An idle connection of datasource was lost");
    finish();
    await expect(result).rejects.toThrow(/connection/i);
    expect(await ask(app.get(DataSource))).toBe("blue");
  });

  test("health follows the database", async () => {
    await postgres.createUser("red", "red-password");
    const app = await appWith({ datasource: { ...blue(), username: "red", password: "red-password" } });
    expect((await app.health()).components.dataSource).toMatchObject({ status: "up", details: { open: 1 } });
    await postgres.query("alter role red nologin");
    await terminate("red");
    expect((await app.health()).status).toBe("down");
  });

  test("several databases come, change and go one by one, and the main one is primary", async () => {
    const app = await appWith({ datasource: blue(), datasources: { reports: green(), audit: blue() } });
    const audit = app.get(named(DataSource, "datasources.audit"));
    expect(await ask(app.get(DataSource))).toBe("blue");
    expect(await ask(app.get(named(DataSource, "datasources.reports")))).toBe("green");
    await app.setProperties({ datasources: { reports: { ...blue(), "pool.max-size": 3 }, audit: blue() } });
    expect(app.get(all(DataSource)).map(({ driver }) => (driver as Pool).options.max)).toEqual([10, 3]);
    expect(app.get(named(DataSource, "datasources.audit"))).toBe(audit);
    await expect.poll(() => postgres.connections()).not.toContain("green");
  });
});

test.for([
  ["a server", () => ({ ...blue(), "pool.max-size": 1 })],
  ["the embedded database", () => ({ embedded: true })],
] as const)("queries and transactions behave alike on %s", { timeout: 240_000 }, async ([, settings]) => {
  const app = testApp({
    autoConfigurations: [datasource],
    properties: { datasource: settings() },
    createTimeout: "4m",
  });
  await app.start();
  const source = app.get(DataSource);
  expect(await source.query("create temp table t (n int); insert into t values (1), (2)")).toEqual({
    rows: [],
    rowCount: 2,
  });
  const insert = (into: Queryable) => into.query("insert into t values ($1)", [3]);

  const thrown = source.transaction((transaction) => insert(transaction).then(() => Promise.reject(new Error("no"))));
  await expect(thrown).rejects.toThrow("no");
  const swallowed = source.transaction(async (transaction) => {
    await insert(transaction);
    await transaction.query("select 1/0").catch(() => {});
  });
  await expect(swallowed).rejects.toThrow("was rolled back");
  const leaked = await source.transaction(async (transaction) => (await insert(transaction), transaction));
  await expect(insert(leaked)).rejects.toThrow("has ended");

  expect(await source.query("select count(*) from t")).toEqual({ rows: [{ count: "3" }], rowCount: 1 });
  expect((await app.health()).status).toBe("up");
  // The pool's settings mean nothing to the embedded database, which must keep its data.
  await app.setProperties({ datasource: { ...settings(), "pool.max-size": 2 } });
  expect(app.get(DataSource) === source).toBe("embedded" in settings());
  await app.stop();
  expect([app.logged, process.exitCode || 0]).toEqual([[], 0]);
});
