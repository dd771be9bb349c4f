import { z } from "zod";
import { bean, onMissingBean, onProfile, onProperty, properties, token } from "../../sdk/index.js";
import { type DaemonOptions, startDaemon } from "../support/daemon.js";
import { startInstance } from "../support/instance.js";

export const FILES = {
  "application.yml": "server.port: 8080\npool.size: 5\n",
  "orders.yml": `cache:
  type: memory
  redis.url: redis://cache.internal:6379
database:
  host: db.internal
  url: postgres://\${database.host}/orders
  password: hunter2
pool.size: 20
payments.gateway: https://pay.internal
legacy.flag: true
`,
};

const [Cache, Database, Orders, Payments, Prices, Checkout, Handler] = [
  "cache",
  "database",
  "orders",
  "payments",
  "prices",
  "checkout",
  "handler",
].map((id) => token<object>(id)) as any[];

const create = () => ({});

/** A dry run cannot tell that a gateway named "down" fails, because that shows only when it is created. */
const BEANS = [
  bean("redisCache", {
    provides: Cache,
    when: [onProperty("cache.type", { havingValue: "redis" })],
    needs: { settings: properties("cache.redis", { url: z.url() }) },
    create,
  }),
  bean("memoryCache", { provides: Cache, when: [onMissingBean(Cache)], create }),
  bean("pool", {
    provides: Database,
    needs: {
      database: properties("database", { url: z.string(), password: z.string() }),
      pool: properties("pool", { size: z.int().min(1) }),
    },
    create,
  }),
  bean("paymentGateway", {
    provides: Payments,
    needs: { settings: properties("payments", { gateway: z.string() }) },
    create({ settings }) {
      if (settings.gateway.includes("down")) throw new Error("connection refused");
      return {};
    },
  }),
  bean("priceList", { provides: Prices, needs: { Cache, Database }, create }),
  bean("orderStore", { provides: Orders, needs: { Database }, create }),
  bean("checkout", { provides: Checkout, needs: { Orders, Payments, Prices }, create }),
  bean("routes", { provides: Handler, needs: { Checkout, Orders }, create }),
  bean("server", { needs: { Handler, settings: properties("server", { port: z.int() }) }, create }),
  bean("seedData", { when: [onProfile("dev")], create }),
];

/** A daemon, and instances of orders named orders-1 and so on. */
export async function startShop(count = 1, options: DaemonOptions = {}) {
  const daemon = await startDaemon({ files: FILES, ...options });
  const apps = await Promise.all(
    Array.from({ length: count }, (_, index) =>
      startInstance(daemon.address, {
        beans: BEANS,
        discovery: false,
        instanceId: `orders-${index + 1}`,
        labels: { zone: index % 2 ? "b" : "a" },
      }),
    ),
  );
  const caches = () => apps.map((app) => app.beans().find(({ provides }) => provides.includes("cache"))?.name);
  return { daemon, apps, caches };
}
