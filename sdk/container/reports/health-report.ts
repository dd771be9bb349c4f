import { messageOf } from "../../confwire-error.js";
import type { Health } from "../bean.js";
import type { BeanInstance } from "../lifecycle/bean-instance.js";
import type { Generation } from "../lifecycle/generation.js";
import { within } from "../lifecycle/within.js";
import { type Redact, redactData, redactorOf } from "../redaction.js";

export interface HealthReport {
  /** Down when any component is. */
  readonly status: Health["status"];
  /** By name, the beans that have a check. */
  readonly components: Readonly<Record<string, Health>>;
}

/** Milliseconds. A check that takes longer is down. */
const CHECK_TIMEOUT = 5000;

/** `broken` has, by name, why a bean is known to be down. */
export async function healthReport(
  generation: Generation,
  broken: ReadonlyMap<string, unknown>,
): Promise<HealthReport> {
  const checked = generation.instances
    .entries()
    .filter(([name, { healthChecks }]) => healthChecks.length > 0 || broken.has(name))
    .sort(([a], [b]) => (a < b ? -1 : 1));
  const components = await Promise.all(
    checked.map(async ([name, instance]) => {
      const redact = redactorOf(generation.plan.properties, instance.properties);
      return [name, broken.has(name) ? down(broken.get(name), redact) : await check(instance, redact)] as const;
    }),
  );
  return { status: statusOf(components.map(([, health]) => health)), components: Object.fromEntries(components) };
}

async function check({ healthChecks }: BeanInstance, redact: Redact): Promise<Health> {
  const results = await Promise.all(
    healthChecks.map(async (healthCheck): Promise<Health> => {
      try {
        const health: Health | undefined = await within(CHECK_TIMEOUT, healthCheck);
        if (health?.status === "up" || health?.status === "down") {
          return { status: health.status, details: redactData(health.details, redact) };
        }
        return down('the check did not give { status: "up" } or { status: "down" }', redact);
      } catch (error) {
        return down(error, redact);
      }
    }),
  );
  const details = results.flatMap((health) => (health.details ? Object.entries(health.details) : []));
  return { status: statusOf(results), ...(details.length > 0 && { details: Object.fromEntries(details) }) };
}

function down(error: unknown, redact: Redact): Health {
  return { status: "down", details: { error: redact(messageOf(error)) } };
}

function statusOf(parts: readonly Health[]): Health["status"] {
  return parts.every(({ status }) => status === "up") ? "up" : "down";
}
