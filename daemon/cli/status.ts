import type { Command } from "commander";
import type { confwire, Decoded } from "../../proto/method.js";
import { checkAppName } from "../../sdk/properties/name-rules.js";
import { someOf } from "../some-of.js";
import { addConnectionOptions, withDaemon } from "./connect.js";
import { type FleetFlags, parseTimeout } from "./fleet-options.js";
import { usage } from "./options.js";
import { printJson, printLines, printMessage } from "./output.js";
import { rejectionLines, rejectionText } from "./print-rejection.js";
import { rolloutJson, rolloutSummary } from "./rollout.js";

type Status = Decoded<confwire.v1.IStatusResponse>;

export function addStatusCommand(program: Command): void {
  addConnectionOptions(
    program
      .command("status")
      .description("list every daemon's instances, and its broken or stale sources")
      .argument("[app]", "only this application's instances", usage(checkAppName))
      .option("--json", "print JSON")
      .option("--timeout <duration>", "how long to wait for other daemons (default: 3s)", parseTimeout),
  ).action(async (app: string | undefined, flags: FleetFlags) => {
    const { STATUS } = await import("../../proto/fleet-service.js");
    const status = await withDaemon(flags, (daemon) => daemon.call(STATUS, { app, timeoutMs: flags.timeout }));
    if (flags.json) return printJson(statusJson(status));
    if (status.instances.length === 0) printMessage(`No instance${app ? ` of ${app}` : ""} is connected.`);
    printLines(statusLines(status));
  });
}

function statusJson({ instances, problems, rollouts }: Status): object {
  return {
    instances: instances.map(({ id, app, state, version, rejection, daemon, profiles, labels }) => ({
      id,
      app,
      state,
      version,
      error: rejection && rejectionText(rejection),
      daemon,
      profiles,
      labels,
    })),
    problems: problems.map(({ daemon, source, message, since }) => ({ daemon, source, message, since: since || null })),
    rollouts: rollouts.map(rolloutJson),
  };
}

function statusLines({ instances, problems, rollouts }: Status): string[] {
  const rows = [
    ["APP", "INSTANCE", "STATE", "VERSION", "PROFILES", "DAEMON"],
    ...instances.map((each) => [each.app, each.id, each.state, each.version || "-", each.profiles.join(), each.daemon]),
  ];
  const widths = rows.reduce<number[]>((most, row) => row.map((cell, at) => Math.max(most[at] ?? 0, cell.length)), []);
  const table = rows.flatMap((row, index) => [
    row
      .map((cell, at) => cell.padEnd(widths[at] ?? 0))
      .join("  ")
      .trimEnd(),
    ...rejectionLines(instances[index - 1]?.rejection ?? null),
  ]);
  const sections = [instances.length > 0 ? table : [], rollouts.map(rolloutSummary), problemLines(problems)];
  return sections.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1);
}

/** A broken store key, or a file that every sidecar has, is reported by each daemon, and printed once. */
function problemLines(problems: Status["problems"]): string[] {
  const groups = new Map<string, { source: string; message: string; daemons: string[] }>();
  for (const { daemon, source, message } of problems) {
    const key = `${source}\n${message}`;
    if (!groups.get(key)?.daemons.push(daemon)) groups.set(key, { source, message, daemons: [daemon] });
  }
  return [...groups.values()].flatMap(({ source, message, daemons }) => [
    `Problem on ${someOf(daemons)} with ${source}:`,
    ...message.split("\n").map((line) => `  ${line}`),
  ]);
}
