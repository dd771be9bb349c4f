import type { confwire, Decoded } from "../../proto/method.js";
import { printable } from "../../sdk/printable.js";
import { counted } from "../counted.js";
import { someOf } from "../some-of.js";
import { printJson, printLines, printMessage } from "./output.js";
import { editLines, editsJson } from "./print-edits.js";
import { rejectionLines, rejectionText } from "./print-rejection.js";

type Response = Decoded<confwire.v1.IChangeResponse>;
type Group = Response["answers"][number];

/** Prints a change's last response. One that was refused, reverted or rejected makes the command exit with 1. */
export function printChange(app: string, response: Response, json: boolean): void {
  const { outcome, id, reason, edits, answers, warnings } = response;
  const rejecting = count(answers, ({ rejection, alreadyRejecting }) => rejection !== null && !alreadyRejecting);
  if (outcome === "refused" || outcome === "reverted" || rejecting > 0) process.exitCode = 1;
  if (json) {
    const instances = answers.flatMap(({ instances: ids, app, state, added, replaced, removed, rejection }) =>
      ids.map((id) => ({ id, app, state, added, replaced, removed, error: rejection && rejectionText(rejection) })),
    );
    printJson({ outcome, id: id || null, reason: reason || null, edits: editsJson(edits), instances, warnings });
  } else {
    const sections = [editLines(app, edits), ...answers.map((group) => groupLines(group, response, app))];
    printLines(sections.flatMap((lines) => (lines.length > 0 ? [...lines, ""] : [])));
  }
  for (const warning of warnings) printMessage(`warning: ${printable(warning)}`);
  if (!json || process.exitCode) printMessage(printable(conclusionOf(response, rejecting)));
}

/** For `--json`, when the daemon's answer was an error. It has every field that `printChange` prints. */
export function printRefusal(reason: string): void {
  printJson({ outcome: "refused", id: null, reason, edits: [], instances: [], warnings: [] });
}

function groupLines(group: Group, { outcome }: Response, app: string): string[] {
  const { instances, added, replaced, removed, rejection } = group;
  const who = `${counted(instances.length, "instance")}${group.app === app ? "" : ` of ${group.app}`}`;
  const beans = [
    ...added.map((name) => `+ ${name}`),
    ...replaced.map((name) => `~ ${name}`),
    ...removed.map((name) => `- ${name}`),
  ];
  return [
    `${who} ${verbOf(group, outcome, beans.length > 0)}: ${someOf(instances)}`,
    ...beans.map((line) => `  ${line}`),
    ...rejectionLines(rejection),
  ];
}

function verbOf({ state, alreadyRejecting, rejection }: Group, outcome: string, rewires: boolean): string {
  if (alreadyRejecting) return "already rejecting, for the same reason";
  if (state === "planned") return rewires ? "would rewire" : "would keep every bean";
  if (state === "applied") return outcome === "reverted" ? "on the old values" : "applied it";
  if (state === "unasked") return "cannot be asked";
  if (state !== "rejected") return state;
  if (["UNHEALTHY", "SILENT", "GONE"].includes(rejection?.code ?? "")) return "failed";
  return outcome === "refused" ? "would reject it" : "rejected it";
}

function conclusionOf({ outcome, id, reason, edits, answers, rollout }: Response, rejecting: number): string {
  const pending = count(answers, ({ state }) => state === "pending");
  if (outcome === "refused") return `Refused: ${reason} Nothing was written.`;
  if (outcome === "reverted") return `Reverted ${id}: ${reason}`;
  if (edits.length === 0) return "Nothing to change: the store is already as asked.";
  if (outcome === "planned") return "Dry run: nothing was written.";
  if (rollout?.state === "running")
    return `Started rollout ${id}. \`confwire rollout status ${rollout.app}\` shows it.`;
  if (rejecting > 0)
    return `Wrote ${id}, and ${counted(rejecting, "instance")} rejected it. It stays until \`confwire rollback\`.`;
  if (outcome === "applied") return `Applied ${id}.`;
  return `Wrote ${id}${pending > 0 ? `, with ${counted(pending, "instance")} still pending` : ""}. \`confwire status\` shows who has it.`;
}

/** On a terminal, one line that is rewritten. Elsewhere, only a line for each step of a rollout. */
export function showProgress(): { show(response: Response): void; clear(): void } {
  const { stderr } = process;
  let [isShown, step] = [false, 0];
  const clear = (): void => {
    if (isShown) stderr.write("\r\x1b[K");
    isShown = false;
  };
  const show = ({ phase, answers, rollout }: Response): void => {
    clear();
    if (phase === "done") return;
    if (rollout && rollout.step !== step) {
      step = rollout.step;
      const reach = `${rollout.canaries.length} of ${counted(rollout.total, "instance")}`;
      printMessage(printable(`Step ${step} of ${rollout.steps.length} (${rollout.steps[step - 1]}): ${reach}`));
    }
    if (!stderr.isTTY) return;
    const doing = { planning: "Asking", reverting: "Reverting" }[phase] ?? "Applying";
    const answered = count(answers, ({ state }) => state !== "pending");
    stderr.write(
      rollout?.bakingUntil
        ? `Baking until ${new Date(rollout.bakingUntil).toTimeString().slice(0, 8)}`
        : `${doing}: ${answered} of ${count(answers, () => true)} answered`,
    );
    isShown = true;
  };
  return { show, clear };
}

function count(groups: readonly Group[], matches: (group: Group) => boolean): number {
  return groups.filter(matches).reduce((sum, { instances }) => sum + instances.length, 0);
}
