import { resolve } from "node:path";
import type { Logger } from "../../sdk/logger.js";
import { embeddedContent } from "./embedded/embedded-content.js";
import { EmbeddedStore } from "./embedded/embedded-store.js";
import { type EtcdOptions, readEtcdSettings } from "./etcd/etcd-settings.js";
import type { Store } from "./store.js";
import type { StoreContent } from "./store-content.js";

export interface StoreOptions {
  /** Without it, the embedded store is used. */
  readonly etcd?: EtcdOptions | undefined;
  /** Holds the embedded store, or with etcd the last good content. It is created when first needed. */
  readonly dataDir: string;
  /** With etcd, watches and the last good content hold no configuration but these applications' and the shared one's. */
  readonly apps?: readonly string[] | undefined;
  readonly logger: Logger;
}

/**
 * Does not wait for etcd: `content.ready` does, and meanwhile `content.problem` says what is wrong, which is logged
 * too. Close the content first, then the store.
 */
export async function openStore(options: StoreOptions): Promise<{ store: Store; content: StoreContent }> {
  const { etcd, logger } = options;
  const dataDir = resolve(options.dataDir);
  if (!etcd) {
    const store = await EmbeddedStore.open(dataDir, logger);
    return { store, content: embeddedContent(store, logger) };
  }
  const settings = { ...(await readEtcdSettings(etcd)), apps: options.apps };
  const [{ EtcdStore }, { EtcdContent }, { LastGoodFile }] = await Promise.all([
    import("./etcd/etcd-store.js"),
    import("./etcd/etcd-content.js"),
    import("./etcd/last-good-file.js"),
  ]);
  const file = new LastGoodFile(dataDir, settings, logger);
  const lastGood = await file.read();
  const store = new EtcdStore(settings, logger);
  return { store, content: new EtcdContent(store, file, lastGood, settings.timings.call, logger) };
}
