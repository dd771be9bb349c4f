// Time and peak memory of `confwire resolve` on large files, and on those past a limit. Run it after `npm run build`.
import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** Each figure is the median of this many runs: the first argument, or 3. A second argument picks cases by name. */
const RUNS = Number(process.argv[2] ?? 3);
const FULL = 8 * 1024 * 1024 - 100;
const MAIN = fileURLToPath(new URL("../../dist/daemon/bin/confwire.js", import.meta.url));
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const lines = (count, make) => times(count, make).join("\n");
const commas = (count, make) => times(count, make).join();
const group = (n) => Math.floor(n / 10);

const FORMATS = {
  "orders.properties": (count) => lines(count, (n) => `group${group(n)}.max-size${n}=value ${n}`),
  "orders.yml": (count) => lines(count, (n) => `${n % 10 ? "" : `group${group(n)}:\n`}  max-size${n}: value ${n}`),
  "orders.json": (count) =>
    `{${commas(count / 10, (g) => `"group${g}": {${commas(10, (n) => `\n"max-size${n}": "value ${n}"`)}}`)}}`,
  ".env": (count) => lines(count, (n) => `GROUP${group(n)}_MAX_SIZE${n}="value ${n}"`),
};

const yaml = (text) => ({ "orders.yml": text });
const properties = (count, make) => ({ "orders.properties": lines(count, make) });
const aliases = (seed) =>
  yaml(`a0: &a0 ${seed}\n${lines(12, (n) => `a${n + 1}: &a${n + 1} [${commas(9, () => `*a${n}`)}]`)}`);
const importing = (location) => `spring.config.import: ${location}`;
const many = (count, make) => Object.fromEntries(times(count, make));

const PAST_A_LIMIT = {
  "file size": () => yaml("#".repeat(FULL + 101)),
  lines: () => yaml("\n".repeat(FULL)),
  documents: () => yaml("a: 1\n---\n".repeat(100_000)),
  "properties, .properties": () => properties(400_000, (n) => `key${n}=value`),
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
  "20,000 in a chain": () => properties(20_000, (n) => `a${n}=\${a${n + 1}}`),
  "20,000 in one cycle": () => properties(20_000, (n) => `a${n}=\${a${(n + 1) % 20_000}}`),
  "20,000 in short cycles": () => properties(20_000, (n) => `a${n}=\${a${n ^ 1}}`),
  "20,000 that double": () => properties(20_000, (n) => (n ? `a${n}=\${a${n - 1}}\${a${n - 1}}` : "a0=x")),
  "20,000 copies of 1 MiB": () => properties(20_000, (n) => (n ? `a${n}=x\${a0}` : `a0=${"x".repeat(2 ** 20)}`)),
  "20,000 names of 1 MiB": () => properties(20_000, (n) => (n ? `a${n}=\${\${a0}}` : `a0=${"x".repeat(2 ** 20)}`)),
  "nesting that fills a file": () => properties(1, () => `a=${"${".repeat(FULL / 3)}${"}".repeat(FULL / 3)}`),
  "copies that fill a file": () => properties(1, () => `b=12345678\na=${"${b}".repeat(FULL / 4)}`),
};

/** Loaded before `confwire resolve`, to report what the whole process took. */
const REPORTER = `
  import { existsSync, readFileSync, writeFileSync } from "node:fs";
  process.on("exit", () => {
    const { user, system } = process.cpuUsage();
    // On Linux, maxRSS starts at the parent's.
    const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
    const kib = /VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
    writeFileSync("used", JSON.stringify({ ms: performance.now(), cpu: (user + system) / 1000, mib: kib / 1024 }));
  });
`;

function resolveIn(cwd) {
  const node = ["--import", `data:text/javascript,${encodeURIComponent(REPORTER)}`, MAIN];
  const env = existsSync(join(cwd, ".env")) ? ["--env-file=.env", "--env-allow=GROUP*"] : [];
  const { stdout, stderr } = spawnSync(process.execPath, [...node, "resolve", "orders", "--config=.", ...env], {
    cwd,
    env: {},
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: 60_000,
  });
  const outcome = stderr.trimEnd().split("\n").at(-1) || `${stdout.split("\n").length - 1} properties`;
  return { ...JSON.parse(readFileSync(join(cwd, "used"), "utf8")), outcome };
}

function measure(name, make) {
  if (!new RegExp(process.argv[3] ?? "").test(name)) return;
  const cwd = mkdtempSync(join(tmpdir(), "confwire-bench-"));
  try {
    for (const [file, text] of Object.entries(make())) {
      mkdirSync(dirname(join(cwd, file)), { recursive: true });
      writeFileSync(join(cwd, file), text);
    }
    const runs = times(RUNS, () => resolveIn(cwd));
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
  for (const count of [10_000, 100_000]) measure(`${file} ${count}`, () => ({ [file]: text(count) }));
}
for (const [name, files] of Object.entries(PAST_A_LIMIT)) measure(name, files);
