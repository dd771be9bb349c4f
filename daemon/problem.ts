/** A source that is broken or stale. It is serving its last good content, if it ever had any. */
export interface Problem {
  /** A file's path, a store key, or `store`. */
  readonly source: string;
  /** What is wrong, where, and what to do. */
  readonly message: string;
  /** When it began, in milliseconds since the epoch. */
  readonly since: number;
}
