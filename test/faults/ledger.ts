import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { expect } from "vitest";
import { withDaemon } from "../../daemon/cli/connect.js";
import { CHANGE } from "../../proto/change-service.js";
import { STATUS } from "../../proto/fleet-service.js";
import { GET } from "../../proto/view-service.js";
import { type DaemonOptions, startDaemon, type TestDaemon } from "../support/daemon.js";
import type { Etcd } from "../support/etcd.js";
import { afterThisTest, TestProcess } from "../support/process.js";

type Values = Record<string, string | undefined>;

const SERVICE = fileURLToPath(new URL("ledger-service.mjs", import.meta.url));
const ETCD_PREFIX = "/confwire/config/orders/ledger.";
/** Bounds the requests of a test that hangs. */
const MOST_REQUESTS = 500_000;

export const ledgerFile = (value: string) => `ledger.file=${value}\n`;

/** Daemons, services under constant requests, and the record of what was written, to hold them against. */
export class Ledger {
  /** The `w` keys of the transactions that were acknowledged. */
  acknowledged = new Set<string>();
  /** What the daemons' files say. */
  fileValue = "first";
  readonly #services: Service[] = [];
  #transactions = 0;

  startDaemon(options: DaemonOptions) {
    return startDaemon({ files: { "orders.properties": ledgerFile(this.fileValue) }, ...options });
  }

  async startService(daemon: TestDaemon) {
    const service = await startService(daemon.address);
    this.#services.push(service);
    return service;
  }

  async startPod(options: DaemonOptions) {
    const daemon = await this.startDaemon(options);
    await this.startService(daemon);
    return daemon;
  }

  /** The next transaction's values. `commit` says whether it was acknowledged. */
  async write(commit: (values: Values) => Promise<boolean>, extra: Values = {}) {
    const number = String(++this.#transactions);
    const acknowledged = await commit({ a: number, ...extra, [`w${number}`]: "1", b: number });
    if (acknowledged) this.acknowledged.add(`w${number}`);
    return acknowledged;
  }

  writeWithEtcdctl(etcd: Etcd, extra?: Values) {
    return this.write(async (values) => {
      await etcd.txn(Object.fromEntries(Object.entries(values).map(([name, value]) => [ETCD_PREFIX + name, value])));
      return true;
    }, extra);
  }

  /** What `confwire set --force --no-wait` does. Gives "acknowledged", or else the reason. */
  async set(daemon: TestDaemon, extra?: Values) {
    let result = "no answer";
    await this.write(async (values) => {
      const set = Object.entries(values).map(([name, value]) => ({ name: `ledger.${name}`, value }));
      await withDaemon(daemon, async (client) => {
        const responses = client.stream(CHANGE, { app: "orders", set, force: true, noWait: true });
        for await (const { phase, outcome, reason } of responses) {
          if (phase === "done") result = ["applied", "pending"].includes(outcome) ? "acknowledged" : reason;
        }
      }).catch((error) => (result = error.message));
      return result === "acknowledged";
    }, extra);
    return result;
  }

  /** Writes one after another until one fails or `running` says no. */
  async keepSetting(daemon: TestDaemon, running: () => boolean) {
    for (let count = 0; count < 1000 && running(); count++) if ((await this.set(daemon)) !== "acknowledged") return;
  }

  /** What each service answers now. */
  answers() {
    return Promise.all(this.#services.map((service) => service.ask()));
  }

  /** Every service comes to hold what the store does, which is all that was acknowledged, and no request failed. */
  async expectConvergence(store: Etcd | TestDaemon) {
    let stored: Values = {};
    await expect
      .poll(
        async () => {
          stored = { ...(await ("etcdctl" in store ? readEtcd(store) : readDaemon(store))), file: this.fileValue };
          for (const answer of await this.answers()) expect(answer).toEqual(stored);
          return true;
        },
        { interval: 100 },
      )
      .toBe(true);
    expect([...this.acknowledged].filter((key) => !(key in stored))).toEqual([]);
    expect(this.#services.flatMap(({ failures }) => failures)).toEqual([]);
  }
}

/** The messages of `confwire status` about the store. */
export async function storeProblems(daemon: TestDaemon): Promise<string> {
  const { problems } = await withDaemon(daemon, (client) => client.call(STATUS, {}));
  return problems.flatMap(({ source, message }) => (source === "store" ? [message] : [])).join("\n");
}

async function readEtcd(etcd: Etcd): Promise<Values> {
  const { kvs = [] } = JSON.parse(await etcd.etcdctl(["get", "--prefix", ETCD_PREFIX, "-w=json"]));
  const text = (base64 = "") => Buffer.from(base64, "base64").toString();
  return Object.fromEntries(kvs.map(({ key, value }: any) => [text(key).slice(ETCD_PREFIX.length), text(value)]));
}

async function readDaemon(daemon: TestDaemon): Promise<Values> {
  const { properties } = await withDaemon(daemon, (client) => client.call(GET, { app: "orders" }));
  return Object.fromEntries(properties.map(({ name, value }) => [name.slice("ledger.".length), value]));
}

type Service = Awaited<ReturnType<typeof startService>>;

async function startService(address: string) {
  const service = new TestProcess(process.execPath, [SERVICE], { env: { CONFWIRE_ADDRESS: address } });
  const { port } = await service.record("serving");
  async function ask(): Promise<Values> {
    const response = await fetch(`http://127.0.0.1:${port}/`);
    if (!response.ok) throw new Error(await response.text());
    return (await response.json()) as Values;
  }
  const failures: string[] = [];
  let running = true;
  afterThisTest(() => (running = false));
  // Paced, so that the fault has the machine and not the load.
  void (async () => {
    for (let count = 0; running && count < MOST_REQUESTS && failures.length < 10; count++) {
      await ask().catch((error) => failures.push(String(error.cause ?? error)));
      await sleep(10);
    }
  })();
  return { ask, failures };
}
