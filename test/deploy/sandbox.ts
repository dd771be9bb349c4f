import { readFileSync } from "node:fs";
import { join } from "node:path";
import { CONFWIRE } from "../support/daemon.js";
import { directoryWith } from "../support/directory.js";
import { TestProcess } from "../support/process.js";
import { CHECKOUT } from "../support/project.js";

export const read = (path: string) => readFileSync(join(CHECKOUT, "deploy", path), "utf8");
export const statusOf = async (address: string, path: string) => (await fetch(`http://${address}${path}`)).status;
export const portOf = (args: string[], flag: string) =>
  Number(
    args
      .find((arg) => arg.startsWith(`${flag}=`))
      ?.split(":")
      .at(-1),
  );

/** A directory that stands for a machine's root. `local` moves a setting's path into it, and its port to a free one. */
export function sandbox(etcdUrl = "") {
  const root = directoryWith({ "etc/confwire/application.yml": "" });
  const local = (text: string) =>
    text.startsWith("--etcd=")
      ? `--etcd=${etcdUrl}`
      : text.replace(/(^|=|unix:)\/(?=etc|var|run)/, `$1${root}/`).replace(/=[\d.]+:\d+$/, "=127.0.0.1:0");
  async function serve(args: string[], env: Record<string, string> = {}, program = CONFWIRE) {
    const variables = Object.fromEntries(Object.entries(env).map(([name, value]) => [name, local(value)]));
    const ports = { CONFWIRE_LISTEN: "127.0.0.1:0", CONFWIRE_HTTP: "127.0.0.1:0" };
    const daemon = new TestProcess(process.execPath, [program, ...args], {
      env: { ...ports, ...variables },
      cwd: root,
    });
    await daemon.record("ready");
    const { listen, http, probes } = await daemon.record("listening");
    return Object.assign(daemon, { listen, http, probes });
  }
  return { root, local, serve };
}

/** Runs the example service, and gives its answer to one request. */
export async function askExample(env: Record<string, string>) {
  const loopback = { SERVER_ADDRESS: "127.0.0.1", SERVER_PORT: "0" };
  const service = new TestProcess(process.execPath, ["main.mjs"], {
    cwd: join(CHECKOUT, "examples/orders"),
    env: { ...env, ...loopback },
  });
  const port = (await service.line(/listening on port \d+$/)).split(" ").at(-1);
  return (await fetch(`http://127.0.0.1:${port}/orders/7`)).json();
}
