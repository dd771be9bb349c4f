import { expect, test } from "vitest";
import { draftRollback } from "../../../daemon/changes/rollback.js";
import { openTestStore, put } from "../../support/store.js";

const KEY = "config/orders/a";

test("a rollback gets a conflict if its key is edited while it reads the history", async () => {
  const { store, content } = await openTestStore();
  await content.ready;
  const revision = await put(store, { [KEY]: "2" });
  const sources = { views: () => ({ store: { entriesOf: () => [] } }) };
  const member: any = { store, content, sources, stopping: new AbortController().signal };
  const rollback = (meanwhile: () => unknown) => {
    const changes = [{ id: "last", revision, kind: "edit", edits: [{ key: KEY, before: "1", after: "2" }] }];
    return draftRollback(member, { of: async () => (await meanwhile(), changes) } as any, "orders", "");
  };

  expect((await rollback(() => {})).draft.edits).toEqual([{ key: KEY, before: "2", after: "1" }]);
  await expect(rollback(() => put(store, { [KEY]: "3" }))).rejects.toMatchObject({ code: "CONFLICT" });
});
