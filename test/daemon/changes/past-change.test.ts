import { expect, test } from "vitest";
import type { KeyEdit } from "../../../daemon/changes/key-edit.js";
import { changesIn, directChanges, expiredRecords, type PastChange } from "../../../daemon/changes/past-change.js";
import { rollbackOf } from "../../../daemon/changes/rollback.js";
import { shownEdit } from "../../../daemon/changes/shown-edit.js";

const change = (revision: number, edits: KeyEdit[], rest: Partial<PastChange> = {}): PastChange => ({
  id: `c${revision}`,
  revision,
  time: 0,
  kind: "direct",
  author: "",
  message: "",
  edits,
  ...rest,
});
const record = (revision: number, ...changes: PastChange[]) => ({ key: `r${revision}`, revision, record: { changes } });

test("what a daemon works out after a lost watch adds only what nobody recorded", () => {
  const previous = (key: string) => ({ key, value: Buffer.from("old"), revision: 1 });
  const [set, deleted, missed] = ["set", "deleted", "missed"].map((name) => `config/orders/${name}`) as [
    string,
    string,
    string,
  ];
  const edits = [
    { key: set, value: Buffer.from("new"), previous: previous(set) },
    { key: deleted, value: undefined, previous: previous(deleted) },
    { key: missed, value: Buffer.from("new"), previous: previous(missed) },
  ];
  const listed = directChanges({ revision: 20, listed: true, edits }, 0, (key) => ({ [set]: 5, [missed]: 9 })[key]);
  const records = [
    record(5, change(0, [{ key: set, before: "old", after: "new" }], { kind: "edit" })),
    record(8, change(6, [{ key: deleted, before: "old" }]), change(7, [{ key: missed, before: "old", after: "mid" }])),
    record(21, ...listed.map(([, found]) => found)),
  ];
  expect(changesIn(records)).toMatchObject([
    { revision: 9, edits: [{ key: missed, before: "mid", after: "new" }] },
    { revision: 7 },
    { revision: 6 },
    { revision: 5, kind: "edit" },
  ]);
});

test("retention keeps a thousand changes, fewer if they are large, and always the last", () => {
  const records = Array.from({ length: 1002 }, (_, at) => record(at + 1, change(0, [])));
  expect(expiredRecords(records, () => 100)).toEqual(["r2", "r1"]);
  expect(expiredRecords(records.slice(0, 5), () => 10 * 2 ** 20)).toEqual(["r2", "r1"]);
  expect(expiredRecords(records.slice(0, 2), () => 2 ** 30)).toEqual(["r1"]);
});

test("rolling back to a change restores what it wrote, even across an edit that went unrecorded", () => {
  const changes = [
    change(3, [
      { key: "a", before: "unrecorded", after: "3" },
      { key: "b", before: "2", after: "3" },
    ]),
    change(2, [{ key: "b", after: "2" }]),
    change(1, [{ key: "a", after: "1" }]),
  ];
  expect(rollbackOf("orders", changes, "c1").wanted).toEqual(
    new Map([
      ["a", "1"],
      ["b", undefined],
    ]),
  );
});

test("a document is shown as the properties that differ, masked, and a broken one not at all", () => {
  const edit = {
    key: "config/orders.yml",
    before: "a: 1\nb: 2\n",
    after: "a: 1\nb: 3\ndb:\n  password: |\n    x\n    y\n",
  };
  expect(shownEdit(edit, false)).toMatchObject({ before: { text: "b=2" }, after: { text: "b=3\ndb.password=******" } });
  expect(shownEdit({ ...edit, after: "password: [hunter2" }, false).after!.text).not.toContain("hunter2");
});
