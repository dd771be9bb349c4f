import { fileURLToPath } from "node:url";
import { directoryWith } from "./directory.js";
import { type ProcessOptions, TestProcess } from "./process.js";

export const CONFWIRE = fileURLToPath(new URL("../../dist/daemon/bin/confwire.js", import.meta.url));

export function spawnConfwire(args: string[], options?: ProcessOptions) {
  return new TestProcess(process.execPath, [CONFWIRE, ...args], options);
}

/** Runs the built command to its end. */
export async function confwire(args: string[], options?: ProcessOptions) {
  const command = spawnConfwire(args, options);
  const status = await command.exited;
  const { stdout, stderr } = command;
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

export interface DaemonOptions extends ProcessOptions {
  /** The content of a new --config directory. */
  files?: Record<string, string | Uint8Array>;
  config?: string;
  dataDir?: string;
  /** etcd's URL. */
  etcd?: string;
  listen?: string;
  args?: string[];
  /** False waits only until it listens. */
  ready?: boolean;
}

export type TestDaemon = TestProcess & {
  address: string;
  /** The HTTP address. */
  http: string;
  config: string;
  dataDir: string;
  /** Runs a command through this daemon. */
  run(...args: string[]): ReturnType<typeof confwire>;
  /** After it has ended: another on the same address and directories. */
  startAgain(options?: DaemonOptions): Promise<TestDaemon>;
};

/** The built daemon, in a process of its own, on free ports. */
export async function startDaemon(options: DaemonOptions = {}): Promise<TestDaemon> {
  const { config = directoryWith(options.files), dataDir = directoryWith(), listen = "127.0.0.1:0" } = options;
  const args = ["serve", "--config", config, "--data-dir", dataDir, "--listen", listen];
  if (options.etcd) args.push("--etcd", options.etcd);
  const env = { CONFWIRE_HTTP: "127.0.0.1:0", ...options.env };
  const daemon = spawnConfwire([...args, ...(options.args ?? [])], { ...options, env });
  const { listen: address, http } = await daemon.record("listening");
  if (options.ready !== false) await daemon.record("ready");
  return Object.assign(daemon, {
    address,
    http,
    config,
    dataDir,
    run: (...command: string[]) => confwire(command, { env: { CONFWIRE_ADDRESS: address } }),
    startAgain: (changes?: DaemonOptions) => startDaemon({ ...options, config, dataDir, listen: address, ...changes }),
  });
}
