import { onTestFinished } from "vitest";
import type { EtcdOptions } from "../../daemon/store/etcd/etcd-settings.js";
import { openStore } from "../../daemon/store/open-store.js";
import type { Store, StoreBatch, StoreEntry } from "../../daemon/store/store.js";
import { directoryWith } from "./directory.js";
import { type Etcd, type EtcdOptions as ServerOptions, startEtcd } from "./etcd.js";
import { startTcpProxy } from "./tcp-proxy.js";

// Whatever is made here is removed when the test ends.

export async function etcdForTest(options?: ServerOptions) {
  const etcd = await startEtcd(options);
  onTestFinished(etcd.stop);
  return etcd;
}

/** The sum of the first member's metrics whose lines match. */
export async function etcdMetric(etcd: Etcd, wanted: RegExp) {
  const lines = (await (await fetch(`${etcd.urls[0]}/metrics`)).text()).split("\n");
  return lines
    .filter((line) => !line.startsWith("#") && wanted.test(line))
    .reduce((sum, line) => sum + Number(line.split(" ").at(-1)), 0);
}

export async function proxyForTest(target: string) {
  const proxy = await startTcpProxy(target);
  onTestFinished(() => proxy.stop());
  return proxy;
}

/** With `url`, on etcd; otherwise embedded. `logs` gathers warnings and errors. */
export async function openTestStore({
  url,
  dataDir = directoryWith(),
  apps,
  ...rest
}: { url?: string; dataDir?: string; apps?: string[] } & Partial<EtcdOptions> = {}) {
  const logs: string[] = [];
  const log = (_: object, message: string) => void logs.push(message);
  const logger = { debug() {}, info() {}, warn: log, error: log };
  const timings = { retry: 200, ...rest.timings };
  const etcd = url ? { endpoints: url.split(","), prefix: "/confwire/", ...rest, timings } : undefined;
  const { store, content } = await openStore({ etcd, dataDir, apps, logger });
  const close = () => content.close().then(() => store.close());
  onTestFinished(close);
  return { store, content, dataDir, logs, close };
}

/** Edits from text; `undefined` deletes. */
export function editsOf(values: Record<string, string | undefined>, leased = false) {
  return Object.entries(values).map(([key, text]) => ({
    key,
    value: text === undefined ? undefined : Buffer.from(text),
    leased,
  }));
}

export async function put(store: Store, values: Record<string, string | undefined>, { leased = false } = {}) {
  return (await store.commit({ edits: editsOf(values, leased) }))!;
}

export function textOf(entries: readonly Omit<StoreBatch["edits"][0], "previous">[] | ReadonlyMap<string, StoreEntry>) {
  return Object.fromEntries([...entries.values()].map(({ key, value }) => [key, value?.toString()]));
}

export async function watchBatches(store: Store, prefix: string) {
  const batches: StoreBatch[] = [];
  const watch = store.watch(prefix, (batch) => batches.push(batch));
  await watch.ready;
  return { ...watch, batches };
}
