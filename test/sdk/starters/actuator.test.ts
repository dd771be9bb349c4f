import { describe, expect, test } from "vitest";
import { bean, type Health, onProperty, properties, property, setting, token } from "../../../sdk/index.js";
import { ActuatorServer, actuator } from "../../../sdk/starters/actuator/index.js";
import { failureOf, namesOf, settle, startedApp } from "../../support/container.js";
import { freePort } from "../../support/free-port.js";
import { get } from "../../support/web.js";

const Store = token("store");
const EXPOSE = "management.endpoints.web.exposure";
const ALL = { [`${EXPOSE}.include`]: "*" };
const VALUES = {
  "management.endpoint.env.show-values": "always",
  "management.endpoint.configprops.show-values": "ALWAYS",
};
const BASE = {
  "management.server.port": 0,
  "store.url": "redis://me:url-s3cret@cache",
  "store.password": "plain-s3cret",
  "info.build.version": "1.10",
  "info.api-key": "info-s3cret",
  "info.__proto__.x": "y",
};

async function service(more: object = {}) {
  const state: { status: Health["status"] } = { status: "up" };
  const settings = properties("store", {
    url: setting.string(),
    password: setting.string(),
    pool: { size: setting.integer({ default: 4 }) },
  });
  const beans = [
    bean("store", {
      provides: Store,
      when: [onProperty("store.url")],
      needs: { settings, region: property("region", setting.string({ default: "eu" })) },
      create: ({ settings }, { onHealthCheck }) => onHealthCheck(() => ({ ...state, details: { url: settings.url } })),
    }),
    bean("mail", {
      needs: { store: Store },
      create: (_, { onHealthCheck }) => onHealthCheck(() => ({ status: "up" })),
    }),
    bean("absent", { when: [onProperty("never")], create() {} }),
  ];
  const app = await startedApp({
    name: "orders",
    profiles: ["prod"],
    autoConfigurations: [actuator],
    beans,
    defaults: { fallback: "low" },
    properties: { ...BASE, ...more },
  });
  const { port } = app.get(ActuatorServer);
  const ask = async (path: string) => {
    const { status, json } = await get(port, `/actuator/${path}`);
    return { code: status, body: json() };
  };
  const set = (changes: object) => app.setProperties({ ...BASE, ...changes });
  return { app, port, state, ask, set, read: async (path: string) => (await ask(path)).body };
}

test.for([{}, { "management.server.port": "" }, { "management.server.port": -1 }])("%o opens nothing", async (set) => {
  expect(namesOf(await startedApp({ autoConfigurations: [actuator], properties: set }))).toEqual([]);
});

test("it backs off when the user provides the server", async () => {
  const beans = [bean("own", { provides: ActuatorServer, create: () => ({ port: 1, url: "" }) })];
  expect(namesOf(await startedApp({ autoConfigurations: [actuator], beans, properties: BASE }))).toEqual(["own"]);
});

test.for([{}, { "management.server.address": "" }])("with %o it listens on loopback alone", async (more) => {
  const { app, port } = await service(more);
  expect(app.get(ActuatorServer).url).toBe(`http://127.0.0.1:${port}`);
});

test("only health is exposed until the settings say more, which they may at any time", async () => {
  const { ask, set, read } = await service();
  const endpoints = ["beans", "conditions", "configprops", "env", "health", "info", "metrics"];
  const exposed = async () => {
    const answers = await Promise.all(endpoints.map(ask));
    const answering = endpoints.filter((_, at) => answers[at]!.code === 200);
    expect(Object.keys((await read(""))._links)).toEqual(answering);
    return answering;
  };
  expect(await exposed()).toEqual(["health"]);
  await set({ [`${EXPOSE}.include`]: "info, Metrics" });
  expect(await exposed()).toEqual(["info", "metrics"]);
  await set({ ...ALL, [`${EXPOSE}.exclude`]: "env" });
  expect(await exposed()).toEqual(endpoints.filter((name) => name !== "env"));
});

test("other paths and methods are refused, and the base path can move", async () => {
  const { ask, port, set } = await service(ALL);
  for (const path of ["constructor", "env/x", "health/%", "metrics/__proto__"])
    expect((await ask(path)).code).toBe(404);
  expect((await get(port, "/actuator/health", { method: "POST" })).status).toBe(405);
  await set({ "management.endpoints.web.base-path": "/" });
  expect([(await get(port, "/health?x=1")).status, (await ask("health")).code]).toEqual([200, 404]);
});

describe("health", () => {
  test("has every bean's check, and a failing one makes the service unready but not dead", async () => {
    const { ask, state, set } = await service();
    const store = { status: "UP", details: { url: "redis://me:******@cache" } };
    expect(await ask("health")).toEqual({
      code: 200,
      body: { status: "UP", components: { mail: { status: "UP" }, store }, groups: ["liveness", "readiness"] },
    });
    state.status = "down";
    const codes = async () =>
      (await Promise.all(["", "store", "mail", "liveness", "readiness"].map((part) => ask(`health/${part}`)))).map(
        ({ code, body }) => `${code} ${body.status}`,
      );
    expect(await codes()).toEqual(["503 DOWN", "503 DOWN", "200 UP", "200 UP", "503 DOWN"]);
    await set({ "management.endpoint.health.group.readiness.include": "readinessState,mail" });
    expect((await codes()).at(-1)).toBe("200 UP");
  });

  test("can keep its details to itself", async () => {
    const { ask, read } = await service({ "management.endpoint.health.show-details": "when_authorized" });
    expect([await read("health/readiness"), (await ask("health/store")).code]).toEqual([{ status: "UP" }, 404]);
  });

  test("while the app drains, it is alive and out of service; afterwards the port is closed", async () => {
    const { app, ask } = await service();
    const lease = app.lease();
    const stopping = app.stop();
    await settle();
    expect([await ask("health/liveness"), await ask("health/readiness")]).toEqual([
      { code: 200, body: { status: "UP" } },
      { code: 503, body: { status: "OUT_OF_SERVICE" } },
    ]);
    lease.release();
    await stopping;
    await expect(ask("health")).rejects.toMatchObject({ code: "ECONNREFUSED" });
  });
});

describe("reports", () => {
  test("env and configprops hide every value until asked, and secrets even then", async () => {
    const { read, set } = await service(ALL);
    const values = async () => {
      const [env, configprops] = [await read("env"), await read("configprops")];
      expect(JSON.stringify([env, configprops, await read("conditions"), await read("info")])).not.toContain("s3cret");
      return [env.propertySources[1].properties.fallback.value, configprops.contexts.orders.beans.store.properties];
    };
    expect(await values()).toEqual(["******", { url: "******", password: "******", pool: { size: "******" } }]);
    await set({ ...ALL, ...VALUES });
    expect(await values()).toEqual(["low", { url: "redis://me:******@cache", password: "******", pool: { size: 4 } }]);
  });

  test("they have Spring's shapes", async () => {
    const { read } = await service({ ...ALL, ...VALUES });
    const origin = "test properties";
    expect(await read("env")).toMatchObject({
      activeProfiles: ["prod"],
      propertySources: [
        { name: "file", properties: { "info.build.version": { value: "1.10", origin } } },
        { name: "defaults" },
      ],
    });
    expect((await read("configprops")).contexts.orders.beans).toMatchObject({
      store: { prefix: "store", inputs: { password: { value: "******", origin }, pool: { size: { value: 4 } } } },
      "store:region": { prefix: "region", properties: { value: "eu" } },
    });
    expect((await read("beans")).contexts.orders.beans).toMatchObject({
      store: { aliases: [], scope: "singleton", type: "store", resource: null, dependencies: [] },
      mail: { dependencies: ["store"] },
    });
    expect((await read("conditions")).contexts.orders).toMatchObject({
      positiveMatches: { store: [{ condition: "onProperty(store.url)", message: expect.any(String) }] },
      negativeMatches: { absent: { notMatched: [{ message: "never is not set" }], matched: [] } },
      exclusions: [],
      unconditionalClasses: expect.arrayContaining(["mail"]),
    });
    expect(await read("info")).toEqual(
      JSON.parse('{ "build": { "version": "1.10" }, "api-key": "******", "__proto__": { "x": "y" } }'),
    );
  });

  test("metrics count rewires, also across a change of port", async () => {
    const { set, port: oldPort } = await service(ALL);
    const port = await freePort();
    await set({ ...ALL, region: "us" });
    await failureOf(set({ ...ALL, "store.pool.size": "many" }));
    await set({ ...ALL, region: "us", "management.server.port": port });
    const read = async (path: string) => (await get(port, `/actuator/metrics/${path}`)).json();
    const values: Record<string, number> = {};
    for (const name of (await read("")).names) values[name] = (await read(name)).measurements[0].value;
    expect(values).toMatchObject({
      "confwire.rewires.applied": 2,
      "confwire.rewires.rejected": 1,
      "confwire.beans.built": 3,
      "confwire.beans.active": 4,
    });
    expect(Object.entries(values).filter(([name, value]) => name.startsWith("process.") && value > 0)).toHaveLength(4);
    await expect(get(oldPort)).rejects.toMatchObject({ code: "ECONNREFUSED" });
  });
});
