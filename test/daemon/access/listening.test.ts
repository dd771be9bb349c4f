import { copyFileSync, existsSync, readFileSync, statSync } from "node:fs";
import { get } from "node:https";
import { createServer } from "node:net";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { listen } from "../../../daemon/access/listen.js";
import { parseListenAddress } from "../../../daemon/listen-address.js";
import { startGuardedDaemon } from "../../support/credentials.js";
import { confwire, startDaemon } from "../../support/daemon.js";
import { directoryWith, saveFile } from "../../support/directory.js";
import { makeCertificates } from "../../support/etcd-certificates.js";
import { nextEvent, startInstance } from "../../support/instance.js";

vi.mock("node:dns/promises", async (original) => {
  const real: any = await original();
  const names: Record<string, string> = { "localhost.example": "0.0.0.0", "db.example": "127.0.0.1" };
  return { ...real, lookup: (name: string, options: object) => real.lookup(names[name] ?? name, options) };
});

const files = { "orders.yml": "greeting: hello" };
const serve = (args: string[], env = {}) =>
  confwire(["serve", "--listen=127.0.0.1:0", "--http=off", ...args], { cwd: directoryWith(), env });
const tlsFlags = ({ cert, key }: { cert: string; key: string }) => ["--tls-cert", cert, "--tls-key", key];
const onLoopback = (address: string) => address.replace("0.0.0.0", "127.0.0.1");

/** The status of /healthz, or the code of the failure. */
function httpsStatus(address: string, tls: { ca: string; cert?: string; key?: string }) {
  const pems = Object.fromEntries(Object.entries(tls).map(([name, path]) => [name, readFileSync(path)]));
  return new Promise((resolve) => {
    get(`https://${address}/healthz`, { ...pems, agent: false }, (response) =>
      resolve(response.resume().statusCode),
    ).on("error", () => resolve("refused"));
  });
}

describe("beyond loopback", () => {
  test.each(["--listen=0.0.0.0:0", "--listen=[::]:0", "--listen=0:0", "--http=0.0.0.0:0"])(
    "%s is refused without credentials",
    async (flag) => {
      const { status, stderr } = await serve([flag]);
      expect(status).toBe(1);
      expect(stderr).toMatch(/other machines.*TLS.*authentication/);
    },
  );

  test("TLS alone is not enough, nor are tokens alone", async () => {
    const tokenFile = join(directoryWith({ tokens: '{"format":1,"tokens":[]}' }), "tokens");
    const tls = tlsFlags(makeCertificates(directoryWith()));
    expect((await serve(["--listen=0.0.0.0:0", ...tls])).stderr).toContain("lacks authentication");
    expect((await serve(["--listen=0.0.0.0:0", "--token-file", tokenFile])).stderr).toContain("lacks TLS");
  });

  test.each(["false", "0", "", "flase"])("CONFWIRE_INSECURE=%s does not allow it", async (value) => {
    expect((await serve(["--listen=0.0.0.0:0"], { CONFWIRE_INSECURE: value })).status).not.toBe(0);
  });

  test("--insecure allows it, with a warning", async () => {
    const options = { listen: "0.0.0.0:0", env: { CONFWIRE_INSECURE: "true" } };
    const daemon = await startGuardedDaemon({ ci: "--app orders" }, options);
    expect(daemon.stderr).toContain("--insecure allows it");
  });

  test("a name counts as what it resolves to", async () => {
    const bind = (name: string) => {
      const server = createServer();
      const refuse = () => {
        throw new Error("beyond loopback");
      };
      return listen(server, parseListenAddress(`${name}:0`, "--listen"), refuse).finally(() => server.close());
    };
    await expect(bind("localhost.example")).rejects.toThrow("beyond loopback");
    await expect(bind("db.example")).resolves.toMatch(/^db\.example:[1-9]/);
  });
});

describe("a unix socket", () => {
  test("has mode 0660, is never taken from a live daemon, and is cleared after a crash", async () => {
    const path = join(directoryWith(), "run/confwire.sock");
    const first = await startDaemon({ files, listen: `unix:${path}`, env: { CONFWIRE_HTTP: `unix:${path}.http` } });
    for (const socket of [path, `${path}.http`]) expect(statSync(socket).mode & 0o777).toBe(0o660);
    expect((await serve([`--listen=unix:${path}`])).stderr).toContain("already in use");
    expect((await first.run("get", "orders")).stdout).toBe("greeting=hello\n");

    await first.kill();
    const second = await first.startAgain();
    await startInstance(second.address);
    expect(await second.stop()).toBe(0);
    expect(existsSync(path)).toBe(false);
  });

  test("never replaces a file, and is not cut short", async () => {
    const directory = directoryWith({ notes: "precious" });
    expect((await serve([`--listen=unix:${directory}/notes`])).stderr).toContain("not a socket");
    expect(readFileSync(join(directory, "notes"), "utf8")).toBe("precious");
    expect((await serve([`--listen=unix:${directory}/${"x".repeat(110)}`])).stderr).toContain("bytes at most");
  });
});

describe("TLS", () => {
  test("with tokens, serves any address to clients that trust its certificate", async () => {
    const [tls, other] = [makeCertificates(directoryWith()), makeCertificates(directoryWith())];
    const daemon = await startGuardedDaemon(
      { ci: "--app orders" },
      { files, listen: "0.0.0.0:0", args: tlsFlags(tls) },
    );
    const address = onLoopback(daemon.address);
    const read = (...flags: string[]) => daemon.as("ci", "get", "orders", "--address", address, ...flags);

    expect(await read("--ca-file", tls.ca)).toMatchObject({ stdout: "greeting=hello\n", stderr: "" });
    expect((await read("--ca-file", other.ca)).status).toBe(1);
    expect((await read("--tls")).status).toBe(1);
    expect((await read()).stderr).toContain("TLS");
    expect(await httpsStatus(daemon.http, { ca: tls.ca })).toBe(200);
    await startInstance(address.replace("127.0.0.1", "localhost"), { token: daemon.tokens.ci, tls: { ca: tls.ca } });
  });

  test("a client refuses a certificate for another address, and never falls back to plain text", async () => {
    const tls = makeCertificates(directoryWith(), "DNS:elsewhere.example");
    const [secure, plain] = await Promise.all([startDaemon({ args: tlsFlags(tls) }), startDaemon()]);
    expect((await secure.run("get", "orders", "--ca-file", tls.ca)).stderr).toContain("altnames");
    const readPlain = (env: object) => confwire(["get", "orders", "--address", plain.address], { env: { ...env } });
    expect((await readPlain({ CONFWIRE_TLS: "1" })).status).toBe(1);
    expect((await readPlain({ CONFWIRE_TLS: "false" })).status).toBe(0);
    expect((await readPlain({ CONFWIRE_CA_FILE: "" })).status).toBe(0);
  });

  test("mutual TLS admits only the authority's clients, on both transports", async () => {
    const [tls, other] = [makeCertificates(directoryWith()), makeCertificates(directoryWith())];
    const daemon = await startDaemon({ files, args: [...tlsFlags(tls), "--tls-client-ca", tls.ca] });
    const read = (...flags: string[]) => daemon.run("get", "orders", "--ca-file", tls.ca, ...flags);

    expect((await read("--client-cert", tls.cert, "--client-key", tls.key)).stdout).toBe("greeting=hello\n");
    expect((await read("--client-cert", other.cert, "--client-key", other.key)).status).toBe(1);
    expect((await read()).status).toBe(1);
    expect(await httpsStatus(daemon.http, tls)).toBe(200);
    expect(await httpsStatus(daemon.http, { ...other, ca: tls.ca })).toBe("refused");
    expect(await httpsStatus(daemon.http, { ca: tls.ca })).toBe("refused");
    await startInstance(daemon.address, { tls });

    const identity = ["--ca-file", tls.ca, "--client-cert", tls.cert, "--client-key", tls.key];
    expect((await daemon.run("set", "orders", "a=1", ...identity)).status).toBe(0);
    expect((await daemon.run("history", "orders", "--json", ...identity)).json().changes[0].author).toBe("test");
  });

  test("a client certificate does not stand in for a token", async () => {
    const tls = makeCertificates(directoryWith());
    const daemon = await startGuardedDaemon(
      { ci: "--app orders" },
      { args: [...tlsFlags(tls), "--tls-client-ca", tls.ca] },
    );
    await expect(startInstance(daemon.address, { tls })).rejects.toMatchObject({ code: "UNAUTHENTICATED" });
  });

  test("the old certificate serves until both halves of the new one are there, and open streams carry on", async () => {
    const [old, fresh] = [makeCertificates(directoryWith()), makeCertificates(directoryWith())];
    const daemon = await startDaemon({ files, args: tlsFlags(old) });
    const app = await startInstance(daemon.address, { tls: { ca: old.ca } });
    const trusting = async (ca: string) => [
      (await daemon.run("get", "orders", "--ca-file", ca)).status,
      await httpsStatus(daemon.http, { ca }),
    ];

    copyFileSync(fresh.cert, old.cert);
    await daemon.line(/last good certificate stays/);
    expect(await trusting(old.ca)).toEqual([0, 200]);

    const from = daemon.lines.length;
    copyFileSync(fresh.key, old.key);
    await daemon.record("reloaded", from);
    expect(await trusting(fresh.ca)).toEqual([0, 200]);
    expect(await trusting(old.ca)).toEqual([1, "refused"]);

    const applied = nextEvent(app, "applied");
    saveFile(join(daemon.config, "orders.yml"), "greeting: changed");
    expect((await applied).changedKeys).toEqual(["greeting"]);
  });

  test("half of the settings, or an empty authority, stops the start", async () => {
    const tls = makeCertificates(directoryWith());
    expect((await serve(["--tls-cert", tls.cert])).status).toBe(2);
    const empty = join(directoryWith({ "ca.pem": "" }), "ca.pem");
    expect((await serve([...tlsFlags(tls), "--tls-client-ca", empty])).stderr).toContain("--tls-client-ca");
  });
});
