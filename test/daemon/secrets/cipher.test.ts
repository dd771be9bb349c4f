import { readFileSync, statSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { decrypt, encrypt } from "../../../daemon/secrets/cipher.js";
import { newKey } from "../../../daemon/secrets/key-file.js";
import { property } from "../../../sdk/index.js";
import { newKeyFile } from "../../support/credentials.js";
import { confwire, startDaemon } from "../../support/daemon.js";
import { directoryWith, saveFile } from "../../support/directory.js";
import { nextEvent, startInstance } from "../../support/instance.js";

describe("a {cipher} value", () => {
  const key = newKey();
  const orders = { app: "orders", profiles: ["dev"] };

  test("gives back any text, and is never the same twice", () => {
    fc.assert(
      fc.property(fc.string({ unit: "grapheme" }), (text) => {
        const value = encrypt(text, "orders", key);
        expect(decrypt(value, orders, [key, newKey()])).toBe(text);
        expect(encrypt(text, "orders", key)).not.toBe(value);
      }),
      { seed: 1 },
    );
  });

  test("is refused when any character is changed, or its end is cut off", () => {
    const value = encrypt("a password", "orders", key);
    // The last character of Base64 may hold bits that stand for nothing.
    for (let at = 0; at < value.length - 1; at++) {
      const altered = `${value.slice(0, at)}${value[at] === "a" ? "b" : "a"}${value.slice(at + 1)}`;
      expect(() => decrypt(altered, orders, [key])).toThrow("cannot be decrypted");
      expect(() => decrypt(value.slice(0, at), orders, [key])).toThrow("cannot be decrypted");
    }
  });

  test("opens only in the views that read its scope, also when its label is rewritten", () => {
    for (const scope of ["orders", "orders,dev", "application", "application,dev"]) {
      expect(decrypt(encrypt("x", scope, key), orders, [key])).toBe("x");
    }
    for (const scope of ["billing", "orders,prod", "application,prod"]) {
      const value = encrypt("x", scope, key);
      expect(() => decrypt(value, orders, [key])).toThrow("it was encrypted for");
      expect(() => decrypt(value.replace(`:${scope}:`, ":orders:"), orders, [key])).toThrow("altered");
    }
  });
});

describe("the daemon", () => {
  test("decrypts for readers, as plain text, and makes an error of each value that it cannot decrypt", async () => {
    const { keyFile, encrypt } = await newKeyFile();
    const piped = await confwire(["encrypt", "orders", "--key-file", keyFile], { input: "p${iped}\n" });
    const [mine, shared, foreign] = [
      piped.stdout.trim(),
      await encrypt("application", "all"),
      await encrypt("billing", "x"),
    ];
    const daemon = await startDaemon({
      files: {
        "application.yml": `shared: '${shared}'\nforeign: '${foreign}'`,
        "orders.properties": `mine=${mine}\nbuilt=<\${mine}>\npart=a${mine}\nindirect=\${BY_VARIABLE}\nspring={cipher}AQB1\nplain=ok`,
      },
      args: ["--key-file", keyFile],
      env: { BY_VARIABLE: mine },
    });

    const revealed = (await daemon.run("get", "orders", "--reveal", "--json")).json();
    expect(revealed.properties).toEqual({ mine: "p${iped}", built: "<p${iped}>", shared: "all", plain: "ok" });
    expect(revealed.errors).toEqual({
      foreign: expect.stringContaining("encrypted for billing"),
      part: expect.stringContaining("only part of it"),
      indirect: expect.stringContaining("encrypted"),
      spring: expect.stringContaining("not made by this version"),
    });
    expect((await daemon.run("get", "orders", "mine", "built")).stdout).toBe("mine=******\nbuilt=******\n");
    const app = await startInstance(daemon.address);
    expect(app.get(property("built"))).toBe("<p${iped}>");
    for (const name of ["foreign", "indirect"]) expect(() => app.get(property(name))).toThrow("crypted");
    expect(statSync(keyFile).mode & 0o777).toBe(0o600);
  });

  test("follows its key file: a new key mends a value live, and the old ones still open", async () => {
    const { keyFile, encrypt } = await newKeyFile();
    const old = await encrypt("orders", "first");
    const served = `${keyFile}.served`;
    saveFile(served, readFileSync(keyFile));
    const fresh = await encrypt("--new-key", "orders", "second");
    const files = { "orders.properties": `old=${old}\nfresh=${fresh}` };
    const daemon = await startDaemon({ files, args: ["--key-file", served] });
    const app = await startInstance(daemon.address);
    expect(() => app.get(property("fresh"))).toThrow("is not in the key file");

    const applied = nextEvent(app, "applied");
    saveFile(served, readFileSync(keyFile));
    await applied;
    expect([app.get(property("old")), app.get(property("fresh"))]).toEqual(["first", "second"]);

    saveFile(served, "");
    await daemon.line(/last good keys stay/);
    expect((await daemon.run("get", "orders", "--profiles", "new-view")).status).toBe(0);
  });

  test("keeps a view's version over a restart, and lets no one work it out from the properties", async () => {
    const files = { "orders.yml": "db.password: '1234'" };
    const versionOf = async ({ address }: { address: string }) => {
      const { DaemonClient } = await import("../../../daemon/cli/daemon-client.js");
      const { GET } = await import("../../../proto/view-service.js");
      const client = new DaemonClient({ address });
      return (await client.call(GET, { app: "orders" }).finally(() => client.close())).version;
    };
    const [daemon, guessers] = await Promise.all([startDaemon({ files }), startDaemon({ files })]);
    const version = await versionOf(daemon);
    expect(await versionOf(guessers)).not.toBe(version);
    await daemon.stop();
    expect(await versionOf(await daemon.startAgain())).toBe(version);
  });
});

test("resolve decrypts with a key file, and without one never prints ciphertext as the value", async () => {
  const { keyFile, encrypt } = await newKeyFile();
  const config = directoryWith({ "orders.yml": `pin: '${await encrypt("orders", "4711", "--profile", "prod")}'` });
  const resolve = (...flags: string[]) => confwire(["resolve", "orders", "--config", config, ...flags]);
  expect((await resolve("--profiles=prod", "--key-file", keyFile)).stdout).toBe("pin=4711\n");
  expect((await resolve("--profiles=dev", "--key-file", keyFile)).stderr).toContain("under the profile prod");
  expect(await resolve("--profiles=prod")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("--key-file"),
  });
});

test("encrypt makes no key unasked, and takes no empty value", async () => {
  const { keyFile } = await newKeyFile();
  expect((await confwire(["encrypt", "orders", "x", "--key-file", `${keyFile}.typo`])).stderr).toContain("--new-key");
  expect((await confwire(["encrypt", "orders", "--key-file", keyFile], { input: "\n" })).stderr).toContain("is empty");
});
