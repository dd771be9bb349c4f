import { expect, onTestFinished, test, vi } from "vitest";
import { Instance } from "../../../daemon/instances/instance.js";
import { CONNECT } from "../../../proto/instance-service.js";
import { viewsOver } from "../../support/views.js";

/** It has been sent a snapshot and one delta, has answered neither, and has missed two more edits. */
async function slowInstance() {
  const { views, put } = await viewsOver({ "orders/k": "0" });
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const received: any[] = [];
  const write = (message: Buffer, sent: () => void) => {
    received.push(CONNECT.responseDeserialize(message));
    sent();
  };
  const hello: any = { app: "orders", profiles: [], instanceId: "one", answersQuestions: true };
  const instance = new Instance(hello, views, { write, end() {} });
  for (const value of ["1", "2", "3"]) put({ "orders/k": value });
  const values = () => received.map(({ update }) => update?.properties[0].value ?? "question");
  expect(values()).toEqual(["0", "1"]);
  return { instance, received, values };
}

test("an instance that answers slowly gets the latest state when it answers, and no queue", async () => {
  const { instance, received, values } = await slowInstance();
  instance.answered(received[0].update.sequence, undefined);
  expect(values()).toEqual(["0", "1", "3"]);
  expect(instance.state).toBe("pending");
});

test("a receipt does as much, and is no answer", async () => {
  const { instance, received, values } = await slowInstance();
  instance.received(received[1].update.sequence);
  expect(values()).toEqual(["0", "1", "3"]);
  instance.received(received[2].update.sequence);
  expect(instance.state).toBe("pending");
});

test("one that never answers gets it after 250 ms", async () => {
  const { values } = await slowInstance();
  vi.advanceTimersByTime(249);
  expect(values()).toEqual(["0", "1"]);
  vi.advanceTimersByTime(1);
  expect(values()).toEqual(["0", "1", "3"]);
});

test("a question is not held back, and follows the update that it is about", async () => {
  const { instance, values } = await slowInstance();
  const asked = instance.report({}, new AbortController().signal);
  expect(values()).toEqual(["0", "1", "3", "question"]);
  instance.close();
  await expect(asked).rejects.toThrow("disconnected");
  expect(vi.getTimerCount()).toBe(0);
});
