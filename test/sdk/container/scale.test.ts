import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, onTestFinished, test } from "vitest";
import { z } from "zod";
import { bean, condition, live, property, token } from "../../../sdk/index.js";
import { failureOf, startedApp } from "../../support/container.js";

test("a change evaluates, binds and creates only what it touches", async () => {
  const work: string[] = [];
  const beans = Array.from({ length: 500 }, (_, at) =>
    bean(`b${at}`, {
      when: [condition("on", ({ property }) => (work.push(`evaluate ${at}`), property(`b${at}.off`) === undefined))],
      needs: {
        size: property(
          `b${at}.size`,
          z
            .int()
            .default(0)
            .refine(() => work.push(`bind ${at}`)),
        ),
      },
      create: () => work.push(`create ${at}`),
    }),
  );
  const app = await startedApp({ beans });
  work.length = 0;
  await app.setProperties({ other: 1 });
  expect(work).toEqual([]);
  await app.setProperties({ "b7.size": 1, "b9.off": true });
  expect(work).toEqual(["evaluate 9", "bind 7", "create 7"]);
});

test("a chain of 12,000 beans is built, rebuilt, refused and disposed of without overflowing the stack", async () => {
  const length = 12_000;
  let alive = 0;
  const link = (at: number) => token<number>(`link${at}`);
  const chain = Array.from({ length }, (_, at) =>
    bean(`link${at}`, {
      provides: link(at),
      needs: { below: at === length - 1 ? property("base", z.int()) : link(at + 1) },
      create({ below }, { onDispose }) {
        alive++;
        onDispose(() => alive--);
        return below + 1;
      },
    }),
  );
  const app = await startedApp({ beans: chain, properties: { base: 0 } });
  await app.setProperties({ base: 1 });
  expect((await failureOf(app.setProperties({ base: "x" }))).code).toBe("INVALID_PROPERTY");
  expect(app.get(link(0))).toBe(length + 1);
  await app.stop();
  expect(alive).toBe(0);
});

test("an old pin keeps no later generation alive", async () => {
  setFlagsFromString("--expose-gc");
  const collectGarbage = runInNewContext("gc") as () => void;
  const made: WeakRef<object>[] = [];
  const Thing = token<object>("thing");
  const thing = bean("thing", {
    provides: Thing,
    needs: { size: property("size"), self: live(Thing) },
    create(needs, { onDispose }) {
      const value = { needs };
      made.push(new WeakRef(value));
      onDispose(() => value);
      return value;
    },
  });
  const app = await startedApp({ beans: [thing] });
  const lease = app.lease();
  for (let size = 0; size < 200; size++) await app.use((beans) => (beans.get(Thing), app.setProperties({ size })));
  onTestFinished(lease.release);
  const kept = () => (collectGarbage(), made.flatMap((reference, at) => (reference.deref() ? [at] : [])));
  // Polled, because the engine holds on to a few closures while it optimises them.
  await expect.poll(kept, { timeout: 20_000 }).toEqual([0, 200]);
});

test("a condition that goes on to read another property follows that one too", async () => {
  const either = condition("either", ({ property }) => property(property("which") ?? "a") === "on");
  const app = await startedApp({ beans: [bean("it", { when: [either], create: () => ({}) })] });
  await app.setProperties({ which: "b" });
  await app.setProperties({ which: "b", b: "on" });
  expect(app.beans()).toHaveLength(1);
});
