import { type CreateAppOptions, createApp } from "../../sdk/create-app.js";
import { afterThisTest } from "./process.js";

type App = ReturnType<typeof createApp>;

export const SILENT = { debug() {}, info() {}, warn() {}, error() {} };

/** An app named orders, in the test's own process, that is stopped when the test ends. It has not been started. */
export function newInstance(address: string, options: Partial<CreateAppOptions> = {}): App {
  const app = createApp({ name: "orders", address, env: false, logger: SILENT, startTimeout: "60s", ...options });
  afterThisTest(() => app.stop());
  return app;
}

export async function startInstance(address: string, options?: Partial<CreateAppOptions>): Promise<App> {
  const app = newInstance(address, options);
  await app.start();
  return app;
}

/** The app's next event of that name. Ask for it before you cause it. */
export function nextEvent(app: App, name: "applied" | "rejected" | "connected" | "disconnected"): Promise<any> {
  return new Promise((resolve) => {
    const unsubscribe = app.on(name, (...args: any[]) => {
      unsubscribe();
      resolve(args[0]);
    });
  });
}
