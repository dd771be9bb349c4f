import { expect, test } from "vitest";
import { confwire } from "../../support/daemon.js";
import { directoryWith } from "../../support/directory.js";

const check = (files: Record<string, string | Uint8Array>, ...args: string[]) =>
  confwire(["check", "--config", ".", ...args], { cwd: directoryWith(files) });
const linesOf = ({ stdout }: { stdout: string }) => stdout.split("\n").filter(Boolean);

test("every fault of every application and profile is listed once, by place", async () => {
  const result = await check({
    "application.yml": "zip: 01234\nmax-size: 1\nmaxSize: 2",
    "billing.json": '{"a": 1,\n"a": 2}',
    "orders.yml": [
      "a: ${b}\nb: 1",
      "spring.config.activate.on-profile: prod & eu\nspring.config.import: [no.yml, 'classpath:x.yml']",
      "spring.config.activate.on-cloud-platform: kubernetes\nspring.config.import: configtree:no/",
    ].join("\n---\n"),
    "orders-dev.yml": "b: ${b}",
    "orders-qa.properties": "spring.config.activate.on-profile=a &",
    "shipping.properties": "url=${DB_URL}\nhosts[1]=b",
  });
  expect(linesOf(result)).toEqual(
    [
      /^application.yml:1:6: warning: .*octal/,
      /^application.yml:3:1: warning: "maxSize" is already set/,
      /^billing.json:2:1: error: duplicate key/,
      /^orders-dev.yml:1:1: error: b: .*cycle/,
      /^orders-qa.properties:1:1: error: the profile expression/,
      /^orders.yml:1:1: error: a: .*cycle/,
      /^orders.yml:5:24: error: the imported file no.yml/,
      /^orders.yml:5:32: error: .*"classpath:"/,
      /^orders.yml:8:1: error: the imported config tree/,
      /^shipping.properties:1:1: warning: url: nothing defines/,
      /^shipping.properties:2:1: warning: hosts\[0\] is missing/,
    ].map((line) => expect.stringMatching(line)),
  );
  expect(result).toMatchObject({ status: 1, stderr: "7 errors, 4 warnings\n" });
});

test("warnings alone exit with 0, and --json gives their fields", async () => {
  const result = await check({ "application.yml": "a:\n  v: 1.10" }, "--json");
  expect(result.status).toBe(0);
  expect(result.json()).toEqual({
    diagnostics: [
      { severity: "warning", file: "application.yml", line: 2, column: 6, message: expect.stringContaining('"a.v"') },
    ],
  });
});

test("an imported file is not taken for an application, nor an application that names itself for a profile", async () => {
  const result = await check({
    "application.yml": "greeting: ${name}",
    "orders.yml": "name: o\nspring.config.import: shared.yml",
    "shared.yml": "url: ${name}",
    "orders-admin.yml": "spring.application.name: orders-admin\nspring.profiles.active: dev\nname: a",
  });
  expect(result).toMatchObject({ status: 0, stdout: "", stderr: "0 errors, 0 warnings\n" });
});

test("files that only a profile imports are checked", async () => {
  const files = {
    "orders-dev.yml": "spring.config.import: sub/a.yml",
    "orders.yml": "",
    "sub/a.yml": "",
    "sub/a-eu.yml": "a:\n\tb: 1",
  };
  expect(linesOf(await check(files))).toEqual([expect.stringMatching(/^sub\/a-eu.yml:2:1: error: a tab/)]);
});

test("a missing directory is one message, and no directory is wrong usage", async () => {
  expect(await check({}, "--config", "no")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^.*no: this directory does not exist.*\n$/),
  });
  expect((await confwire(["check"])).status).toBe(2);
});

test("a mounted key store is no error until it is read, and an undefined placeholder hides no cycle", async () => {
  const result = await check({
    "orders.yml": "spring.config.import: configtree:tls/\na: ${no}${a}\nb: ${store.p12}\nr[0].hosts[1]: x",
    "tls/store.p12": Uint8Array.of(0x30, 0x82, 0xff),
  });
  expect(linesOf(result)).toEqual(
    [
      /^orders.yml:2:1: error: a: .*cycle/,
      /^orders.yml:3:1: error: b: .*not UTF-8/,
      /^orders.yml:4:1: warning: r\[0\].hosts\[0\] is missing/,
      /^tls\/store.p12:1:1: warning: .*not UTF-8/,
    ].map((line) => expect.stringMatching(line)),
  );
});
