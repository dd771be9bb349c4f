import { expect, test } from "vitest";
import { groupAnswers } from "../../../daemon/fleet/answer.js";
import { pictureOf } from "../../../daemon/fleet/picture.js";
import { answerOf } from "../../support/answers.js";

function from(daemon: string, state: "applied" | "pending", ...ids: string[]) {
  const groups = groupAnswers(ids.map((id) => answerOf(id, { state })));
  return { key: `x/${daemon}`, revision: 1, record: { daemon, round: 1, complete: true, groups, warnings: [] } };
}

const HEARD = { listed: true, failure: undefined, own: undefined };

test("an answer takes the place of its daemon's roster, and the instances of a silent daemon are pending", () => {
  const rosters = [from("a", "pending", "left", "i10"), from("b", "pending", "i9")];
  expect(pictureOf({ ...HEARD, rosters, answers: [from("a", "applied", "i10")] })).toMatchObject({
    instances: [
      { id: "i9", state: "pending", daemon: "b" },
      { id: "i10", state: "applied", daemon: "a" },
    ],
    silentDaemons: ["b"],
    complete: false,
  });
});

test("a dead daemon is not waited for once its instances have moved", () => {
  const heard = { ...HEARD, rosters: [from("dead", "pending", "i1")], answers: [from("new", "applied", "i1")] };
  expect(pictureOf(heard)).toMatchObject({ instances: [{ daemon: "new" }], complete: true });
  expect(pictureOf({ ...heard, listed: false }).complete).toBe(false);
});
