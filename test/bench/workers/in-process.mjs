// What the SDK costs inside a service, with no daemon in the way.
import { asFunction, createContainer } from "awilix";
import { bean, createApp, onProperty, property, token } from "confwire";
import { buildApp } from "../../../dist/sdk/app.js";
import { InstanceProperties } from "../../../dist/sdk/properties/instance-properties.js";
import { now, serveCalls } from "./serve-calls.mjs";

const names = (count) => Array.from({ length: count }, (_, n) => `bean${n}`);

/** Nanoseconds a call, for each of many batches. The contestants take turns. */
async function race(contestants, calls) {
  const samples = Object.fromEntries(Object.keys(contestants).map((name) => [name, []]));
  for (let round = -20; round < 200; round++) {
    for (const [name, batch] of Object.entries(contestants)) {
      const start = now();
      if ((await batch(calls)) !== calls) throw new Error(`${name} gave a wrong product`);
      if (round >= 0) samples[name].push(((now() - start) * 1e6) / calls);
    }
  }
  return samples;
}

serveCalls({
  async lookUps() {
    const ids = names(50);
    const tokens = ids.map((id) => token(id));
    const create = () => ({ one: 1 });
    const app = createApp({
      name: "bench",
      address: false,
      beans: ids.map((id, n) => bean(id, { provides: tokens[n], create })),
    });
    await app.start();
    const container = createContainer().register(
      Object.fromEntries(ids.map((id) => [id, asFunction(create).singleton()])),
    );
    // Each has a loop of its own, so that the compiler treats them alike.
    const contestants = {
      get(calls) {
        let sum = 0;
        for (let n = 0; n < calls; n++) sum += app.get(tokens[n % 50]).one;
        return sum;
      },
      awilix(calls) {
        let sum = 0;
        for (let n = 0; n < calls; n++) sum += container.resolve(ids[n % 50]).one;
        return sum;
      },
      async use(calls) {
        let sum = 0;
        for (let n = 0; n < calls; n++) sum += await app.use((beans) => beans.get(tokens[n % 50]).one);
        return sum;
      },
    };
    return race(contestants, 20_000);
  },

  /** Nanoseconds from a decoded delta to the swap, for apps of these numbers of beans. */
  async rewires(sizes) {
    const contestants = {};
    for (const size of sizes) contestants[size] = await rewiringApp(size);
    return race(contestants, 20);
  },
});

async function rewiringApp(size) {
  const properties = new InstanceProperties();
  const profiles = { active: [], effective: ["default"] };
  const set = (ids, value) =>
    properties.receive({
      version: value,
      snapshot: false,
      removed: [],
      profiles,
      properties: ids.map((id) => ({ name: `${id}.size`, value, origin: "bench", source: "store" })),
    });
  const ids = names(size);
  const beans = ids.map((id) =>
    bean(id, {
      provides: token(id),
      when: [onProperty(`${id}.enabled`, { matchIfMissing: true })],
      needs: { size: property(`${id}.size`) },
      create: (needs) => needs,
    }),
  );
  let wiring;
  const app = buildApp({ name: "bench", beans }, () => ({
    open: (given) => (wiring = given).rewire(set(ids, "0")),
    close: async () => {},
  }));
  await app.start();
  let count = 0;
  return async (calls) => {
    let rewired = 0;
    for (let n = 0; n < calls; n++) {
      const id = ids[(++count * 7) % size];
      await wiring.rewire(set([id], String(count)));
      if (app.get(token(id)).size === String(count)) rewired++;
    }
    return rewired;
  };
}
