import type { App } from "../../index.js";

type Meter = readonly [statistic: "COUNT" | "VALUE", baseUnit: string, description: string, read: () => number];

/** Figures of the rewires and the process, shaped as Spring's metrics endpoint gives them. */
export class Metrics {
  readonly #meters: ReadonlyMap<string, Meter>;
  readonly #unsubscribes: (() => void)[];

  constructor(app: App) {
    const counts = { applied: 0, rejected: 0, built: 0, disconnects: 0 };
    this.#unsubscribes = [
      app.on("applied", ({ added, replaced }) => {
        counts.applied++;
        counts.built += added.length + replaced.length;
      }),
      app.on("rejected", () => counts.rejected++),
      app.on("disconnected", () => counts.disconnects++),
    ];
    const cpuTime = ({ user, system } = process.cpuUsage()): number => (user + system) / 1e6;
    this.#meters = new Map<string, Meter>([
      ["confwire.beans.active", ["VALUE", "beans", "Beans in the current generation", () => app.beans().length]],
      ["confwire.beans.built", ["COUNT", "beans", "Beans that rewires added or replaced", () => counts.built]],
      ["confwire.disconnects", ["COUNT", "events", "Times that the daemon was lost", () => counts.disconnects]],
      ["confwire.rewires.applied", ["COUNT", "rewires", "Updates that were applied", () => counts.applied]],
      ["confwire.rewires.rejected", ["COUNT", "rewires", "Updates that were rejected", () => counts.rejected]],
      ["process.cpu.time", ["COUNT", "seconds", "Processor time used", () => cpuTime()]],
      ["process.memory.heap", ["VALUE", "bytes", "JavaScript heap in use", () => process.memoryUsage().heapUsed]],
      ["process.memory.rss", ["VALUE", "bytes", "Resident memory", () => process.memoryUsage.rss()]],
      ["process.uptime", ["VALUE", "seconds", "Time since the process started", () => process.uptime()]],
    ]);
  }

  /** The names, when `name` is empty. */
  report(name: string): object | undefined {
    if (name === "") return { names: [...this.#meters.keys()] };
    const meter = this.#meters.get(name);
    if (!meter) return undefined;
    const [statistic, baseUnit, description, read] = meter;
    return { name, description, baseUnit, measurements: [{ statistic, value: read() }], availableTags: [] };
  }

  close(): void {
    for (const unsubscribe of this.#unsubscribes) unsubscribe();
  }
}
