import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Outbox } from "../../../sdk/client/outbox.js";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => {
  vi.runAllTimers();
  vi.useRealTimers();
});

function newOutbox() {
  const written: unknown[] = [];
  return { written, outbox: new Outbox((request) => written.push(request)) };
}

test("an applied update is answered after 10 ms", () => {
  const { outbox, written } = newOutbox();
  outbox.applied(1);
  vi.advanceTimersByTime(9);
  expect(written).toEqual([]);
  vi.advanceTimersByTime(1);
  expect(written).toEqual([{ answer: { sequence: 1 } }]);
});

test("a second one in that time has both answered at once, and as one", () => {
  const { outbox, written } = newOutbox();
  for (const sequence of [1, 2]) {
    outbox.received(sequence);
    outbox.applied(sequence);
  }
  vi.advanceTimersByTime(0);
  expect(written).toEqual([{ answer: { sequence: 2 } }]);
  vi.runAllTimers();
  expect(written).toHaveLength(1);
});

test("a second one that is still being applied gets a receipt at once, and its answer later", () => {
  const { outbox, written } = newOutbox();
  outbox.received(1);
  outbox.received(2);
  vi.advanceTimersByTime(0);
  expect(written).toEqual([{ receipt: { sequence: 2 } }]);
  outbox.applied(2);
  vi.runAllTimers();
  expect(written.slice(1)).toEqual([{ answer: { sequence: 2 } }]);
});

test("a timer that went with a test's fake clock holds up no later answer", () => {
  const { outbox, written } = newOutbox();
  outbox.applied(1);
  vi.useRealTimers();
  vi.useFakeTimers();
  outbox.applied(2);
  vi.advanceTimersByTime(10);
  expect(written).toEqual([{ answer: { sequence: 2 } }]);
});

test("an app that never rests keeps another's answer back for 250 ms at most", () => {
  const [busy, quiet] = [newOutbox(), newOutbox()];
  quiet.outbox.applied(1);
  for (let sequence = 1; sequence <= 250; sequence++) {
    busy.outbox.applied(sequence);
    vi.advanceTimersByTime(1);
  }
  expect(quiet.written).toEqual([{ answer: { sequence: 1 } }]);
});

test("a rejection leaves at once, after the answer that was waiting", () => {
  const { outbox, written } = newOutbox();
  const rejected = { answer: { sequence: 2, rejection: { reason: "no" } } };
  outbox.applied(1);
  outbox.send(rejected);
  expect(written).toEqual([{ answer: { sequence: 1 } }, rejected]);
  vi.runAllTimers();
  expect(written).toHaveLength(2);
});
