import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { explain } from "../../../daemon/views/explain.js";
import type { View } from "../../../daemon/views/view.js";
import { Views } from "../../../daemon/views/views.js";
import { directoryWith, saveFile } from "../../support/directory.js";
import { SILENT } from "../../support/instance.js";
import { editsOf, viewsOver } from "../../support/views.js";

const valuesOf = (view: View) =>
  Object.fromEntries([...view.properties.values()].map(({ name, value, error }) => [name, error ?? value]));

describe("the store", () => {
  test("ranks its scopes like the files, each document below its single properties, whatever the order of arrival", async () => {
    const lowestFirst = [
      "application.yml",
      "application/k",
      "orders.json",
      "orders.yml",
      "orders.properties",
      "orders/k",
      "application,a/k",
      "orders,a/k",
      "application,b/k",
      "orders,b.yml",
      "orders,b/k",
    ];
    const content = (key: string) =>
      key.includes("/") ? key : key.endsWith(".json") ? `{"k": "${key}"}` : `k: ${key}`;
    const { put, open } = await viewsOver(
      { "billing/k": "other", "orders,c/k": "other" },
      { files: { "orders-b.yml": "k: file" } },
    );
    const view = open("a", "b");
    for (const key of lowestFirst.toReversed()) put({ [key]: content(key) });
    for (const key of lowestFirst.toReversed()) {
      expect(valuesOf(view)).toEqual({ k: key });
      put({ [key]: undefined });
    }
    expect(valuesOf(view)).toEqual({ k: "file" });
  });

  test("ranks below --set, and chooses no profile", async () => {
    const { open } = await viewsOver(
      { "orders/k": "store", "orders/spring.profiles.active": "prod" },
      { overrides: [["k", "flag"]] },
    );
    expect([valuesOf(open()).k, open().profiles.active]).toEqual(["flag", []]);
  });

  test("reads a slash as a dot, drops one trailing newline, and refuses bytes that are not text", async () => {
    const { open } = await viewsOver({
      "orders/a/b": "x\n",
      "orders/p[/api/**]": "y\n\n",
      "orders/bytes": Buffer.from([0xff]),
    });
    expect(valuesOf(open())).toEqual({ "a.b": "x", "p[/api/**]": "y\n", bytes: expect.stringContaining("not UTF-8") });
  });

  test("lets the later of two spellings win, and the other return when it goes", async () => {
    const { put, open } = await viewsOver({ "orders/maxSize": "1" });
    const view = open();
    put({ "orders/max-size": "2" });
    expect(valuesOf(view)).toEqual({ "max-size": "2" });
    put({ "orders/max-size": undefined });
    expect(valuesOf(view)).toEqual({ maxSize: "1" });
  });

  test("reads only allowed variables in its placeholders", async () => {
    const stored = { "orders/a": "${DB_PASSWORD:hidden}", "orders/b": "${SHOP_NAME}" };
    const { open } = await viewsOver(stored, { env: { DB_PASSWORD: "p", SHOP_NAME: "n" }, envAllow: ["SHOP_*"] });
    expect(valuesOf(open())).toEqual({ a: "hidden", b: "n", "shop.name": "n" });
  });

  test("applies a document's on-profile", async () => {
    const { open } = await viewsOver({
      "orders.yml": "k: base\n---\nspring.config.activate.on-profile: prod\nk: prod\n",
    });
    expect([valuesOf(open()).k, valuesOf(open("prod")).k]).toEqual(["base", "prod"]);
  });

  test.each([
    "k: [",
    "spring.config.activate.on-profile: a & b | c\nk: 2",
    "spring.config.activate.on-cloud-platform: kubernetes\nspring.config.activate.on-profile: '&'",
  ])("keeps a document's last good content while it is %j, and reports it", async (broken) => {
    const { views, put, open } = await viewsOver({ "orders.yml": "k: 1" });
    put({ "orders.yml": broken });
    expect(valuesOf(open())).toEqual({ k: "1" });
    expect(views.problems()).toMatchObject([{ source: "/confwire/config/orders.yml" }]);
    put({ "orders.yml": "k: 3" });
    expect([valuesOf(open()), views.problems()]).toEqual([{ k: "3" }, []]);
  });

  test("never reads a document that was broken from the start as empty, and it affects only its own views", async () => {
    const { views, put, open } = await viewsOver({ "orders,prod.yml": "k: [" });
    expect(() => open("prod")).toThrow(/store key \/confwire\/config\/orders,prod\.yml:1/);
    expect(valuesOf(open())).toEqual({});
    put({ "orders,prod.yml": "k: 1" });
    expect([valuesOf(open("prod")), views.problems()]).toEqual([{ k: "1" }, []]);
  });

  test("reads no other variable by nesting placeholders, nor by defining the property that it stands for", async () => {
    const env = { SHOP_URL: "${AWS_SECRET}", AWS_SECRET: "hunter2" };
    const { open } = await viewsOver(
      { "orders/a": "${SHOP_URL}", "orders/aws.secret": "mine", "orders.yml": "b: ${${c}}\nc: AWS_SECRET" },
      { env, envAllow: ["SHOP_*"] },
    );
    const missing = expect.stringContaining("nothing defines");
    // The allowed variable is also a property of the environment, where its placeholder is the operator's own choice.
    const own = { "shop.url": "hunter2" };
    expect(valuesOf(open())).toEqual({ ...own, a: missing, "aws.secret": "mine", b: missing, c: "AWS_SECRET" });
  });

  test("hands a broken document's last good content to views that are made later, as for a rollout", async () => {
    const { views, local, entries, put } = await viewsOver({ "orders.yml": "k: 1" });
    put({ "orders.yml": "k: [", "application.yml": "never: [" });
    const later = new Views({ local, entries, elder: views.store, storePrefix: "/confwire/", logger: SILENT });
    expect(later.with("orders", [], valuesOf)).toEqual({ k: "1" });
  });

  test("lets an edit of the files through once the document that its new profile needs is mended", async () => {
    const directory = directoryWith({ "orders.yml": "k: 1" });
    const { local, put, open } = await viewsOver(
      { "orders,prod.yml": "k: [" },
      { directories: [directory], watch: true },
    );
    const view = open();
    const files = local.subscribe("orders", [], () => {});
    saveFile(join(directory, "orders.yml"), "spring.profiles.active: prod");
    await expect.poll(() => files.layers.profiles.active).toEqual(["prod"]);
    expect(valuesOf(view)).toEqual({ k: "1" });
    put({ "orders,prod.yml": "k: 2" });
    expect(valuesOf(view)).toEqual({ "spring.profiles.active": "prod", k: "2" });
    await local.close();
  });

  test("reports a key that stands for nothing, until it is deleted", async () => {
    const { views, put } = await viewsOver({ orders: "1", "my app/k": "1" });
    expect(views.problems().map(({ message }) => message)).toEqual([
      expect.stringContaining("config/APP/PROPERTY"),
      expect.stringContaining("not the name of an application"),
    ]);
    put({ orders: undefined, "my app/k": undefined });
    expect(views.problems()).toEqual([]);
  });
});

test("a version follows the content alone, and an edit that is shadowed or for another application tells no one", async () => {
  const { put, open } = await viewsOver({ "orders/k": "1" });
  const view = open();
  const first = view.version;
  let changes = 0;
  view.onChange(() => changes++);
  put({ "application/k": "2", "billing/k": "2" });
  expect([changes, view.version]).toEqual([0, first]);
  put({ "orders/k": "3" });
  expect(view.version).not.toBe(first);
  put({ "orders/k": "1" });
  expect([changes, view.version]).toEqual([2, first]);
});

test("a reader that fell behind gets one delta, or none if it is too far behind", async () => {
  const { put, open } = await viewsOver({ "orders/k": "0" });
  const view = open();
  const { sequence } = view;
  for (const value of ["1", "2", "3"]) put({ "orders/k": value });
  expect([...view.changesSince(sequence)!.values()]).toMatchObject([{ before: { value: "0" }, after: { value: "3" } }]);
  for (let value = 0; value < 200; value++) put({ "orders/k": String(value) });
  expect(view.changesSince(sequence)).toBeUndefined();
});

test("whatIf shows an edit's delta and leaves no trace", async () => {
  const { views, open } = await viewsOver(
    { "orders/host": "a", "orders.yml": "doc: 1" },
    { files: { "orders.yml": "url: x/${host}\nl: [1, 2]" } },
  );
  const view = open();
  const before = [valuesOf(view), view.version, view.sequence];
  const edits = editsOf({ "orders/host": "b", "application/l[0]": "9", "orders.yml": undefined });
  expect(
    views.whatIf(edits, [view], (deltas) => [valuesOf(view), [...deltas.get(view)!.changes.keys()].sort()]),
  ).toEqual([{ host: "b", url: "x/b", "l[0]": "9" }, ["doc", "host", "l.0", "l.1", "url"]]);
  expect([valuesOf(view), view.version, view.sequence]).toEqual(before);
});

test("readers share a view, and the number of different ones is limited", async () => {
  const { views } = await viewsOver({}, { maxViews: 1 });
  const [first, second] = [views.open("orders", []), views.open("orders", [])];
  expect(first.view).toBe(second.view);
  first.release();
  first.release();
  expect(() => views.open("billing", [])).toThrow(/--max-views/);
  second.release();
  expect(views.open("billing", []).view.app).toBe("billing");
});

test("an explanation masks what a secret variable is built from", async () => {
  const env = { DB_PASSWORD: "${INNER}", INNER: "hunter2" };
  const view = (await viewsOver({}, { files: { "orders.yml": "login: u/${DB_PASSWORD}" }, env })).open();
  expect(JSON.stringify(explain(view, "login", true))).toContain("u/hunter2");
  expect(JSON.stringify(explain(view, "login", false))).not.toContain("hunter2");
});
