import { type ChildProcess, spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";

/** Only what a program needs to run, so that the machine's own variables never override a test's properties. */
const BARE_ENV = { PATH: process.env.PATH };

export interface ProcessOptions {
  env?: Record<string, string | undefined>;
  cwd?: string;
  input?: string;
  /** Gives it a process group of its own, for `interrupt`. */
  detached?: boolean;
}

/** Inside a test, runs `cleanUp` when it ends. In `beforeAll` or a script, the caller cleans up. */
export function afterThisTest(cleanUp: () => unknown) {
  try {
    onTestFinished(async () => {
      await cleanUp();
    });
  } catch {}
}

/** A child process whose lines can be waited for. It is killed when the test that started it ends. */
export class TestProcess {
  readonly child: ChildProcess;
  /** Standard output and standard error, as they arrive. */
  readonly lines: string[] = [];
  /** The exit status, or the signal. */
  readonly exited: Promise<number | string>;
  stdout = "";
  stderr = "";
  #events = new EventEmitter().setMaxListeners(0);
  #ended = false;

  constructor(command: string, args: string[], { env, cwd, input, detached }: ProcessOptions = {}) {
    this.child = spawn(command, args, { cwd, detached, env: { ...BARE_ENV, ...env } });
    this.child.stdin!.on("error", () => {});
    if (input !== undefined) this.child.stdin!.end(input);
    for (const name of ["stdout", "stderr"] as const) {
      const stream = this.child[name]!.setEncoding("utf8").on("data", (text) => (this[name] += text));
      createInterface(stream).on("line", (line) => {
        this.lines.push(line);
        this.#events.emit("news");
      });
    }
    this.exited = once(this.child, "close").then(([status, signal]) => {
      this.#ended = true;
      this.#events.emit("news");
      return status ?? signal;
    });
    afterThisTest(() => this.kill());
  }

  /** The lines that are JSON objects. */
  get records(): any[] {
    return this.lines.filter((line) => line.startsWith("{")).map((line) => JSON.parse(line));
  }

  /** The first line, from index `from` on, that matches; it fails with the output if the process ends first. */
  async line(wanted: RegExp | ((line: string) => unknown), from = 0): Promise<string> {
    for (let at = from; ; await once(this.#events, "news")) {
      for (; at < this.lines.length; at++) {
        const line = this.lines[at]!;
        if (wanted instanceof RegExp ? wanted.test(line) : wanted(line)) return line;
      }
      if (this.#ended) throw new Error(`the process ended without the line:\n${this.lines.join("\n")}`);
    }
  }

  /** The first JSON line that matches, or whose `msg` is the text. */
  async record(wanted: string | ((record: any) => unknown), from = 0): Promise<any> {
    const matches = typeof wanted === "string" ? (record: any) => record.msg === wanted : wanted;
    return JSON.parse(await this.line((line) => line.startsWith("{") && matches(JSON.parse(line)), from));
  }

  stop(signal: NodeJS.Signals = "SIGTERM") {
    this.child.kill(signal);
    return this.exited;
  }

  /** Ctrl-C, for a detached process and all that it started. */
  interrupt() {
    if (!this.#ended) process.kill(-this.child.pid!, "SIGINT");
    return this.exited;
  }

  kill() {
    return this.stop("SIGKILL");
  }
}
