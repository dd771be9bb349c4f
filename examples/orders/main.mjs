import { bean, createApp } from "confwire";
import { Loggers } from "confwire/starters/logging";
import { RequestHandler, WebServer } from "confwire/starters/web";
import { Cache, fileCache, memoryCache } from "./caches.mjs";

const routes = bean("routes", {
  provides: RequestHandler,
  needs: { cache: Cache, loggers: Loggers },
  create({ cache, loggers }) {
    const log = loggers.get("orders");
    return async (request, response) => {
      const id = Number(/^\/orders\/(\d{1,9})$/.exec(request.url)?.[1]);
      if (Number.isNaN(id)) return response.writeHead(404).end("Try /orders/7\n");
      const cached = await cache.get(`order-${id}`);
      const order = cached ?? { id, total: (id * 1250) % 9900, pricedAt: new Date().toISOString() };
      if (!cached) await cache.set(`order-${id}`, order);
      const answer = { order, cache: cache.kind, hit: cached !== undefined };
      log.debug(answer, "found an order");
      response.setHeader("content-type", "application/json").end(`${JSON.stringify(answer)}\n`);
    };
  },
});

// The server, its draining and the loggers come from the starters.
const app = createApp({ name: "orders", beans: [fileCache, memoryCache, routes] });
app.on("applied", ({ added, replaced, removed }) =>
  console.log("rewired:", JSON.stringify({ added, replaced, removed })),
);
await app.start();
console.log(`orders is listening on port ${app.get(WebServer).port}`);
