// Time and peak memory for reading large files, and for refusing those past a limit. Run it after `npm run build`.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

/** Each figure is the median of this many runs: the first argument, or 3. */
const RUNS = Number(process.argv[2] ?? 3);
const FULL = 8 * 1024 * 1024 - 100;
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const lines = (count, make) => times(count, make).join("\n");
const commas = (count, make) => times(count, make).join();
const built = (path) => new URL(`../../dist/${path}`, import.meta.url).href;
const group = (n) => Math.floor(n / 10);

const FORMATS = {
  "orders.properties": (count) => lines(count, (n) => `group${group(n)}.max-size${n}=value ${n}`),
  "orders.yml": (count) => lines(count, (n) => `${n % 10 ? "" : `group${group(n)}:\n`}  max-size${n}: value ${n}`),
  "orders.json": (count) =>
    `{${commas(count / 10, (g) => `"group${g}": {${commas(10, (n) => `\n"max-size${n}": "value ${n}"`)}}`)}}`,
  ".env": (count) => lines(count, (n) => `GROUP${group(n)}_MAX_SIZE${n}="value ${n}"`),
};

const yaml = (text) => ({ "orders.yml": text });
const aliases = (seed) =>
  yaml(`a0: &a0 ${seed}\n${lines(12, (n) => `a${n + 1}: &a${n + 1} [${commas(9, () => `*a${n}`)}]`)}`);
const importing = (location) => `spring.config.import: ${location}`;
const many = (count, make) => Object.fromEntries(times(count, make));

const PAST_A_LIMIT = {
  "file size": () => yaml("#".repeat(FULL + 101)),
  lines: () => yaml("\n".repeat(FULL)),
  documents: () => yaml("a: 1\n---\n".repeat(100_000)),
  "properties, .properties": () => ({ "orders.properties": lines(400_000, (n) => `key${n}=value`) }),
  "properties, JSON": () => ({ "orders.json": `{"a": [${"1,".repeat(FULL / 2)}]}` }),
  "properties, YAML": () => yaml(lines(249_000, (n) => `key${n}: value`)),
  "properties, env file": () => ({ ".env": lines(400_000, (n) => `KEY${n}=value`) }),
  "YAML keys and items": () => yaml(`a: [${"1,".repeat(FULL / 2)}]`),
  "YAML continued lines": () => yaml(lines(50_000, (n) => `key${n}: [\n]`)),
  "nesting, YAML": () => yaml(`a: ${"[".repeat(200_000)}`),
  "nesting, JSON": () => ({ "orders.json": `{"a": ${"[".repeat(FULL)}` }),
  "aliases of values": () => aliases("x"),
  "aliases of nothing": () => aliases("{}"),
  "aliases of long text": () => aliases(`"${"x\\n".repeat(500_000)}"`),
  "merge keys": () => yaml(`a0: &a0 {k: {}}\n${lines(20_000, (n) => `a${n + 1}: &a${n + 1} {<<: *a${n}, k${n}: {}}`)}`),
  "name length": () => ({ "orders.properties": "a.".repeat(FULL / 2) }),
  "import depth": () => ({ ...yaml(importing("0.yml")), ...many(50, (n) => [`${n}.yml`, importing(`${n + 1}.yml`)]) }),
  "imported files": () => ({ ...yaml(importing("p/*/")), ...many(1001, (n) => [`p/${n}/orders.yml`, "k: 1"]) }),
  "config tree": () => ({ ...yaml(importing("configtree:t/")), ...many(10_001, (n) => [`t/${n}`, "1"]) }),
  "placeholder nesting": () => yaml(`a: ${"${x:".repeat(100_000)}${"}".repeat(100_000)}`),
  "placeholder chain": () => yaml(`${lines(1000, (n) => `a${n}: \${a${n + 1}}`)}\na1000: x`),
  "placeholder size": () => yaml(`a0: x\n${lines(40, (n) => `a${n + 1}: \${a${n}}\${a${n}}`)}`),
};

/** In a process of its own: reads the directory and merges the view. Loading the code is not timed. */
const CHILD = `
  import { readFileSync, existsSync } from "node:fs";
  import { openLocalSources } from "${built("daemon/sources/open-local-sources.js")}";
  import { MergedProperties } from "${built("sdk/properties/merged-properties.js")}";
  const startCpu = process.cpuUsage();
  const start = performance.now();
  const envFiles = existsSync(".env") ? [".env"] : [];
  const logger = { warn() {}, error() {}, info() {} };
  let outcome;
  try {
    const settings = { directories: ["."], envFiles, env: {}, envAllow: ["GROUP*"], overrides: [], watch: false, logger };
    const merged = new MergedProperties();
    merged.setLayers((await openLocalSources(settings)).subscribe("orders", [], () => {}).layers.belowStore);
    outcome = [...merged.properties.values()].find(({ error }) => error)?.error ?? merged.properties.size + " properties";
  } catch (error) {
    outcome = error.message;
  }
  const ms = performance.now() - start;
  const { user, system } = process.cpuUsage(startCpu);
  // On Linux, maxRSS starts at the parent's.
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  const kib = /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  console.log(JSON.stringify({ ms, cpu: (user + system) / 1000, mib: kib / 1024, outcome }));
`;

function measure(name, files) {
  const cwd = mkdtempSync(join(tmpdir(), "confwire-bench-"));
  try {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), text);
    }
    const run = () => execFileSync(process.execPath, ["--input-type=module", "-e", CHILD], { cwd, timeout: 60_000 });
    const runs = times(RUNS, () => JSON.parse(run()));
    const median = (field) =>
      String(Math.round(runs.map((result) => result[field]).sort((a, b) => a - b)[RUNS >> 1])).padStart(5);
    console.log(
      `${name.padEnd(26)}${median("ms")} ms${median("cpu")} ms CPU${median("mib")} MiB  ${runs[0].outcome.slice(0, 90)}`,
    );
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

for (const [file, text] of Object.entries(FORMATS)) {
  for (const count of [10_000, 100_000]) measure(`${file} ${count}`, { [file]: text(count) });
}
for (const [name, files] of Object.entries(PAST_A_LIMIT)) measure(name, files());
