import { randomBytes, randomUUID } from "node:crypto";
import { expect, test } from "vitest";
import { ANSWER, groupAnswers, type InstanceAnswer, ungroupAnswers } from "../../../daemon/fleet/answer.js";
import { byKey, commitRecord, packRecord, readRecord, readRecords } from "../../../daemon/fleet/records.js";
import { fields, text } from "../../../daemon/fleet/shape.js";
import { answerOf } from "../../support/answers.js";
import { openTestStore } from "../../support/store.js";

const NOTE = fields({ note: text });
const stored = (value: string) => byKey([{ key: "a", value: Buffer.from(value), revision: 1 }]);

test("a small record is plain JSON with its format, and fields from a later version are dropped", () => {
  expect(String(packRecord("a", { note: "x" }).head.value)).toBe('{"format":1,"note":"x"}');
  expect(readRecord(NOTE, "a", stored('{"format":1,"note":"x","later":1}'))).toEqual({ note: "x" });
});

test.for([
  "",
  "null",
  "[]",
  '{"note":"x"}',
  '{"format":2,"note":"x"}',
  '{"format":1,"note":7}',
  '{"format":1,"parts":["#0"]}',
])("%j is passed over", (value) => expect(readRecord(NOTE, "a", stored(value))).toBeUndefined());

test("a record that is larger than a transaction is split, and leaves nothing behind when it is refused", async () => {
  const { store } = await openTestStore();
  const note = randomBytes(2_000_000).toString("base64");
  expect(
    await commitRecord(store, packRecord("r/a", { note }), { expect: [{ key: "other", revision: 9 }] }),
  ).toBeUndefined();
  expect((await store.list("r/")).entries).toEqual([]);

  await commitRecord(store, packRecord("r/a", { note }));
  const { entries } = await store.list("r/");
  expect(entries).toHaveLength(4);
  expect(readRecords(NOTE, "", byKey(entries)).map(({ record }) => record.note === note)).toEqual([true]);
});

test("the answers of 10,000 instances, half of them rejecting at length, take one write", () => {
  const rejection = { code: "CREATE_FAILED", bean: "pool", reason: randomBytes(2000).toString("hex") };
  const instances: InstanceAnswer[] = Array.from({ length: 10_000 }, (_, at) =>
    answerOf(`orders-${randomUUID()}`, {
      labels: { zone: `z${at % 3}` },
      ...(at < 5000 && { state: "rejected", rejection }),
    }),
  );
  const answer = { daemon: "d", round: 1, complete: true, groups: groupAnswers(instances), warnings: [] };
  const { head, parts } = packRecord("a", answer);
  expect([answer.groups.length, parts]).toEqual([2, []]);
  expect(ungroupAnswers(readRecord(ANSWER, "a", stored(String(head.value)))!.groups)).toEqual(instances);
});
