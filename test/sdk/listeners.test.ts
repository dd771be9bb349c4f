import { expect, test } from "vitest";
import { Listeners } from "../../sdk/listeners.js";

test("during an event, a listener that is removed is skipped, and one that is added waits for the next", () => {
  const listeners = new Listeners<[number]>();
  const heard: string[] = [];
  const removeFirst = listeners.add(() => {
    removeFirst();
    removeSecond();
    listeners.add((event) => heard.push(`added ${event}`));
  });
  const removeSecond = listeners.add((event) => heard.push(`removed ${event}`));
  listeners.emit(1);
  listeners.emit(2);
  expect(heard).toEqual(["added 2"]);
});

test("without a logger, a listener's error reaches whoever emits", () => {
  const listeners = new Listeners();
  listeners.add(() => {
    throw new Error("broken");
  });
  expect(() => listeners.emit()).toThrow("broken");
});
