import { expect, onTestFinished, test, vi } from "vitest";
import { LeasedRecord } from "../../../daemon/fleet/leased-record.js";
import type { EtcdStore } from "../../../daemon/store/etcd/etcd-store.js";
import { etcdForTest, openTestStore } from "../../support/store.js";

test("a record whose lease goes while its write is under way is written again", async () => {
  const store = (await openTestStore({ url: (await etcdForTest()).url })).store as EtcdStore;
  const commit = store.commit.bind(store);
  let first = Infinity;
  vi.spyOn(store, "commit").mockImplementation(async (transaction) => {
    const revision = await commit(transaction);
    if (first === Infinity && transaction.edits.some(({ key }) => key === "fleet/record")) {
      first = revision!;
      store.replaceLease();
    }
    return revision;
  });
  const record = new LeasedRecord(store, { key: "fleet/record", pace: { first: 1, longest: 1 }, content: () => ({}) });
  onTestFinished(() => record.abandon());
  record.pacer.touch();
  await expect.poll(async () => ((await store.get("fleet/record"))?.revision ?? 0) > first).toBe(true);
});
