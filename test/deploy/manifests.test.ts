import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { load } from "js-yaml";
import { expect, onTestFinished, test } from "vitest";
import { confwire } from "../support/daemon.js";
import { directoryWith } from "../support/directory.js";
import { startEtcd } from "../support/etcd.js";
import { startInstance } from "../support/instance.js";
import { TestProcess } from "../support/process.js";
import { CHECKOUT } from "../support/project.js";
import { askExample, portOf, read, sandbox, statusOf } from "./sandbox.js";

test("no manifest needs --insecure", () => {
  for (const file of [
    "Dockerfile",
    "compose.yaml",
    "confwire.service",
    "kubernetes/sidecar.yaml",
    "kubernetes/central.yaml",
  ]) {
    expect(read(file)).not.toMatch(/insecure/i);
  }
});

test("the image builds from what its ignore file lets in, and its command runs from what the last stage copies", async () => {
  const [context, image] = [directoryWith(), directoryWith()];
  for (const [, path] of read("Dockerfile.dockerignore").matchAll(/^!(.+)$/gm)) {
    cpSync(join(CHECKOUT, path!), join(context, path!), { recursive: true });
  }
  symlinkSync(join(CHECKOUT, "node_modules"), join(context, "node_modules"));
  const build = new TestProcess(process.execPath, ["deploy/build.mjs"], { cwd: context });
  expect(await build.exited, build.stderr).toBe(0);

  const stage = read("Dockerfile")
    .split(/^FROM .*$/m)
    .at(-1)!;
  const instruction = (name: string) => new RegExp(`^${name} (.*)$`, "m").exec(stage)![1]!;
  for (const [, from, to] of stage.matchAll(/^COPY --from=\w+ \/opt\/confwire\/(\S+) (\S+)$/gm)) {
    cpSync(join(context, from!), join(image, to!), { recursive: true });
  }
  const [, linked, command] = /ln -s \/opt\/confwire\/(\S+) \/usr\/local\/bin\/(\S+)/.exec(stage)!;
  expect(JSON.parse(instruction("ENTRYPOINT"))).toEqual([command]);
  expect(instruction("USER")).toMatch(/^[1-9]\d*:[1-9]\d*$/);

  const { root, local, serve } = sandbox();
  const env = Object.fromEntries([instruction("ENV").split("=")]);
  const daemon = await serve(JSON.parse(instruction("CMD")).map(local), env, join(image, linked!));
  expect([await statusOf(daemon.probes, "/readyz"), await statusOf(daemon.http, "/")]).toEqual([200, 200]);
  expect(existsSync(join(root, "var/lib/confwire/store.log"))).toBe(true);
});

test("the compose file's daemon serves the example from etcd, through the socket that they share", async () => {
  const { services, volumes }: any = load(read("compose.yaml"));
  const { confwire: daemonService, orders } = services;
  const etcd = await startEtcd({
    flags: services.etcd.command.filter((arg: string) => /^--(?!.*(urls|dir)=)/.test(arg)),
  });
  onTestFinished(etcd.stop);
  await etcd.etcdctl(["put", "/confwire/config/orders/cache.memory.max-entries", "5"]);
  const { local, serve } = sandbox(etcd.url);
  for (const [source, target] of daemonService.volumes.map((volume: string) => volume.split(":"))) {
    if (source.startsWith(".")) cpSync(join(CHECKOUT, "deploy", source), local(target), { recursive: true });
    else expect(volumes).toHaveProperty(source);
  }
  const advertised = services.etcd.command.find((arg: string) => arg.includes("advertise"));
  expect(daemonService.command).toContain(advertised.replace(/.*=/, "--etcd="));
  expect(daemonService.volumes).toEqual(expect.arrayContaining(orders.volumes));
  expect(read("Dockerfile")).toContain(`AS ${orders.build.target}\n`);

  const daemon = await serve(daemonService.command.map(local), { CONFWIRE_DATA_DIR: "/var/lib/confwire" });
  const health = new URL(daemonService.healthcheck.test.at(-1));
  expect(Number(health.port)).toBe(portOf(daemonService.command, "--probes"));
  expect(await statusOf(daemon.probes, health.pathname)).toBe(200);
  const exec = { env: { CONFWIRE_ADDRESS: local(daemonService.environment.CONFWIRE_ADDRESS) } };
  expect((await confwire(["get", "orders"], exec)).stdout).toContain("max-entries=5");
  expect(await askExample({ CONFWIRE_ADDRESS: local(orders.environment.CONFWIRE_ADDRESS) })).toMatchObject({
    order: { id: 7 },
  });
});

test("the systemd unit's command serves on a socket, writes only where the unit lets it, and stops cleanly", async () => {
  const lines = read("confwire.service")
    .replaceAll("\\\n", " ")
    .matchAll(/^(\w+)=(.*)$/gm);
  const unit = Object.fromEntries(Array.from(lines, ([, name, value]) => [name, value]));
  const [launcher, command, ...args] = unit.ExecStart.split(/\s+/);
  expect([launcher, command, unit.User]).toEqual(["/usr/bin/env", "confwire", "confwire"]);
  expect(args).toContain(`--config=/etc/${unit.ConfigurationDirectory}`);
  expect(args).toContain(`--data-dir=/var/lib/${unit.StateDirectory}`);
  expect(args).toContain(`--listen=unix:/run/${unit.RuntimeDirectory}/confwire.sock`);

  const { local, serve } = sandbox();
  const daemon = await serve(args.map(local));
  await startInstance(daemon.listen);
  expect([daemon.http, await statusOf(daemon.probes, "/readyz")]).toEqual(["off", 200]);
  expect(await daemon.stop()).toBe(0);
});
