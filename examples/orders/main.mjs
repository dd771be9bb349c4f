import { once } from "node:events";
import { createServer } from "node:http";
import { bean, createApp, properties, setting, token } from "confwire";
import { Cache, fileCache, memoryCache } from "./caches.mjs";

const Orders = token("orders");
const Server = properties("server", {
  port: setting.integer({ default: 8080 }),
  address: setting.string({ optional: true }),
});

const orders = bean("orders", {
  provides: Orders,
  needs: { cache: Cache },
  create: ({ cache }) => ({
    async find(id) {
      const cached = await cache.get(`order-${id}`);
      const order = cached ?? { id, total: (id * 1250) % 9900, pricedAt: new Date().toISOString() };
      if (!cached) await cache.set(`order-${id}`, order);
      return { order, cache: cache.kind, hit: cached !== undefined };
    },
  }),
});

const app = createApp({ name: "orders", beans: [fileCache, memoryCache, orders] });
app.on("applied", ({ added, replaced, removed }) =>
  console.log("rewired:", JSON.stringify({ added, replaced, removed })),
);
await app.start();

const server = createServer((request, response) => {
  const id = /^\/orders\/(\d{1,9})$/.exec(request.url)?.[1];
  if (!id) return void response.writeHead(404).end("Try /orders/7\n");
  app
    .use((beans) => beans.get(Orders).find(Number(id)))
    .then(
      (found) => response.setHeader("content-type", "application/json").end(`${JSON.stringify(found)}\n`),
      () => response.writeHead(500).end(),
    );
});
await once(server.listen(app.get(Server).port, app.get(Server).address), "listening");
console.log(`orders is listening on port ${server.address().port}`);
for (const signal of ["SIGTERM", "SIGINT"]) process.once(signal, () => server.close(() => void app.stop()));
