// A service for end-to-end tests. It prints what happens to it as JSON lines, and a request fails if its cache is closed under it.
import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout } from "node:timers/promises";
import { bean, createApp, onMissingBean, onProperty, properties, property, token } from "confwire";
import { z } from "zod";

const report = (msg, fields) => console.log(JSON.stringify({ msg, ...fields }));
const Cache = token("cache");
const Orders = token("orders");

function openCache(kind, settings, onDispose) {
  let open = true;
  onDispose(() => {
    open = false;
    report("disposed", { kind });
  });
  return async () => {
    await setTimeout(3);
    if (!open) throw new Error(`the ${kind} cache was closed while in use`);
    return { kind, ...settings };
  };
}

const redisCache = bean("redisCache", {
  provides: Cache,
  when: [onProperty("cache.type", { havingValue: "redis" })],
  needs: { settings: properties("cache.redis", { url: z.url(), poolSize: z.int().min(1).default(4) }) },
  create({ settings }, { onDispose }) {
    if (settings.url.includes("unreachable")) throw new Error("connect ECONNREFUSED");
    return openCache("redis", settings, onDispose);
  },
});
const memoryCache = bean("memoryCache", {
  provides: Cache,
  when: [onMissingBean(Cache)],
  create: (_, { onDispose }) => openCache("memory", {}, onDispose),
});
const orders = bean("orders", { provides: Orders, needs: { cache: Cache }, create: ({ cache }) => cache });
const greeter = bean("greeter", {
  provides: token("greeter"),
  needs: { text: property("shop.greeting") },
  create: ({ text }) => ({ text }),
});

const app = createApp({ name: "orders", instanceId: "orders-1", beans: [redisCache, memoryCache, orders, greeter] });
app.on("applied", (event) => report("applied", event));
app.on("rejected", ({ error, changedKeys }) =>
  report("rejected", { changedKeys, code: error.code, reason: error.message }),
);
await app.start();

const server = createServer((_, response) => {
  app
    .use(async (beans) => ({ ...(await beans.get(Orders)()), greeting: beans.get(token("greeter")).text }))
    .then(
      (body) => response.end(JSON.stringify(body)),
      (error) => response.writeHead(500).end(error.message),
    );
});
await once(server.listen(0, "127.0.0.1"), "listening");
report("serving", { url: `http://127.0.0.1:${server.address().port}/` });
process.once("SIGTERM", () => server.close(() => void app.stop()));
