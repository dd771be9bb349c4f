import { expect, test } from "vitest";
import { CHANGE } from "../../../proto/change-service.js";
import { clientOf, startFleet } from "../../support/fleet.js";

test("a rollout's progress always counts the canaries of the step that it names", async () => {
  const { daemons } = await startFleet("etcd", 6);
  const set = [{ name: "pool.size", value: "6" }];
  const request = { app: "orders", set, rollout: ["10%", "50%", "100%"], bakeMs: 200 };
  const seen = new Set<string>();
  for await (const { phase, rollout, answers } of clientOf(daemons[0]).stream(CHANGE, request)) {
    if (phase === "rolling-out")
      seen.add(`step ${rollout?.step}: ${answers.flatMap(({ instances }) => instances).length}`);
  }
  expect([...seen]).toEqual(["step 1: 1", "step 2: 3", "step 3: 6"]);
});
