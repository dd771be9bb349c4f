import { onTestFinished, vi } from "vitest";
import { type BeanContext, ConfwireError, type Logger } from "../../sdk/index.js";
import { createTestApp, type TestApp, type TestAppOptions } from "../../sdk/testing/index.js";

export { deferred } from "../../sdk/container/lifecycle/deferred.js";

export function recordingLogger(): Logger & { lines: string[] } {
  const lines: string[] = [];
  const at = (level: string) => (_: object, message: string) => void lines.push(`${level}: ${message}`);
  return { lines, debug: at("debug"), info: at("info"), warn: at("warn"), error: at("error") };
}

/** An app without starters, which the test stops when it ends. */
export function testApp(options: TestAppOptions): TestApp & { logged: string[] } {
  const logger = recordingLogger();
  const app = createTestApp({ discovery: false, logger, ...options });
  onTestFinished(async () => {
    const stopping = app.stop();
    if (vi.isFakeTimers()) await vi.runAllTimersAsync();
    await stopping;
  });
  return Object.assign(app, { logged: logger.lines });
}

export async function startedApp(options: TestAppOptions): Promise<ReturnType<typeof testApp>> {
  const app = testApp(options);
  await app.start();
  return app;
}

/** Fake timers until the test has ended. Call it before making an app. */
export function useFakeTimers(): void {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
}

/** Lets every promise that can settle do so. */
export function settle(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

export async function failureOf(work: Promise<unknown> | (() => unknown)): Promise<ConfwireError> {
  try {
    await (typeof work === "function" ? work() : work);
  } catch (error) {
    if (error instanceof ConfwireError) return error;
    throw error;
  }
  throw new Error("It did not fail.");
}

export function namesOf(app: TestApp): string[] {
  return app.beans().map(({ name }) => name);
}

/** Records the life of beans as `create a`, `start a`, `stop a` and `dispose a`. */
export class Journal {
  #events: string[] = [];

  follow(label: string, { onStart, onStop, onDispose }: BeanContext): { label: string } {
    this.note(`create ${label}`);
    onStart(() => this.note(`start ${label}`));
    onStop(() => this.note(`stop ${label}`));
    onDispose(() => this.note(`dispose ${label}`));
    return { label };
  }

  note(event: string): void {
    this.#events.push(event);
  }

  /** What happened since the last call, once nothing more can. */
  async take(): Promise<string[]> {
    await settle();
    return this.#events.splice(0);
  }
}
