import type { Transaction } from "@electric-sql/pglite";
import type { BeanContext } from "../../index.js";
import { type DataSource, type Execute, queryable, runTransaction } from "./data-source.js";
import { RunningWork } from "./running-work.js";

/** PostgreSQL's id of `bigint`. */
const INT8 = 20;

export async function openEmbedded({ onDispose, onHealthCheck }: BeanContext): Promise<DataSource> {
  const { PGlite } = await import("@electric-sql/pglite");
  // Text, as pg gives it, so that code that works on one works on the other.
  const database = await PGlite.create({ parsers: { [INT8]: (text) => text } });
  const work = new RunningWork();
  onDispose(() => database.close());
  onDispose(() => work.finished());
  onHealthCheck(() => ({ status: database.ready ? "up" : "down", details: { database: "PGlite" } }));

  return {
    ...queryable((text, values) => work.track(executeOn(database)(text, values))),
    // PGlite's own transaction keeps others off the one connection, but would not tell of a commit that rolled back.
    transaction: (body) => work.track(database.transaction((held) => runTransaction(executeOn(held), body))),
    driver: database,
  };
}

function executeOn(connection: Pick<Transaction, "query" | "exec">): Execute {
  return (text, values) => (values.length > 0 ? connection.query(text, values) : connection.exec(text));
}
