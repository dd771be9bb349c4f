import type { View } from "../views/view.js";

/** `view` sees secrets masked, `read` sees them, and `write` also edits. Each includes those before it. */
export type Level = "view" | "read" | "write";

/** Whoever made a request. */
export interface Caller {
  /** Who the credentials say that it is; undefined on a daemon without any. */
  readonly name: string | undefined;
  /** Aborted, with a ConfwireError as its reason, when the credentials are revoked or narrowed. Streams then end. */
  readonly revoked: AbortSignal;
  /**
   * `app` is `*` for the store as a whole. `profiles` are those asked for, or the one profile of a store scope; leave it
   * out for something that spans all of the application's profiles.
   */
  may(level: Level, app: string, profiles?: readonly string[]): boolean;
  /** Like `may`, but throws PERMISSION_DENIED. */
  require(level: Level, app: string, profiles?: readonly string[]): void;
  /**
   * Throws PERMISSION_DENIED. Call it before showing anything of a view, and again after each change: files bring in
   * profiles that no one asked for, and a file's name may be another application's.
   */
  requireView(level: Level, view: View): void;
  /** Whether the file's name alone shows that it belongs to a view that the caller may see. */
  mayViewFile(path: string): boolean;
}

export interface Credentials {
  /** A bearer token, or the password of HTTP Basic. */
  readonly token: string | undefined;
  /** The subject of a client certificate that was accepted. */
  readonly certificate?: string | undefined;
}

/** Every request on every transport passes here first. Throws UNAUTHENTICATED. */
export type Gate = (credentials: Credentials) => Caller;
