import { setTimeout as sleep } from "node:timers/promises";
import { expect } from "vitest";
import { z } from "zod";
import { DaemonClient } from "../../daemon/cli/daemon-client.js";
import { CHANGE, GET_ROLLOUT, HISTORY } from "../../proto/change-service.js";
import { STATUS } from "../../proto/fleet-service.js";
import type { confwire } from "../../proto/method.js";
import { GET } from "../../proto/view-service.js";
import { bean, onMissingBean, onProperty, properties, token } from "../../sdk/index.js";
import { type DaemonOptions, spawnConfwire, startDaemon, type TestDaemon } from "./daemon.js";
import { type Etcd, startEtcd } from "./etcd.js";
import { startInstance } from "./instance.js";
import { afterThisTest } from "./process.js";
import { connectFrame, rawCall, rawConnection } from "./raw-grpc.js";

const Cache = token<string>("cache");
const Pool = token<{ size: number; host: string }>("pool");
const Checkout = token<object>("checkout");
const PoolSettings = properties("pool", { size: z.number().int().min(1), host: z.string() });

export const FILES = {
  "orders.yml": "cache:\n  type: memory\npool:\n  size: 5\n  host: db\nhosts: [a, b, c]\n",
  "billing.yml": "pool:\n  size: 5\n  host: db\n",
};

export type Service = Awaited<ReturnType<typeof startService>>;

/**
 * An instance that a test can steer. `pool.host` makes it misbehave in ways that no dry run shows: `dead` fails to
 * connect, `dead-for-ID` does on that instance alone, `sick` is unhealthy, and `slow` connects only once it is let.
 */
export async function startService(address: string, id: string, options: Parameters<typeof startInstance>[1] = {}) {
  const control = { healthy: true, created: [] as string[], hosts: [] as string[], release: (_error?: Error) => {} };
  const beans = [
    bean("redisCache", {
      provides: Cache,
      when: [onProperty("cache.type", { havingValue: "redis" })],
      create: () => (control.created.push("redisCache"), "redis"),
    }),
    bean("memoryCache", { provides: Cache, when: [onMissingBean(Cache)], create: () => "memory" }),
    bean("pool", {
      provides: Pool,
      needs: { settings: PoolSettings },
      async create({ settings }, { onHealthCheck }) {
        const { host } = settings;
        control.hosts.push(host);
        if (host === "slow")
          await new Promise<void>(
            (resolve, reject) => (control.release = (error) => (error ? reject(error) : resolve())),
          );
        if (host === "dead" || host === `dead-for-${id}`) throw new Error(`cannot connect to ${host}`);
        onHealthCheck(() => ({ status: control.healthy && host !== "sick" ? "up" : "down" }));
        return settings;
      },
    }),
    bean("checkout", { provides: Checkout, needs: { cache: Cache }, create: () => ({}) }),
  ];
  const app = await startInstance(address, { instanceId: id, beans, discovery: false, ...options });
  return Object.assign(control, { id, app, cache: () => app.get(Cache), pool: () => app.get(Pool) });
}

export interface TestFleet {
  /** Undefined on the embedded store. */
  etcd: Etcd;
  daemons: [TestDaemon, TestDaemon, TestDaemon];
  /** i01, i02 and so on, dealt out to the daemons in turn. Every third has the label zone=a, and is on the first. */
  services: Service[];
}

/** Three daemons on one etcd or, on the embedded store, one daemon three times. All ends with the test. */
export async function startFleet(store: "etcd" | "embedded", size = 12, options: DaemonOptions = {}) {
  const etcd = store === "etcd" ? await startEtcd() : undefined;
  afterThisTest(() => etcd?.stop());
  const start = () => startDaemon({ files: FILES, etcd: etcd?.url, ...options });
  const started = await Promise.all(etcd ? [start(), start(), start()] : [start()]);
  const daemons = [0, 1, 2].map((at) => started[at % started.length]!);
  const services = await Promise.all(
    Array.from({ length: size }, (_, at) =>
      startService(daemons[at % 3]!.address, `i${String(at + 1).padStart(2, "0")}`, {
        labels: { zone: "abc"[at % 3]! },
      }),
    ),
  );
  const rosters = async () => (await keysUnder(etcd!, "fleet/instances/")).length;
  if (etcd) await expect.poll(rosters).toBe(Math.min(size, 3));
  return { etcd, daemons, services } as TestFleet;
}

/** etcd's revision, once it has stood still for longer than a daemon holds back news of its instances. */
export async function quiet(etcd: Etcd, milliseconds = 1200) {
  for (let before = await etcd.revision(); ; ) {
    await sleep(milliseconds);
    const now = await etcd.revision();
    if (now === before) return now;
    before = now;
  }
}

export async function keysUnder(etcd: Etcd, prefix: string) {
  return (await etcd.etcdctl(["get", "--prefix", "--keys-only", `/confwire/${prefix}`])).split("\n").filter(Boolean);
}

/** Calls that spare a test the start of a process. */
export function clientOf({ address }: TestDaemon, token?: string) {
  const client = new DaemonClient({ address, token });
  afterThisTest(() => client.close());
  const status = (app = "") => client.call(STATUS, { app });
  return Object.assign(client, {
    status,
    states: async () => Object.fromEntries((await status()).instances.map(({ id, state }) => [id, state])),
    history: async (app = "orders") => (await client.call(HISTORY, { app })).changes,
    rollout: async (app = "orders") => (await client.call(GET_ROLLOUT, { app })).rollout,
    value: async (key: string, app = "orders") => (await client.call(GET, { app, keys: [key] })).properties[0]?.value,
    /** The last response. */
    async change(values: Record<string, string>, request: confwire.v1.IChangeRequest = {}) {
      const set = Object.entries(values).map(([name, value]) => ({ name, value }));
      let last;
      for await (last of client.stream(CHANGE, { app: "orders", set, ...request }));
      return last!;
    },
  });
}

/** A command that is still running, and can be killed. */
export function startCommand({ address }: TestDaemon, ...args: string[]) {
  return spawnConfwire(args, { env: { CONFWIRE_ADDRESS: address } });
}

/** An instance that says hello and nothing more. */
export function connectSilent({ address }: TestDaemon, instanceId: string, app = "orders") {
  const call = rawCall(rawConnection(address));
  call.write(connectFrame({ hello: { app, instanceId, answersQuestions: true } }));
  return call.resume();
}
