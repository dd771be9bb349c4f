import type { ConfwireError } from "../confwire-error.js";
import type { PropertySnapshot, Reads } from "../properties/property-reader.js";

/** Names of beans. */
export interface BeanChanges {
  readonly added: readonly string[];
  readonly replaced: readonly string[];
  readonly removed: readonly string[];
}

export interface Preview extends BeanChanges {
  /** Why the rewire would be rejected. The lists are then empty. */
  readonly error: ConfwireError | undefined;
  /** All that conditions and settings read, now or under the candidate. */
  readonly reads: Iterable<Reads>;
}

/** What a feed drives. Every error that comes out of it is already redacted. */
export interface Wiring {
  /**
   * Moves to these properties; the first call that succeeds builds the first generation. It resolves at the swap and
   * rejects if the rewire does. A call that is superseded shares the later call's result. May be called at any time.
   */
  rewire(properties: PropertySnapshot): Promise<void>;
  /** Called once for each attempt that ends, retries included, and never for one that was superseded. */
  onOutcome(listener: (properties: PropertySnapshot, error: ConfwireError | undefined) => void): void;
  /** Binds, validates and plans against the current generation. It creates and changes nothing. */
  preview(properties: PropertySnapshot): Promise<Preview>;
  /** For each name in the conditions report, the properties and prefixes that its conditions read. */
  tested(): ReadonlyMap<string, readonly string[]>;
  /** Raises the app's event of that name. */
  announce(event: "connected" | "disconnected"): void;
}

/** Where an app's properties come from: a daemon, its own defaults, or a test. */
export interface Feed {
  /** Resolves once a first `rewire` has succeeded. If it rejects, so does `app.start()`, after calling `close`. */
  open(wiring: Wiring): Promise<void>;
  /** May be called at any time, and makes a pending `open` reject. Afterwards nothing keeps the process alive. */
  close(): Promise<void>;
}
