import type { App } from "../../index.js";

const SIGNALS = ["SIGTERM", "SIGINT"] as const;
/** Milliseconds that the process has to end by itself once its apps have stopped. */
const EXIT_GRACE = 1000;
// Registered, so that two copies of confwire do not take each other for the user.
const OURS = Symbol.for("confwire.signalListener");

const apps = new Set<{ readonly app: App }>();

const onSignal = Object.assign(
  (signal: NodeJS.Signals): void => {
    // A second signal then ends the process at once, and a library that acts only when it is the last listener does.
    listen(false);
    if (process.listeners(signal).some((listener) => !(OURS in listener))) {
      setImmediate(() => listen(apps.size > 0));
      return;
    }
    void Promise.allSettled([...apps].map(({ app }) => app.stop())).then(() => {
      setTimeout(() => process.exit(), EXIT_GRACE).unref();
    });
  },
  { [OURS]: true },
);

function listen(wanted: boolean): void {
  for (const signal of SIGNALS) {
    if (wanted === process.listeners(signal).includes(onSignal)) continue;
    // First, because a listener that was added with `once` is gone by the time that later ones run.
    if (wanted) process.prependListener(signal, onSignal);
    else process.off(signal, onSignal);
  }
}

/** Stops the app, and then the process, on a signal that nobody else listens for. Returns what undoes it. */
export function stopOnSignal(app: App): () => void {
  const entry = { app };
  apps.add(entry);
  listen(true);
  return () => {
    apps.delete(entry);
    if (apps.size === 0) listen(false);
  };
}
