import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { startEtcd } from "../support/etcd.js";

const ROOT = join(import.meta.dirname, "../..");
/** In milliseconds, for any one call to a worker. */
const CALL_LIMIT = 900_000;

export type Row = { measure: string; result: string; beside?: string; target?: string; met?: boolean };
export type Measure = (bench: Bench) => Promise<Row[]>;
export type Bench = Awaited<ReturnType<typeof openBench>>;

/** A new etcd, and the processes that one measure starts. With PROFILE=DIR, each process leaves a CPU profile there. */
export async function openBench() {
  const etcd = await startEtcd();
  const scratch = mkdtempSync(join(tmpdir(), "confwire-bench-"));
  const stops: (() => Promise<unknown>)[] = [];
  const profiling = process.env.PROFILE ? ["--cpu-prof", `--cpu-prof-dir=${process.env.PROFILE}`] : [];

  function start(module: string, args: string[], execArgv: string[]) {
    const child = fork(module, args, {
      execArgv: [...execArgv, ...profiling],
      env: { PATH: process.env.PATH },
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    const exited = once(child, "exit");
    const log = createInterface(child.stderr!).on("line", (line) => /"level":"info"/.test(line) || console.error(line));
    let lastId = 0;
    const call = (name: string, ...given: unknown[]) =>
      new Promise<any>((resolve, reject) => {
        const id = ++lastId;
        const timer = setTimeout(() => reject(new Error(`${name} did not end`)), CALL_LIMIT).unref();
        void exited.then(() => reject(new Error(`${module} exited`)));
        child.send({ id, name, args: given });
        child.on("message", function receive(reply: any) {
          if (reply.id !== id) return;
          child.off("message", receive);
          clearTimeout(timer);
          if (reply.error) reject(new Error(reply.error));
          else resolve(reply.result);
        });
      });
    const stop = () => {
      if (child.connected) child.disconnect();
      if (!execArgv.includes("--expose-gc")) child.kill();
      return exited;
    };
    // Instances stop before their daemon, so that none warns of losing it.
    if (module.includes("workers")) stops.unshift(stop);
    else stops.push(stop);
    const memory = (field: "VmRSS" | "VmHWM") =>
      Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))![1]) / 1024;
    /** The first line of its log with this text. */
    const logged = (text: string) =>
      new Promise<string>((resolve, reject) => {
        log.on("line", (line) => line.includes(text) && resolve(line));
        void exited.then(() => reject(new Error(`${module} exited`)));
      });
    return { call, stop, logged, residentMiB: () => memory("VmRSS"), peakMiB: () => memory("VmHWM") };
  }

  const worker = (name: string) => start(join(import.meta.dirname, `workers/${name}.mjs`), [], ["--expose-gc"]);

  return {
    etcd,
    scratch,
    start,
    worker,
    async fleet(prefix = "/confwire/") {
      const fleet = worker("fleet");
      await fleet.call("useEtcd", etcd.url, prefix);
      return fleet;
    },
    /** The daemon as it is deployed. `probed` lets it be asked for its heap. */
    async daemon({ probed = false, args = [] as string[] } = {}) {
      const serve = [
        "serve",
        "--etcd",
        etcd.url,
        "--data-dir",
        mkdtempSync(join(scratch, "data-")),
        "--listen",
        "127.0.0.1:0",
        "--http",
        "127.0.0.1:0",
      ];
      const probe = ["--expose-gc", "--import", join(import.meta.dirname, "workers/heap-probe.mjs")];
      const daemon = start(join(ROOT, "dist/daemon/bin/confwire.js"), [...serve, ...args], probed ? probe : []);
      const [listening] = await Promise.all([daemon.logged('"msg":"listening"'), daemon.logged('"msg":"ready"')]);
      return { ...daemon, address: JSON.parse(listening).listen as string };
    },
    async close() {
      for (const stop of stops) await stop();
      await etcd.stop();
      rmSync(scratch, { recursive: true, force: true });
    },
  };
}
