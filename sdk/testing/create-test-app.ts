import { type App, type AppOptions, buildApp } from "../app.js";
import { checkAppOptions } from "../check-app-options.js";
import { ConfwireError } from "../confwire-error.js";
import { notRunning } from "../container/lifecycle/generations.js";
import type { Wiring } from "../container/wiring.js";
import type { PropertyValues } from "../properties/flatten.js";
import { LocalProperties } from "../properties/local-snapshot.js";

export interface TestAppOptions extends Omit<AppOptions, "name"> {
  /** "test" by default. */
  readonly name?: string | undefined;
  /** Flat, nested or both. They rank as a file would. */
  readonly properties?: PropertyValues | undefined;
  readonly defaults?: PropertyValues | undefined;
  /** They take the place of `profiles.active`. */
  readonly profiles?: readonly string[] | undefined;
}

export interface TestApp extends App {
  /**
   * Replaces every property. It resolves at the swap, rejects if the rewire does, and when superseded shares the later
   * call's result. Before `start`, it only sets what the app will start with.
   */
  setProperties(properties: PropertyValues): Promise<void>;
}

/** From JavaScript, `setProperties("a", 1)` would otherwise remove every property. */
function checked(properties: PropertyValues): PropertyValues {
  if (typeof properties === "object" && properties !== null && !Array.isArray(properties)) return properties;
  throw new ConfwireError("INVALID_ARGUMENT", "The properties of a test app are not an object.", {
    action: 'Give all of them at once, as in { "cache.type": "redis" }.',
  });
}

/** The same app as `createApp` gives, with no daemon and no process environment. */
export function createTestApp(options: TestAppOptions = {}): TestApp {
  const { name = "test", properties: first = {}, ...rest } = options;
  checkAppOptions({ ...rest, name });
  const { defaults, profiles } = rest;
  const local = new LocalProperties({ defaults, profiles, origin: "test properties" });
  let values = checked(first);
  let wiring: Wiring | undefined;
  let starting: Promise<void> | undefined;
  let isStopped = false;
  const app = buildApp({ ...rest, name }, () => ({
    async open(opened) {
      wiring = opened;
      await opened.rewire(local.replace(values));
    },
    async close() {
      wiring = starting = undefined;
    },
  }));
  const [start, stop] = [app.start.bind(app), app.stop.bind(app)];
  return Object.assign(app, {
    start: (): Promise<void> => (starting = start()),
    stop(): Promise<void> {
      isStopped = true;
      return stop();
    },
    async setProperties(properties: PropertyValues): Promise<void> {
      if (isStopped) throw notRunning(name, "has stopped");
      values = checked(properties);
      await (wiring ? wiring.rewire(local.replace(properties)) : starting);
    },
  });
}
