import { afterEach, expect, test, vi } from "vitest";
import { Attendance } from "../../../daemon/changes/attendance.js";
import { isSameRejection, judgePlans, unreadWarnings } from "../../../daemon/changes/judge.js";
import { answerOf } from "../../support/answers.js";

afterEach(() => void vi.useRealTimers());

const rejection = (reason: string, bean = "pool") => ({ code: "INVALID_PROPERTY", bean, reason });
const PLAN = { added: [], replaced: [], removed: [], unread: [] };

test("a rejection is new unless each of its faults was there before", () => {
  const before = rejection("a is bad\nb is bad\nMend a. Mend b.");
  expect(isSameRejection(rejection("b is bad\nMend b.", "cache"), before)).toBe(true);
  expect(isSameRejection(rejection("b is bad\nc is bad\nMend b."), before)).toBe(false);
  expect(isSameRejection(rejection("no"), rejection("no"))).toBe(true);
  expect(isSameRejection(rejection("no"), rejection("no", "cache"))).toBe(false);
  expect(isSameRejection(rejection(""), undefined)).toBe(false);
});

test("in a dry run, only an instance that would newly reject is at fault", () => {
  const plan = { ...PLAN, rejection: rejection("no") };
  const verdicts = judgePlans([
    answerOf("new", { plan }),
    answerOf("known", { plan, rejection: plan.rejection }),
    answerOf("mended", { plan: PLAN, rejection: plan.rejection }),
    answerOf("silent"),
    answerOf("plain", { answersQuestions: false }),
  ]);
  expect(verdicts.map(({ state }) => state)).toEqual(["rejected", "rejected", "planned", "pending", "unasked"]);
  expect(verdicts.filter(({ isFault }) => isFault).map(({ id }) => id)).toEqual(["new"]);
});

test("a key that one instance reads draws no warning", () => {
  const unread = (...keys: string[]) =>
    answerOf("i", { plan: { ...PLAN, unread: keys.map((key) => ({ key, nearest: "" })) } });
  expect(unreadWarnings([unread("a", "b"), unread("b"), answerOf("silent")])).toEqual(["no instance reads b"]);
});

test("an instance that drops out of a change stays pending, unless it had left before the change began", () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  const attendance = new Attendance();
  const listed = (id: string) => answerOf(id, { state: "pending", version: "" });
  attendance.withGone([answerOf("crashes"), listed("frozen"), listed("had left")]);
  attendance.withGone([answerOf("crashes"), listed("frozen")]);
  attendance.forgetAnswers();
  vi.advanceTimersByTime(10_000);
  expect(attendance.withGone([])).toMatchObject([
    { id: "crashes", state: "pending" },
    { id: "frozen", state: "pending" },
  ]);
});
