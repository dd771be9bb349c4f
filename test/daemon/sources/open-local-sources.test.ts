import { rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import type { LocalSources } from "../../../daemon/sources/local-sources.js";
import { MAX_IDLE_VIEWS } from "../../../daemon/sources/open-local-sources.js";
import { directoryWith, saveFile } from "../../support/directory.js";
import { sourcesWith, valuesOf } from "../../support/local-sources.js";

const watch = true;

function follow(sources: LocalSources, app = "orders") {
  const seen: Record<string, string>[] = [];
  const subscription = sources.subscribe(app, [], () => seen.push(valuesOf(subscription.layers)));
  return { subscription, seen, values: () => valuesOf(subscription.layers) };
}

test("a missing directory or env file, or malformed inline JSON, is one clear error", async () => {
  const root = directoryWith({ file: "", "bad.env": "A=1\noops" });
  const refusal = (message: RegExp) => ({ code: "INVALID_SOURCE", message: expect.stringMatching(message) });
  await expect(sourcesWith({}, { directories: [join(root, "no")] })).rejects.toMatchObject(
    refusal(/\/no: this directory does not exist.*--config/),
  );
  await expect(sourcesWith({}, { directories: [join(root, "file")] })).rejects.toMatchObject(
    refusal(/\/file: this is a file.*--config/),
  );
  await expect(sourcesWith({}, { envFiles: [join(root, "no")] })).rejects.toMatchObject(
    refusal(/\/no: this env file does not exist/),
  );
  await expect(sourcesWith({}, { envFiles: [root] })).rejects.toMatchObject(refusal(/not a regular file/));
  await expect(sourcesWith({}, { envFiles: [join(root, "bad.env")] })).rejects.toMatchObject(refusal(/bad.env:2:1: /));
  await expect(sourcesWith({}, { env: { SPRING_APPLICATION_JSON: "{" } })).rejects.toMatchObject(
    refusal(/^variable SPRING_APPLICATION_JSON:1:2/),
  );
});

test("applications are those with a file that is not another's profile", async () => {
  const names = [
    "application.yml",
    "application-dev.yml",
    "orders.yml",
    "orders-dev.json",
    "api-gateway.properties",
    "notes.txt",
  ];
  const { sources } = await sourcesWith(Object.fromEntries(names.map((name) => [name, ""])));
  expect(sources.applications()).toEqual(["api-gateway", "orders"]);
});

test("an edit reaches only the views that read the file, and other files are not parsed again", async () => {
  const { sources, directory } = await sourcesWith({ "application.yml": "s: 1", "orders.yml": "k: 1" }, { watch });
  const [orders, billing, closed] = [follow(sources), follow(sources, "billing"), follow(sources)];
  const [shared] = orders.subscription.layers.belowStore;
  closed.subscription.close();
  saveFile(join(directory, "shipping.yml"), "k: 1");
  saveFile(join(directory, "orders.yml"), "k: 2");
  await expect.poll(() => orders.seen).toEqual([{ s: "1", k: "2" }]);
  expect([billing.seen, closed.seen]).toEqual([[], []]);
  expect(orders.subscription.layers.belowStore[0]).toBe(shared);
});

test("a broken edit keeps the last good content, also for a new subscriber, and is logged once", async () => {
  const { sources, directory, log } = await sourcesWith({ "application.yml": "s: 1", "orders.yml": "k: 1" }, { watch });
  const onProblems = vi.fn();
  sources.onProblems(onProblems);
  saveFile(join(directory, "orders.yml"), "k: 2\n\tx: 1");
  await expect.poll(() => sources.problems()).toMatchObject([{ source: join(directory, "orders.yml") }]);
  const orders = follow(sources);
  saveFile(join(directory, "application.yml"), "s: 2");
  await expect.poll(orders.values).toEqual({ s: "2", k: "1" });
  saveFile(join(directory, "orders.yml"), "k: 3");
  await expect.poll(orders.values).toEqual({ s: "2", k: "3" });
  expect(sources.problems()).toEqual([]);
  expect(log).toEqual([
    expect.stringMatching(/^error orders.yml:2:\d: a tab/),
    "info orders.yml is no longer a problem",
  ]);
  expect(onProblems).toHaveBeenCalledTimes(2);
});

test("what is broken at the start is known at once, and stops only the views that read it", async () => {
  const files = { "orders-dev.yml": "a: [", "orders.yml": "k: 1", "billing.yml": "spring.config.import: no.yml" };
  const { sources, log } = await sourcesWith(files, { watch });
  expect(sources.problems()).toHaveLength(2);
  expect(log).toEqual([
    expect.stringMatching(/^error orders-dev.yml:1:/),
    expect.stringMatching(/^error billing.yml:1:1: the imported file/),
  ]);
  expect(follow(sources).values()).toEqual({ k: "1" });
  expect(() => sources.subscribe("orders", ["dev"], () => {})).toThrow("orders-dev.yml:1:");
});

test("an edit that names a missing import leaves the view as it was until the file comes", async () => {
  const { sources, directory } = await sourcesWith({ "orders.yml": "k: 1" }, { watch });
  const orders = follow(sources);
  saveFile(join(directory, "orders.yml"), "k: 2\nspring.config.import: later/x.yml");
  await expect.poll(() => sources.problems()[0]?.message).toContain("x.yml does not exist");
  saveFile(join(directory, "later/x.yml"), "x: 1");
  await expect.poll(() => orders.seen).toEqual([{ k: "2", x: "1" }]);
  expect(sources.problems()).toEqual([]);
});

test("imported files, config trees, env files and the targets of links are followed", async () => {
  const away = directoryWith({
    "x.yml": "imported: 1",
    "tree/secret": "1",
    ".env": "FROM_ENV=1",
    "target.yml": "linked: 1",
  });
  const text = `spring.config.import: ${away}/x.yml, configtree:${away}/tree/\nenv: \${FROM_ENV}`;
  const { sources, directory } = await sourcesWith({ "orders.yml": text }, { watch, envFiles: [join(away, ".env")] });
  symlinkSync(join(away, "target.yml"), join(directory, "application.yml"));
  const orders = follow(sources);
  await expect.poll(orders.values).toEqual({ imported: "1", secret: "1", env: "1", linked: "1" });
  for (const [file, content, name] of [
    ["x.yml", "imported: 2", "imported"],
    ["tree/secret", "2", "secret"],
    [".env", "FROM_ENV=2", "env"],
    ["target.yml", "linked: 2", "linked"],
  ]) {
    saveFile(join(away, file!), content!);
    await expect.poll(() => orders.values()[name!]).toBe("2");
  }
});

test("an event is enough: an edit does not wait for the rescan", async () => {
  vi.useFakeTimers({ toFake: ["setInterval"] });
  const { sources, directory } = await sourcesWith({ "orders.yml": "k: 0" }, { watch }).finally(() =>
    vi.useRealTimers(),
  );
  const orders = follow(sources);
  for (const k of ["1", "2", "3"]) {
    saveFile(join(directory, "orders.yml"), `k: ${k}`);
    await expect.poll(orders.values).toEqual({ k });
  }
});

test("deleting one file and editing another is one change", async () => {
  const { sources, directory } = await sourcesWith({ "application.yml": "a: 1", "orders.yml": "b: 1" }, { watch });
  const orders = follow(sources);
  rmSync(join(directory, "application.yml"));
  saveFile(join(directory, "orders.yml"), "b: 2");
  await expect.poll(orders.values).toEqual({ b: "2" });
  expect(orders.seen).toHaveLength(1);
});

test("a warning is logged once, however often its file is edited", async () => {
  const { sources, directory, log } = await sourcesWith({ "orders.yml": "zip: 01234" }, { watch });
  const orders = follow(sources);
  saveFile(join(directory, "orders.yml"), "k: 1\nzip: 01234");
  await expect.poll(orders.values).toEqual({ k: "1", zip: "01234" });
  expect(log).toEqual([expect.stringMatching(/^warn orders.yml:1:6: .*octal/)]);
});

test.each([
  ["a broken import", "sub/db.yml", "k: ["],
  ["a missing import", "orders-prod.yml", "spring.config.import: no.yml"],
  ["a new file that is broken", "application-prod.yml", "k: ["],
])("the only subscriber finds the last good content after %s, however many others pass by", async (_, file, text) => {
  const files = { "orders-prod.yml": "spring.config.import: sub/db.yml", "sub/db.yml": "k: 1" };
  const { sources, directory } = await sourcesWith(files, { watch });
  const connect = (profile: string) => sources.subscribe("orders", [profile], () => {});
  const first = connect("prod");
  saveFile(join(directory, file), text);
  await expect.poll(() => sources.problems()).toHaveLength(1);
  first.close();
  for (let n = 0; n <= MAX_IDLE_VIEWS; n++) connect(`other${n}`).close();
  expect([valuesOf(connect("prod").layers), sources.problems().length]).toEqual([{ k: "1" }, 1]);
});

test("a view is followed while its subscriber is away, until too many others are idle", async () => {
  const files = { "orders-prod.yml": "spring.config.import: sub/db.yml", "sub/db.yml": "k: 1" };
  const { sources, directory } = await sourcesWith(files, { watch });
  const visit = (profile: string) => {
    const subscription = sources.subscribe("orders", [profile], () => {});
    subscription.close();
    return subscription.layers;
  };
  const other = visit("other");
  visit("prod");
  saveFile(join(directory, "sub/db.yml"), "k: [");
  await expect.poll(() => sources.problems()).toHaveLength(1);
  expect(valuesOf(visit("prod"))).toEqual({ k: "1" });
  expect(visit("other")).toBe(other);
  for (let n = 0; n < MAX_IDLE_VIEWS; n++) visit(`other${n}`);
  expect(visit("other")).not.toBe(other);
});
