import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { z } from "zod";
import { autoConfiguration, bean, configuration, onProperty, property, token } from "../../../sdk/index.js";
import { createTestApp, type TestAppOptions } from "../../../sdk/testing/index.js";
import { failureOf, settle, startedApp, testApp } from "../../support/container.js";

const create = () => ({});
const link = (name: string, ...needs: string[]) =>
  bean(name, { provides: token(name), needs: Object.fromEntries(needs.map((id) => [id, token(id)])), create });
const gateway = (name: string, options = {}) => bean(name, { provides: token("gateway"), ...options, create });
const startFailure = (options: TestAppOptions) => failureOf(testApp(options).start());

describe("a failed start", () => {
  test("names the path to a missing bean, its candidates, and what ruled each out", async () => {
    const error = await startFailure({
      beans: [
        link("checkout", "payments"),
        link("payments", "gateway"),
        gateway("stripe", { when: [onProperty("gateway.type", { havingValue: "stripe" })] }),
        configuration("Sandbox", { when: [onProperty("sandbox")], beans: [gateway("fake")] }),
      ],
      autoConfigurations: [autoConfiguration("Bank", { beans: [gateway("bank")] })],
      properties: { "gateway.type": "adyen", "confwire.autoconfigure.exclude": "Bank" },
    });
    expect(error).toMatchObject({ code: "NO_SUCH_BEAN", bean: "payments", action: expect.stringContaining("gateway") });
    expect(error.description.split("\n")).toEqual([
      "checkout → payments → gateway: no bean provides gateway",
      expect.stringMatching(/^ {2}stripe did not match onProperty\(gateway.type=stripe\): .*"adyen"/),
      expect.stringMatching(/^ {2}fake is in Sandbox, which did not match onProperty\(sandbox\)/),
      "  bank is in Bank, which is excluded",
    ]);
  });

  test("names all that is missing or invalid at once, and creates nothing", async () => {
    const spy = vi.fn();
    const reader = (name: string) => bean(name, { needs: { value: property(name, z.int()) }, create: spy });
    const { description } = await startFailure({
      beans: [bean("fine", { create: spy }), link("a", "x", "y"), reader("port"), reader("size")],
      properties: { port: "80x", size: "big" },
    });
    for (const part of ["provides x", "provides y", 'port is "80x"', 'size is "big"'])
      expect(description).toContain(part);
    expect(spy).not.toHaveBeenCalled();
  });

  test("lists the rivals for an ambiguous need", async () => {
    const primary = { primary: true };
    const error = await startFailure({
      beans: [link("pay", "gateway"), gateway("a", primary), gateway("b", primary), gateway("c")],
    });
    expect(error.code).toBe("AMBIGUOUS_BEAN");
    expect(error.description).toBe("pay → gateway: 3 beans provide gateway: a (primary), b (primary), c");
  });

  test("draws a cycle, without the beans that only lead to it", async () => {
    const error = await startFailure({ beans: [link("entry", "a"), link("a", "b"), link("b", "a")] });
    expect(error).toMatchObject({ code: "DEPENDENCY_CYCLE", action: expect.stringContaining("live(") });
    expect(error.description).toBe(
      "These beans need each other in a cycle: a → b → a\n┌─────┐\n│  a\n↑     ↓\n│  b\n└─────┘",
    );
  });

  test("says where two active beans of one name are", async () => {
    const error = await startFailure({ beans: [link("a"), configuration("Other", { beans: [link("a")] })] });
    expect(error.code).toBe("DUPLICATE_BEAN");
    expect(error.description).toContain("one in the app's beans, one in Other");
  });
});

test("a cycle that only a change closes is refused", async () => {
  const closing = bean("closing", {
    provides: token("b"),
    primary: true,
    when: [onProperty("on")],
    needs: { a: token("a") },
    create,
  });
  const app = await startedApp({ beans: [link("a", "b"), link("b"), closing] });
  expect((await failureOf(app.setProperties({ on: 1 }))).description).toContain("a → closing → a");
});

describe("secrets", () => {
  const password = property("db.password");

  test("of the candidate and of the current properties are masked in an error, its cause, the event and the log", async () => {
    const db = bean("db", {
      needs: { password },
      create({ password }) {
        if (password !== "old-hunter")
          throw Object.assign(new Error(`${password} is not old-hunter`), { config: { password } });
      },
    });
    const app = await startedApp({ beans: [db], properties: { "db.password": "old-hunter" } });
    const events: unknown[] = [];
    app.on("rejected", (event) => events.push(event));
    const error = await failureOf(app.setProperties({ "db.password": "new-hunter" }));
    expect(error.description).toBe('The bean "db" could not be created: ****** is not ******');
    expect([events.length, app.logged.length]).toEqual([1, 1]);
    expect(inspect([error, events, app.logged], { depth: 9 })).not.toContain("hunter");
  });

  test("are masked in what a starter logs through the app", async () => {
    const logger = { debug: vi.fn(), info: vi.fn(), warn: vi.fn(), error: vi.fn() };
    const app = await startedApp({ logger, properties: { "db.password": "hunter2" } });
    app.log.warn({ err: new Error("hunter2 is wrong") }, "lost hunter2");
    expect(logger.warn).toHaveBeenCalledWith({ err: "****** is wrong" }, "lost ******");
  });

  test("that have since changed are masked in what an old bean's cleanup throws", async () => {
    const db = bean("db", {
      needs: { password },
      create: ({ password }, { onDispose }) => onDispose(() => Promise.reject(new Error(`bye ${password}`))),
    });
    const app = await startedApp({ beans: [db], properties: { "db.password": "old-hunter" } });
    await app.setProperties({ "db.password": "new-hunter" });
    await settle();
    expect(app.logged).toEqual(['error: A cleanup of the bean "db" failed: bye ******']);
  });
});

test("the default logger writes one escaped line for a rejection, and a logger that throws breaks nothing", async () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const beans = [bean("echo", { when: [onProperty("on")], create: () => Promise.reject(new Error("a\nb\u001b[31m")) })];
  const app = createTestApp({ name: "orders", beans, discovery: false });
  await app.start();
  await failureOf(app.setProperties({ on: 1 }));
  await app.stop();
  const lines = write.mock.calls.map(([line]) => line);
  write.mockRestore();
  expect(lines).toEqual([expect.stringMatching(/^confwire warn \[orders\] [^\n]*a\\nb\\u001b\[31m[^\n]*\n$/)]);

  const broken = () => {
    throw new Error("disk full");
  };
  const other = await startedApp({ beans, logger: { debug: broken, info: broken, warn: broken, error: broken } });
  expect((await failureOf(other.setProperties({ on: 1 }))).code).toBe("CREATE_FAILED");
});
