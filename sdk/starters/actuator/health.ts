import type { App, Health } from "../../index.js";
import type { EndpointSettings } from "./settings.js";

export interface HealthAnswer {
  readonly status: "UP" | "DOWN" | "OUT_OF_SERVICE";
  readonly [more: string]: unknown;
}

type Options = EndpointSettings["endpoint"]["health"];

/** `part` is a group, a bean's name, or empty for the whole. Undefined when there is no such part. */
export async function health(app: App, part: string, options: Options): Promise<HealthAnswer | undefined> {
  // A restart would mend no database, so no check counts here.
  if (part === "liveness") return { status: "UP" };
  const report = await app.health();
  const checks = Object.entries(report.components);
  // An app that is starting or stopping runs no checks.
  if (report.status === "down" && checks.length === 0) return { status: "OUT_OF_SERVICE" };

  const showDetails = options.showDetails === "always";
  const shown = ({ status, details }: Health): HealthAnswer => ({
    status: status === "up" ? "UP" : "DOWN",
    ...(showDetails && { details }),
  });
  const together = (members: typeof checks): HealthAnswer => ({
    status: members.every(([, { status }]) => status === "up") ? "UP" : "DOWN",
    ...(showDetails && { components: Object.fromEntries(members.map(([name, check]) => [name, shown(check)])) }),
  });
  if (part === "") return { ...together(checks), groups: ["liveness", "readiness"] };
  const { include } = options.group.readiness;
  if (part === "readiness") return together(checks.filter(([name]) => include.includes("*") || include.includes(name)));
  const [, check] = checks.find(([name]) => name === part) ?? [];
  return check && showDetails ? shown(check) : undefined;
}
