import { mkdirSync, renameSync, rmSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { bean, property, token } from "../../sdk/index.js";
import { confwire, startDaemon } from "../support/daemon.js";
import { directoryWith, saveFile } from "../support/directory.js";
import { startInstance } from "../support/instance.js";

const Pair = token<string>("pair");
const filesOf = (value: number) => ({ "application.yml": `pair.left: ${value}`, "orders.yml": `pair.right: ${value}` });

/** A daemon on the directory, and an instance whose one bean records every pair of values that it is built from. */
async function serving(config: string) {
  const built: string[] = [];
  const pair = bean("pair", {
    provides: Pair,
    needs: { left: property("pair.left"), right: property("pair.right") },
    create({ left, right }) {
      built.push(`${left} ${right}`);
      return `${left} ${right}`;
    },
  });
  const daemon = await startDaemon({ config });
  const app = await startInstance(daemon.address, { beans: [pair] });
  return { daemon, built, reaches: (value: string) => expect.poll(() => app.get(Pair)).toBe(value) };
}

function write(directory: string, files: Record<string, string>) {
  mkdirSync(directory, { recursive: true });
  for (const [name, text] of Object.entries(files)) writeFileSync(join(directory, name), text);
}

function retarget(link: string, target: string) {
  symlinkSync(target, `${link}_tmp`);
  renameSync(`${link}_tmp`, link);
}

test("a ConfigMap's symlink swap changes all of its files in one update", async () => {
  const config = directoryWith();
  const publish = (version: number) => {
    write(join(config, `..${version}`), filesOf(version));
    retarget(join(config, "..data"), `..${version}`);
    rmSync(join(config, `..${version - 1}`), { recursive: true, force: true });
  };
  publish(1);
  for (const name of Object.keys(filesOf(1))) symlinkSync(`..data/${name}`, join(config, name));
  const { built, reaches } = await serving(config);
  for (const version of [2, 3, 4]) {
    publish(version);
    await reaches(`${version} ${version}`);
  }
  expect(built).toEqual(["1 1", "2 2", "3 3", "4 4"]);
});

test("a save by rename is one update, whether or not the old file is moved away first", async () => {
  const config = directoryWith(filesOf(1));
  const file = join(config, "orders.yml");
  const { built, reaches } = await serving(config);
  saveFile(file, "pair.right: 2");
  await reaches("1 2");
  renameSync(file, `${file}~`);
  await setTimeout(200);
  writeFileSync(file, "pair.right: 3");
  await reaches("1 3");
  expect(built).toEqual(["1 1", "1 2", "1 3"]);
});

test("a save that truncates and writes 200 ms later is never seen empty, but a file that stays empty is", async () => {
  const config = directoryWith(filesOf(1));
  const file = join(config, "orders.yml");
  const { built, reaches } = await serving(config);
  truncateSync(file);
  await setTimeout(200);
  writeFileSync(file, "pair.right: 2");
  await reaches("1 2");
  truncateSync(file);
  await reaches("1 undefined");
  expect(built).toEqual(["1 1", "1 2", "1 undefined"]);
});

test("a directory that is replaced is followed, and never read as empty while it is away", async () => {
  const root = directoryWith();
  const config = join(root, "config");
  write(config, filesOf(1));
  const { daemon, built, reaches } = await serving(config);
  rmSync(config, { recursive: true });
  await daemon.line(/this directory does not exist/);
  write(join(root, "next"), filesOf(2));
  renameSync(join(root, "next"), config);
  await reaches("2 2");
  saveFile(join(config, "orders.yml"), "pair.right: 3");
  await reaches("2 3");
  expect(built).toEqual(["1 1", "2 2", "2 3"]);
});

test("a directory that is a link is followed when the link is retargeted", async () => {
  const config = join(directoryWith(), "current");
  retarget(config, directoryWith(filesOf(1)));
  const { built, reaches } = await serving(config);
  retarget(config, directoryWith(filesOf(2)));
  await reaches("2 2");
  expect(built).toEqual(["1 1", "2 2"]);
});

test("a broken edit is logged with its place, and leaves services on their last good values", async () => {
  const config = directoryWith(filesOf(1));
  const { daemon, built, reaches } = await serving(config);
  saveFile(join(config, "orders.yml"), "pair:\n\tright: 2");
  await daemon.line(/orders\.yml:2:1: a tab is used/);
  expect((await daemon.run("get", "orders", "--json")).json().properties).toEqual({
    "pair.left": "1",
    "pair.right": "1",
  });
  saveFile(join(config, "orders.yml"), "pair.right: 3");
  await reaches("1 3");
  expect(built).toEqual(["1 1", "1 3"]);
});

test("a file that is broken at the start is logged, and only its own application is refused", async () => {
  const daemon = await startDaemon({ files: { "orders.yml": "a: 1\na: 2", "billing.yml": "b: 1" } });
  await daemon.line(/orders\.yml:2:1: duplicate key/);
  expect(await daemon.run("get", "orders")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("orders.yml:2:1"),
  });
  expect(await daemon.run("get", "billing")).toMatchObject({ status: 0, stdout: "b=1\n" });
});

test("a missing directory stops the daemon with one message and no stack trace", async () => {
  const { status, stderr } = await confwire(["serve", "--config", "no", "--listen", "127.0.0.1:0"], {
    cwd: directoryWith(),
    env: { CONFWIRE_HTTP: "off" },
  });
  expect(status).toBe(1);
  expect(stderr.trimEnd().split("\n")).toEqual([expect.stringContaining("no: this directory does not exist")]);
});
