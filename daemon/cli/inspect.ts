import type { Command } from "commander";
import type { confwire, Decoded } from "../../proto/method.js";
import type { ConditionsReport } from "../../sdk/container/reports/conditions-report.js";
import { printable } from "../../sdk/printable.js";
import { addConnectionOptions, withDaemon } from "./connect.js";
import { appCommand, type FleetFlags, parseTimeout } from "./fleet-options.js";
import { printJson, printLines, printMessage } from "./output.js";

type Inspection = Decoded<confwire.v1.IInspectResponse>;
type InspectFlags = FleetFlags & { readonly instance?: string };

export function addInspectCommands(program: Command): void {
  inspectCommand(program, "conditions", "print why each of a live instance's beans is or is not there").action(
    async (app: string, flags: InspectFlags) => {
      const { instance, conditions } = await inspect(app, flags, { conditions: true });
      const report = conditionsReportOf(conditions);
      if (flags.json) return printJson({ instance, ...report });
      const { formatConditions } = await import("../../sdk/container/reports/conditions-report.js");
      printLines(formatConditions(report).split("\n"));
    },
  );

  inspectCommand(program, "beans", "print a live instance's beans, and what each needs").action(
    async (app: string, flags: InspectFlags) => {
      const { instance, beans } = await inspect(app, flags, { beans: true });
      const plain = beans.map(({ name, provides, needs, properties }) => ({ name, provides, needs, properties }));
      if (flags.json) return printJson({ instance, beans: plain });
      printLines(
        plain.flatMap(({ name, provides, needs, properties: reads }) => [
          name,
          ...Object.entries({ provides, needs, reads }).flatMap(([verb, names]) =>
            names.length > 0 ? `  ${verb.padEnd(8)}  ${names.join(", ")}` : [],
          ),
        ]),
      );
    },
  );
}

function inspectCommand(program: Command, name: string, description: string): Command {
  return addConnectionOptions(
    appCommand(program, name, description)
      .option("--instance <id>", "ask this instance, and not just any")
      .option("--timeout <duration>", "how long to wait for it (default: 10s)", parseTimeout),
  );
}

async function inspect(app: string, flags: InspectFlags, parts: confwire.v1.IInspectRequest): Promise<Inspection> {
  const { INSPECT } = await import("../../proto/fleet-service.js");
  const request = { ...parts, app, instance: flags.instance, timeoutMs: flags.timeout };
  const inspection = await withDaemon(flags, (daemon) => daemon.call(INSPECT, request));
  if (!flags.json && !flags.instance) printMessage(`From instance ${printable(inspection.instance)}:`);
  return inspection;
}

/** In the shape that `app.conditions()` has. */
function conditionsReportOf(conditions: Inspection["conditions"]): ConditionsReport {
  const { entries = [], exclusions = [], unconditional = [] } = conditions ?? {};
  const plain = entries.map(({ name, ...entry }) => {
    const [matched = [], notMatched = []] = [entry.matched, entry.notMatched].map((verdicts) =>
      verdicts.map(({ condition, message }) => ({ condition, message })),
    );
    return [name, { notMatched, matched }] as const;
  });
  const positive = plain.filter(([, { notMatched }]) => notMatched.length === 0);
  return {
    positiveMatches: Object.fromEntries(positive.map(([name, { matched }]) => [name, matched])),
    negativeMatches: Object.fromEntries(plain.filter(([, { notMatched }]) => notMatched.length > 0)),
    exclusions,
    unconditional,
  };
}
