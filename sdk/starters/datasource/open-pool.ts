import type { Socket } from "node:net";
import { setTimeout } from "node:timers/promises";
import type { Pool } from "pg";
import type { App, BeanContext } from "../../index.js";
import { connectionString } from "./connection-string.js";
import { type DataSource, type Queryable, queryable, runTransaction } from "./data-source.js";
import { RunningWork } from "./running-work.js";
import type { PoolSettings } from "./settings.js";

/** A pool that has answered a query, so that wrong credentials fail the rewire and not a request. */
export async function openPool(
  prefix: string,
  settings: PoolSettings,
  app: App,
  { signal, onDispose, onHealthCheck }: BeanContext,
): Promise<DataSource> {
  const [{ default: pg }, net] = await Promise.all([import("pg"), import("node:net")]);
  signal.throwIfAborted();
  // pg forgets a connection that failed to log in without always closing it, and cannot cut one that hangs.
  const sockets = new Set<Socket>();
  const cutSockets = (): void => {
    for (const socket of sockets) socket.destroy();
  };
  const pool = new pg.Pool({
    connectionString: connectionString(prefix, settings),
    max: settings.pool.maxSize,
    connectionTimeoutMillis: settings.pool.connectionTimeout,
    idleTimeoutMillis: settings.pool.idleTimeout,
    fallback_application_name: app.name,
    keepAlive: true,
    stream() {
      const socket = new net.Socket().once("close", () => sockets.delete(socket));
      sockets.add(socket);
      return socket;
    },
  });
  pool.on("error", ({ message }) => app.log.warn({}, `An idle connection of ${prefix} was lost: ${message}`));
  // The pool does not listen while a client is lent out. Its borrower learns of the loss from the next query.
  pool.on("connect", (client) => client.on("error", () => {}));

  const work = new RunningWork();
  // Cleanups run last in, first out, and the second is given up on after drainTimeout.
  onDispose(cutSockets);
  onDispose(async () => {
    await work.finished();
    await endPool(pool);
  });

  signal.addEventListener("abort", cutSockets);
  await pool.query("select 1");
  signal.removeEventListener("abort", cutSockets);

  onHealthCheck(async () => {
    await work.track(pool.query("select 1"));
    const { totalCount: open, idleCount: idle, waitingCount: waiting } = pool;
    return { status: "up", details: { database: "PostgreSQL", open, idle, waiting } };
  });
  return {
    ...queryable((text, values) => work.track(pool.query(text, values))),
    transaction: (body) => work.track(transact(pool, body)),
    driver: pool,
  };
}

async function transact<R>(pool: Pool, work: (transaction: Queryable) => R): Promise<Awaited<R>> {
  const client = await pool.connect();
  let isBroken = false;
  const discard = (): void => {
    isBroken = true;
  };
  try {
    return await runTransaction((text, values) => client.query(text, values), work, discard);
  } finally {
    client.release(isBroken);
  }
}

async function endPool(pool: Pool): Promise<void> {
  // Those who use the driver itself may be in its queue, which it stops serving once it is ending.
  while (pool.waitingCount > 0) await setTimeout(20, undefined, { ref: false });
  await pool.end();
}
