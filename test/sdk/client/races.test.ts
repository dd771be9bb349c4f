import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { Connection } from "../../../sdk/client/connection.js";
import { DaemonFeed } from "../../../sdk/client/daemon-feed.js";
import { endpointOf } from "../../../sdk/client/endpoint.js";
import { ConfwireError } from "../../../sdk/index.js";
import { deferred } from "../../support/container.js";
import { startDaemon } from "../../support/daemon.js";
import { directoryWith, saveFile } from "../../support/directory.js";
import { SILENT } from "../../support/instance.js";
import { afterThisTest } from "../../support/process.js";

const hello = { app: "orders", profiles: [], instanceId: "one", labels: {} };
const FAILURE = new ConfwireError("START_FAILED", "it failed");

/** A feed whose rewires end when the test says. */
function openFeed(address: string, cacheFile?: string, startTimeout = 60_000) {
  const offered: unknown[] = [];
  const wiring = { rewire: async (next: unknown) => void offered.push(next), onOutcome: vi.fn(), announce() {} };
  const options = { endpoint: endpointOf({ address }), hello, cacheFile, startTimeout };
  const feed = new DaemonFeed(options, undefined as any, SILENT);
  afterThisTest(() => feed.close());
  return {
    feed,
    opened: feed.open(wiring as any),
    offers: (count: number) => expect.poll(() => offered.length).toBe(count),
    end: (at: number, error?: ConfwireError) => wiring.onOutcome.mock.calls[0]?.[0](offered[at], error),
  };
}

async function twoUpdates(cacheFile?: string) {
  const daemon = await startDaemon({ files: { "orders.yml": "size: first\n" } });
  const run = openFeed(daemon.address, cacheFile);
  await run.offers(1);
  saveFile(join(daemon.config, "orders.yml"), "size: second\n");
  await run.offers(2);
  return { ...run, daemon };
}

test("a start does not fail on an update that a later one has mended", async () => {
  const { opened, end } = await twoUpdates();
  end(0, FAILURE);
  end(1);
  await expect(opened).resolves.toBeUndefined();
});

test("the cache file keeps an update that was applied after the next arrived, and a late failure of it ends a start", async () => {
  const cacheFile = join(directoryWith(), "cache.json");
  const { feed, opened, end, daemon } = await twoUpdates(cacheFile);
  end(0);
  end(1, FAILURE);
  await opened;
  await feed.close();
  expect(JSON.parse(readFileSync(cacheFile, "utf8")).properties).toMatchObject([{ value: "first" }]);

  await daemon.stop();
  const restarted = openFeed(daemon.address, cacheFile, 1);
  await restarted.offers(1);
  restarted.end(0, FAILURE);
  await expect(restarted.opened).rejects.toMatchObject({ code: "START_TIMEOUT" });
});

test("a message that cannot be handled ends its stream, and not the process", async () => {
  const { address } = await startDaemon({ files: { "orders.yml": "size: 1\n" } });
  const ends: string[] = [];
  const handled = deferred();
  const connection = new Connection(
    endpointOf({ address }),
    (send) => {
      send({ hello });
      return () => {
        if (ends.length === 0) throw new Error("unexpected");
        handled.resolve();
      };
    },
    ({ message }) => void ends.push(message),
  );
  afterThisTest(() => connection.close());
  await handled.promise;
  expect(ends).toEqual(["a message from the daemon cannot be used: unexpected"]);
});
