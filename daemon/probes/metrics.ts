import type { Instances } from "../instances/instances.js";
import type { SourcesState } from "../sources-state.js";

/** In seconds. */
const BUCKETS = [0.001, 0.0025, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10, 30];

/** Served without credentials, so it names no application, instance or file. */
export class Metrics {
  readonly #sources: SourcesState;
  readonly #instances: Instances;
  /** For each bucket, and one beyond the last; not cumulative. */
  readonly #pushes = new Float64Array(BUCKETS.length + 1);
  #pushSeconds = 0;

  constructor(sources: SourcesState, instances: Instances) {
    this.#sources = sources;
    this.#instances = instances;
    instances.on((instance, event) => {
      if (event !== "answered" || instance.answerDelay === undefined) return;
      const seconds = instance.answerDelay / 1000;
      const found = BUCKETS.findIndex((bound) => seconds <= bound);
      const bucket = found < 0 ? BUCKETS.length : found;
      this.#pushes[bucket] = (this.#pushes[bucket] ?? 0) + 1;
      this.#pushSeconds += seconds;
    });
  }

  /** In Prometheus' text format. */
  text(isReady: boolean): string {
    const sources = this.#sources;
    const states = { applied: 0, rejected: 0, pending: 0 };
    for (const app of this.#instances.apps()) for (const { state } of this.#instances.of(app)) states[state]++;
    const problems = sources.problems();
    const staleFor = (isStore: boolean): number =>
      problems
        .filter(({ source }) => (source === "store") === isStore)
        .reduce((longest, { since }) => Math.max(longest, (Date.now() - since) / 1000), 0);
    let pushes = 0;
    const buckets = [...BUCKETS, "+Inf"].map((bound, at): [string, number] => [
      `_bucket{le="${bound}"}`,
      (pushes += this.#pushes[at] ?? 0),
    ]);
    const { user, system } = process.cpuUsage();
    return [
      metric("confwire_ready", "gauge", "1 once the daemon has something to serve.", Number(isReady)),
      metric(
        "confwire_instances",
        "gauge",
        "Connected instances, by their answer to the current view.",
        Object.entries(states).map(([state, count]) => [`{state="${state}"}`, count]),
      ),
      metric("confwire_views", "gauge", "Views in use.", sources.isReady ? sources.views().all().length : 0),
      metric("confwire_push_latency_seconds", "histogram", "From a view's change to an instance's first answer.", [
        ...buckets,
        ["_sum", this.#pushSeconds],
        ["_count", pushes],
      ]),
      metric("confwire_source_problems", "gauge", "Sources that are broken or stale.", problems.length),
      metric("confwire_source_staleness_seconds", "gauge", "The age of the oldest problem; 0 when there is none.", [
        ['{source="store"}', staleFor(true)],
        ['{source="documents"}', staleFor(false)],
      ]),
      metric("process_resident_memory_bytes", "gauge", "Resident memory.", process.memoryUsage.rss()),
      metric("process_cpu_seconds_total", "counter", "User and system processor time.", (user + system) / 1e6),
    ].join("");
  }
}

/** Each sample is what follows the name, and its value. */
function metric(name: string, type: string, help: string, samples: number | [ending: string, value: number][]): string {
  const lines = (typeof samples === "number" ? [["", samples]] : samples).map(
    ([end, value]) => `${name}${end} ${value}\n`,
  );
  return `# HELP ${name} ${help}\n# TYPE ${name} ${type}\n${lines.join("")}`;
}
