import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { Pacer } from "../../../daemon/fleet/pacer.js";

beforeEach(() => void vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] }));
afterEach(() => void vi.useRealTimers());

test.for([false, true])(
  "endless news costs ever fewer runs, and a quiet spell starts over (urgent: %s)",
  async (urgent) => {
    const job = vi.fn();
    const pacer = new Pacer({ first: 100, longest: 800 }, job);
    for (let at = 0; at < 3100; at += 10) {
      pacer.touch(urgent);
      await vi.advanceTimersByTimeAsync(10);
    }
    expect(job).toHaveBeenCalledTimes(6);

    await vi.advanceTimersByTimeAsync(10_000);
    job.mockClear();
    pacer.touch(urgent);
    await vi.advanceTimersByTimeAsync(urgent ? 1 : 100);
    expect(job).toHaveBeenCalledOnce();
  },
);

test("news during a run gets a run of its own afterwards, and none once it is closed", async () => {
  let finish = () => {};
  const job = vi.fn(() => new Promise<void>((resolve) => (finish = resolve)));
  const pacer = new Pacer({ first: 100, longest: 800 }, job);
  for (const expected of [1, 1]) {
    pacer.touch(true);
    await vi.advanceTimersByTimeAsync(1000);
    expect(job).toHaveBeenCalledTimes(expected);
  }
  finish();
  await vi.advanceTimersByTimeAsync(1000);
  pacer.touch(true);
  finish();
  await pacer.close();
  await vi.advanceTimersByTimeAsync(1000);
  expect(job).toHaveBeenCalledTimes(2);
});

test("urgent news does not wait, however long other news has trickled in", async () => {
  const job = vi.fn();
  const pacer = new Pacer({ first: 100, longest: 800 }, job);
  for (let run = 0; run < 5; run++) {
    pacer.touch();
    await vi.advanceTimersByTimeAsync(800);
  }
  pacer.touch(true);
  await vi.advanceTimersByTimeAsync(1);
  expect(job).toHaveBeenCalledTimes(6);
});
