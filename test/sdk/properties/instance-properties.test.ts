import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bindSettings } from "../../../sdk/binding/settings.js";
import { property, setting } from "../../../sdk/index.js";
import { InstanceProperties } from "../../../sdk/properties/instance-properties.js";
import { LocalProperties } from "../../../sdk/properties/local-snapshot.js";
import { keyOf } from "../../../sdk/properties/names.js";
import type { Source } from "../../../sdk/properties/property.js";
import type { PropertyReader } from "../../../sdk/properties/property-reader.js";
import { ReadIndex } from "../../../sdk/properties/read-index.js";

const from = (source: Source, values: Record<string, string>, variables?: Record<string, string>) =>
  Object.entries(values).map(([name, value]) => ({
    name,
    value,
    source,
    origin: source,
    variables: variables && new Map(Object.entries(variables)),
  }));
const update = (properties: any[], removed: string[] = [], snapshot = false) => ({
  version: "v",
  snapshot,
  properties,
  removed,
  profiles: { active: [], effective: ["default"] },
});
const read = (options: any, ...properties: any[][]) =>
  new InstanceProperties(options).receive(update(properties.flat(), [], true));
const all = (reader: PropertyReader, prefix = "") =>
  Object.fromEntries(reader.under(prefix).map(({ name, value, error }) => [name, error ? "error" : value]));

describe("a service's own variables", () => {
  test("outrank its defaults, files and the daemon's environment, but not the store or --set", () => {
    const env = { A_DEFAULT: "own", A_FILE: "own", A_ENV: "own", A_STORE: "own", A_SET: "own" };
    const properties = read(
      { env, defaults: { a: { default: 1, kept: 2, lost: 3 } } },
      from("file", { "a.file": "x", "a.lost": "file" }),
      from("environment", { "a.env": "x" }),
      from("store", { "a.store": "store" }),
      from("override", { "a.set": "set" }),
    );
    expect(all(properties)).toEqual({
      "a.default": "own",
      "a.kept": "2",
      "a.lost": "file",
      "a.file": "own",
      "a.env": "own",
      "a.store": "store",
      "a.set": "set",
    });
  });

  test("define any dotted name that is read, in either spelling, and no name of one word", () => {
    const properties = read({
      env: {
        SERVER_PORT: "9090",
        SHOP_MAX_SIZE: "legacy",
        SHOP_MAXSIZE: "compact",
        POOL_IDLE_TIME: "5s",
        USER: "root",
      },
      defaults: { user: "app" },
    });
    const names = ["server.port", "shop.max-size", "pool.idleTime", "serv.erport", "user"];
    expect(names.map((name) => properties.get(name)?.value)).toEqual(["9090", "compact", "5s", undefined, "app"]);
  });

  test("supply a whole list or add to a map, unless the store has the list", () => {
    const env = {
      A_HOSTS_0: "own",
      B_HOSTS_1: "own",
      C_HOSTS_0: "own",
      LOG_LEVEL_WEB: "debug",
      LOG_LEVEL_MY_DB: "warn",
    };
    const properties = read(
      { env },
      from("file", { "a.hosts[0]": "x", "a.hosts[1]": "y", "log.level.my-db": "info" }),
      from("store", { "b.hosts[0]": "store" }),
    );
    expect(["a.hosts", "b.hosts", "c.hosts", "log.level"].map((prefix) => all(properties, prefix))).toEqual([
      { "a.hosts[0]": "own" },
      { "b.hosts[0]": "store" },
      { "c.hosts[0]": "own" },
      { "log.level.my-db": "warn", "log.level.web": "debug" },
    ]);
  });

  test("fill a file's placeholder before the daemon's variables do, and never the store's", () => {
    const values = (name: string) => ({ [name]: "${DB_HOST:db}/${REGION:none}" });
    const properties = read(
      { env: { DB_HOST: "own" } },
      from("file", values("file"), { DB_HOST: "daemon", REGION: "eu" }),
      from("store", values("store")),
    );
    expect(all(properties)).toEqual({ file: "own/eu", store: "db/none" });
  });

  test("do not include confwire's own settings or Kubernetes' service links", () => {
    const env = { CONFWIRE_TOKEN: "t", REDIS_PORT: "tcp://10.0.0.1:6379", REDIS_SERVICE_HOST: "10.0.0.1" };
    const values = {
      "redis.port": "${REDIS_PORT:6379}",
      "redis.service.host": "file",
      asked: "${REDIS_SERVICE_HOST}",
      leak: "${CONFWIRE_TOKEN:none}",
    };
    expect(all(read({ env }, from("file", values)))).toEqual({
      "redis.port": "6379",
      "redis.service.host": "file",
      asked: "10.0.0.1",
      leak: "none",
    });
  });
});

test("${random.*} is drawn once for each process and property", () => {
  const values = from("file", {
    id: "${random.uuid}",
    other: "${random.uuid}",
    copy: "${id}",
    port: "${random.int[5,7]}",
    bad: "${random.int(0)}",
  });
  const drawn = all(read({}, values));
  expect(drawn).toMatchObject({
    id: expect.stringMatching(/^[\da-f-]{36}$/),
    copy: drawn.id,
    port: expect.stringMatching(/^[56]$/),
    bad: "error",
  });
  expect(drawn.other).not.toBe(drawn.id);
  expect(all(read({}, values))).toEqual(drawn);
});

test("after any deltas and previews, it equals a fresh start, older snapshots are untouched, and every reader that must be told is", () => {
  const options = {
    env: { A_X: "own", L_HOSTS_1: "own", NEW_KEY: "${b}" },
    defaults: { b: "default", l: { hosts: ["d"] } },
  };
  const names = ["a.x", "a.y", "b", "c-d", "cD", "l.hosts", "l.hosts[0]", "l.hosts[1]"];
  const edit = fc.tuple(
    fc.constantFrom(...names),
    fc.option(fc.constantFrom("1", "x,y", "${b}", "${a.x:no}"), { freq: 3 }),
    fc.constantFrom<Source>("file", "store"),
  );
  const questions = [...names, "new.key"].map(
    (name) => (reader: PropertyReader) => JSON.stringify([reader.get(name)?.value, all(reader, name)]),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(edit, fc.boolean()), { maxLength: 25 }), (steps) => {
      const live = new InstanceProperties(options);
      const view = new Map<string, any>();
      let current = live.receive(update([], [], true));
      for (const [[name, value, source], isPreview] of steps) {
        const delta = update(value === null ? [] : from(source, { [name]: value }), [name]);
        const next = new Map(view);
        next.delete(keyOf(name));
        for (const property of delta.properties) next.set(keyOf(name), property);
        const before = all(current);
        const after = isPreview ? live.preview(delta) : live.receive(delta);
        expect(all(after)).toEqual(all(read(options, [...next.values()])));
        expect(all(current)).toEqual(before);

        const index = new ReadIndex<(typeof questions)[number]>();
        for (const question of questions) {
          const { reader, reads } = current.track();
          question(reader);
          index.set(question, reads);
        }
        const told = index.readersOf(after.changedSince(current));
        expect(questions.filter((question) => question(after) !== question(current) && !told.has(question))).toEqual(
          [],
        );
        if (isPreview) continue;
        current = after;
        view.clear();
        for (const [key, property] of next) view.set(key, property);
      }
    }),
    { seed: 3, numRuns: 200 },
  );
});

test("without a daemon, profiles come from the control keys in either spelling, with includes and groups", () => {
  const profilesOf = (values: any, profiles?: string[]) => new LocalProperties({ profiles }).replace(values).profiles;
  expect(profilesOf({})).toEqual({ active: [], effective: ["default"] });
  expect(
    profilesOf({ "spring.profiles": { active: "prod, eu", include: ["base"], "group.prod": "db" } }).active,
  ).toEqual(["base", "prod", "db", "eu"]);
  expect(profilesOf({ "confwire.profiles.active": "prod" }, ["qa"]).active).toEqual(["qa"]);
});

test.each([
  ["file", [1]],
  ["store", [7]],
] as const)("beside a list of one in a %s, the variable A_N_0=1 binds %j", (source, expected) => {
  const properties = read({ env: { A_N_0: "1" } }, from(source, { "a.n": "7" }));
  expect(bindSettings(property("a.n", setting.list(setting.integer())), properties)).toMatchObject({ value: expected });
});
