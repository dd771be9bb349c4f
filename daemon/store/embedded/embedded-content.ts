import { Listeners } from "../../../sdk/listeners.js";
import type { Logger } from "../../../sdk/logger.js";
import type { Store, StoreBatch } from "../store.js";
import { CONFIG_PREFIX, type StoreContent } from "../store-content.js";

/** The embedded store cannot go away or be replaced under its daemon, so its content is a plain watch. */
export function embeddedContent(store: Store, logger: Logger): StoreContent {
  const listeners = new Listeners<[StoreBatch]>(logger);
  let revision = 0;
  const watch = store.watch(CONFIG_PREFIX, (batch) => {
    revision = batch.revision;
    if (!batch.listed) listeners.emit(batch);
  });
  return {
    entries: watch.entries,
    get revision(): number {
      return revision;
    },
    ready: watch.ready,
    problem: undefined,
    held: false,
    identity: undefined,
    onBatch: (listener) => listeners.add(listener),
    onProblem: () => () => {},
    accept: async () => false,
    close: async () => watch.close(),
  };
}
