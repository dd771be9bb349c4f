import { expect, onTestFinished, test, vi } from "vitest";
import { bean, onProfile, property } from "../../../sdk/index.js";
import { failureOf, namesOf, startedApp, testApp } from "../../support/container.js";

test("a test app does not see the process's variables", async () => {
  vi.stubEnv("SERVER_PORT", "9090");
  onTestFinished(() => void vi.unstubAllEnvs());
  const app = await startedApp({ properties: { copy: "${SERVER_PORT:none}" } });
  expect([app.get(property("server.port")), app.get(property("copy"))]).toEqual([undefined, "none"]);
});

test("setProperties replaces every property, and a removed one falls back to its default", async () => {
  const app = await startedApp({ defaults: { a: "default" }, properties: { a: "set", b: "set" } });
  await app.setProperties({ c: { d: [1, 2] } });
  expect(app.properties().map(({ name, value }) => `${name}=${value}`)).toEqual(["a=default", "c.d[0]=1", "c.d[1]=2"]);
});

test("profiles that properties activate are live", async () => {
  const app = await startedApp({ beans: [bean("fake", { when: [onProfile("dev")], create: () => ({}) })] });
  await app.setProperties({ "confwire.profiles.active": "dev" });
  expect(namesOf(app)).toEqual(["fake"]);
});

test("setProperties during start resolves once they serve, and after stop it rejects", async () => {
  const app = testApp({ properties: { a: 1 } });
  const starting = app.start();
  await app.setProperties({ a: 2 });
  expect(app.get(property("a"))).toBe("2");
  await starting;
  await app.stop();
  expect((await failureOf(app.setProperties({}))).code).toBe("NOT_RUNNING");
});

test("properties that are not an object are refused, and the app keeps those that it has", async () => {
  expect(() => testApp({ properties: "a=1" as never })).toThrow("not an object");
  const app = await startedApp({ properties: { a: 1 } });
  await expect(app.setProperties("a" as never)).rejects.toMatchObject({ code: "INVALID_ARGUMENT" });
  expect(app.get(property("a"))).toBe("1");
});
