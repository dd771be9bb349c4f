import { expect, onTestFinished, test, vi } from "vitest";
import { z } from "zod";
import { buildApp } from "../../../sdk/app.js";
import type { Wiring } from "../../../sdk/container/wiring.js";
import { bean, onProperty, property, token } from "../../../sdk/index.js";
import type { PropertyValues } from "../../../sdk/properties/flatten.js";
import { LocalProperties } from "../../../sdk/properties/local-snapshot.js";
import { failureOf, recordingLogger, useFakeTimers } from "../../support/container.js";

const Db = token<string>("db");

/** An app whose feed tries each set of properties until one starts, as a feed with a cache file does. */
async function fedApp(...attempts: PropertyValues[]) {
  const create = vi.fn(({ size }: { size: number }) =>
    size === 13 ? Promise.reject(new Error("unlucky")) : `db${size}`,
  );
  const beans = [
    bean("db", { provides: Db, needs: { size: property("db.size", z.int()) }, create }),
    bean("api", { needs: { db: Db }, when: [onProperty("api", { matchIfMissing: true })], create: () => ({}) }),
    bean("mail", {
      when: [onProperty("mail.on")],
      needs: { port: property("mail.port", z.int()) },
      create: () => ({}),
    }),
  ];
  const local = new LocalProperties();
  const outcomes: unknown[] = [];
  let wiring!: Wiring;
  const app = buildApp({ name: "orders", beans, discovery: false, logger: recordingLogger() }, () => ({
    async open(opened) {
      wiring = opened;
      wiring.onOutcome((properties, error) => outcomes.push([properties.get("db.size")?.value, error?.code]));
      for (const values of attempts) await wiring.rewire(local.replace(values)).catch(() => {});
    },
    close: async () => {},
  }));
  await app.start();
  onTestFinished(() => app.stop());
  return { app, wiring, create, outcomes, snapshot: (values: PropertyValues) => local.replace(values) };
}

test("a first rewire that fails may be followed by one with other properties, and is not retried", async () => {
  useFakeTimers();
  const { app, outcomes } = await fedApp({ "db.size": 13 }, { "db.size": 1 });
  await vi.advanceTimersByTimeAsync(60_000);
  expect(app.get(Db)).toBe("db1");
  expect(outcomes).toEqual([
    ["13", "CREATE_FAILED"],
    ["1", undefined],
  ]);
});

test("every attempt that ends has an outcome, retries included, and a superseded one has none", async () => {
  useFakeTimers();
  const { wiring, outcomes, snapshot } = await fedApp({ "db.size": 1 });
  const superseded = failureOf(wiring.rewire(snapshot({ "db.size": 2 })));
  const error = await failureOf(wiring.rewire(snapshot({ "db.size": 13 })));
  expect(await superseded).toBe(error);
  await vi.advanceTimersByTimeAsync(500);
  expect(outcomes.slice(1)).toEqual([
    ["13", "CREATE_FAILED"],
    ["13", "CREATE_FAILED"],
  ]);
});

test("a preview says what would change, and creates and changes nothing", async () => {
  const { app, wiring, create, snapshot } = await fedApp({ "db.size": 1 });
  const preview = await wiring.preview(snapshot({ "db.size": 2, api: false, "mail.on": true, "mail.port": 25 }));
  expect(preview).toMatchObject({ added: ["mail"], replaced: ["db"], removed: ["api"], error: undefined });
  expect(create).toHaveBeenCalledOnce();
  await wiring.rewire(snapshot({ "db.size": 1, "mail.port": "x" }));
  expect(app.beans().map(({ name }) => name)).toEqual(["db", "api"]);
});

test("a preview that fails still tells all that is read, by beans or through the app", async () => {
  const { app, wiring, snapshot } = await fedApp({ "db.size": 1 });
  app.get(property("greeting"));
  const { error, added, reads } = await wiring.preview(snapshot({ "db.size": 1, "mail.on": true, "mail.port": "x" }));
  expect([error?.code, added]).toEqual(["INVALID_PROPERTY", []]);
  const names = [...reads].flatMap((read) => [...read.names.values()]);
  expect(names).toEqual(expect.arrayContaining(["db.size", "api", "mail.on", "mail.port", "greeting"]));
});

test("the feed's announcements become events", async () => {
  const { app, wiring } = await fedApp({ "db.size": 1 });
  const listener = vi.fn();
  app.on("disconnected", listener);
  wiring.announce("connected");
  wiring.announce("disconnected");
  expect(listener).toHaveBeenCalledOnce();
});

test("it tells which properties each condition read, whether or not it matched", async () => {
  const { wiring } = await fedApp({ "db.size": 1 });
  expect(Object.fromEntries(wiring.tested())).toEqual({ api: ["api"], mail: ["mail.on"] });
});
