import { expect, test } from "vitest";
import { chooseCanaries, reviewCanaries, troublesOf } from "../../../daemon/changes/canaries.js";
import { checkSteps } from "../../../daemon/changes/rollout-steps.js";
import { answerOf } from "../../support/answers.js";

const ROLLOUT = { edits: [{ key: "config/orders/a", after: "1" }], step: 1, canaries: [], troubled: [] };
const PLAN = { added: [], replaced: [], removed: [], unread: [] };

test.for([
  ["10%", 12, 2],
  ["10%", 30, 3],
  ["1%", 1, 1],
  ["1.1%", 1000, 11],
  ["7%", 100, 7],
  ["50%", 0, 0],
] as const)("%s of %i instances is %i", ([share, count, expected]) => {
  const instances = Array.from({ length: count }, (_, at) => answerOf(`i${at}`));
  expect(chooseCanaries({ ...ROLLOUT, steps: [share] }, instances).canaries).toHaveLength(expected);
});

test("canaries stay canaries, come from those that read the change, and are not those in trouble", () => {
  const prod = (id: string, down: string[] = []) => answerOf(id, { profiles: ["prod"], plan: PLAN, down });
  const instances = [answerOf("a", { plan: PLAN, down: [] }), prod("b", ["pool"]), prod("c"), prod("d"), prod("e")];
  const edits = [{ key: "config/orders,prod/a", after: "1" }];
  const rollout = { ...ROLLOUT, edits, steps: ["50%"], canaries: ["orders/e"], troubled: troublesOf(instances) };
  expect(chooseCanaries(rollout, instances)).toEqual({ canaries: ["orders/e", "orders/c"], total: 4 });
});

test("what was wrong with a canary before the rollout is not held against it", () => {
  const rejection = { code: "X", bean: "", reason: "no" };
  const before = [
    answerOf("down", { plan: PLAN, down: ["db"] }),
    answerOf("rejects", { plan: PLAN, down: [], state: "rejected", rejection }),
    answerOf("silent", { state: "pending" }),
  ];
  const rollout = { canaries: before.map(({ id }) => `orders/${id}`), troubled: troublesOf(before) };
  expect(reviewCanaries(rollout, before, new Map())).toEqual({ faults: [], silent: [], gone: [] });
  expect(reviewCanaries(rollout, [answerOf("down", { down: ["db", "cache"] })], new Map())).toMatchObject({
    faults: [{ id: "down", rejection: { code: "UNHEALTHY", bean: "cache" } }],
    gone: [{ id: "rejects" }],
  });
});

test("steps must reach ever further, and end with everyone", () => {
  expect(checkSteps(["zone=a", "10%"])).toEqual(["zone=a", "10%", "100%"]);
  for (const steps of [[], ["0%"], ["101%"], ["10"], ["=a"], ["50%", "50%"], ["100%", "zone=a"]])
    expect(() => checkSteps(steps)).toThrow("Give growing shares");
});
