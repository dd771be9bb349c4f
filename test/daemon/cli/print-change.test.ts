import { expect, onTestFinished, test, vi } from "vitest";
import { showProgress } from "../../../daemon/cli/print-change.js";
import { CHANGE } from "../../../proto/change-service.js";

function progressWritten(isTTY: boolean) {
  const before = process.stderr.isTTY;
  onTestFinished(() => void (process.stderr.isTTY = before));
  process.stderr.isTTY = isTTY;
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  const progress = showProgress();
  const answers = [
    { instances: ["a", "b"], state: "applied" },
    { instances: ["c"], state: "pending" },
  ];
  const rollout = { bakingUntil: new Date(2030, 0, 1, 12, 30).toJSON() };
  for (const state of [
    { phase: "planning" },
    { phase: "applying" },
    { phase: "rolling-out", rollout },
    { phase: "done" },
  ])
    progress.show(CHANGE.responseDeserialize(CHANGE.responseSerialize({ ...state, answers })));
  const written = write.mock.calls.map(([text]) => String(text)).join("");
  write.mockRestore();
  return written;
}

test("progress is one line on a terminal, which is gone at the end, and nothing elsewhere", () => {
  expect(progressWritten(true).split("\r\u001b[K")).toEqual([
    "Asking: 2 of 3 answered",
    "Applying: 2 of 3 answered",
    "Baking until 12:30:00",
    "",
  ]);
  expect(progressWritten(false)).toBe("");
});
