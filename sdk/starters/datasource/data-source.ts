import { ConfwireError, type Token, token } from "../../index.js";

export interface QueryResult<Row> {
  readonly rows: Row[];
  /** The rows that were returned or changed. */
  readonly rowCount: number;
}

export interface Queryable {
  /** `values` fill `$1`, `$2` and so on. Without them the text may hold several statements; the last gives the result. */
  query<Row = Record<string, unknown>>(text: string, values?: readonly unknown[]): Promise<QueryResult<Row>>;
}

/** A PostgreSQL database. Work that has begun on it ends on it, whatever is rewired meanwhile. */
export interface DataSource extends Queryable {
  /** Commits when `work` resolves, and rolls back when it throws. */
  transaction<R>(work: (transaction: Queryable) => R): Promise<Awaited<R>>;
  /** The `pg.Pool` or the `PGlite`, for a query builder. Do not close it. */
  readonly driver: unknown;
}
export const DataSource: Token<DataSource> = token("confwire.dataSource");

/** What both drivers give for a statement. */
export interface DriverResult {
  readonly rows: unknown[];
  readonly rowCount?: number | null | undefined;
  readonly command?: string | undefined;
}

export type Execute = (text: string, values: unknown[]) => Promise<DriverResult | DriverResult[]>;

export function queryable(execute: Execute): Queryable {
  return {
    async query<Row>(text: string, values: readonly unknown[] = []): Promise<QueryResult<Row>> {
      const { rows = [], rowCount } = [await execute(text, [...values])].flat().at(-1) ?? {};
      return { rows: rows as Row[], rowCount: rowCount ?? rows.length };
    },
  };
}

/** Runs a transaction on a connection that nothing else uses meanwhile. `onBroken` says that it cannot be reused. */
export async function runTransaction<R>(
  execute: Execute,
  work: (transaction: Queryable) => R,
  onBroken?: () => void,
): Promise<Awaited<R>> {
  let isOver = false;
  // By then the connection is someone else's.
  const transaction = queryable((text, values) => (isOver ? Promise.reject(ended()) : execute(text, values)));
  let result: Awaited<R>;
  try {
    await execute("begin", []);
    result = await work(transaction);
  } catch (error) {
    isOver = true;
    await execute("rollback", []).catch(() => onBroken?.());
    throw error;
  }
  isOver = true;
  // PostgreSQL answers the commit of a failed transaction with a rollback, and no error.
  if ([await execute("commit", [])].flat()[0]?.command !== "ROLLBACK") return result;
  throw new ConfwireError("CONFLICT", "The transaction was rolled back, because a statement in it failed.", {
    action: "Let that statement's error through, or set a savepoint before it.",
  });
}

const ended = (): ConfwireError =>
  new ConfwireError("NOT_RUNNING", "This transaction has ended.", { action: "Await every query inside it." });
