import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";

const running = new Set<ChildProcess>();
process.once("exit", () => {
  for (const child of running) child.kill("SIGKILL");
});

/** One etcd process, which keeps its ports and data from one start to the next. */
export class EtcdMember {
  /** The end of what it has printed. */
  log = "";
  #child: ChildProcess | undefined;

  constructor(
    readonly url: string,
    readonly dataDir: string,
    /** The flags that place it in its cluster, which a restore needs too. */
    readonly identity: string[],
    private readonly command: string[],
  ) {}

  get running() {
    return this.#child !== undefined && running.has(this.#child);
  }

  /** Does not wait until it serves: alone, it may have no quorum. */
  start() {
    if (this.running) return;
    const [binary, ...flags] = this.command;
    const child = spawn(binary!, [...flags, ...this.identity, `--data-dir=${this.dataDir}`], {
      stdio: ["ignore", "ignore", "pipe"],
      // etcd 3.4 refuses to start on arm64 without it.
      env: process.arch === "arm64" ? { ETCD_UNSUPPORTED_ARCH: "arm64" } : {},
    });
    child.stderr.on("data", (chunk) => (this.log = (this.log + chunk).slice(-4000)));
    child.once("exit", () => running.delete(child));
    running.add(child);
    this.#child = child;
  }

  async kill() {
    if (!this.running) return;
    this.#child!.kill("SIGKILL");
    await once(this.#child!, "exit");
  }

  freeze() {
    this.#child?.kill("SIGSTOP");
  }

  thaw() {
    this.#child?.kill("SIGCONT");
  }
}
