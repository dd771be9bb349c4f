import { confwire, type Decoded } from "../../proto/method.js";
import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Call } from "../operations/operation.js";
import { type InstanceAnswer, instancesOf, rosterEntry } from "./answer.js";
import { withInquiry } from "./inquiry.js";
import type { Member } from "./member.js";
import { ROSTER_LAG } from "./presence.js";

/** In milliseconds. */
const DEFAULT_TIMEOUT = 10_000;

/** The report of the instance that is named, or else of one on this daemon, or else of the first in the fleet. */
export function inspect(
  member: Member,
  { app, instance: wanted, beans, conditions, timeoutMs }: Decoded<confwire.v1.IInspectRequest>,
  { caller, signal }: Call,
): Promise<confwire.v1.IInspectResponse> {
  const timeout = timeoutMs || DEFAULT_TIMEOUT;
  const fits = ({ id, answersQuestions, ...instance }: InstanceAnswer): boolean =>
    (wanted ? id === wanted : answersQuestions) && caller.may("view", instance.app, instance.profiles);
  return withInquiry(member, app, async (inquiry) => {
    let chosen = instancesOf(member.instances, app).map(rosterEntry).find(fits);
    if (!chosen) {
      await inquiry.until(({ listed, failure }) => listed || failure !== undefined, timeout, signal);
      const found = await inquiry.until(({ instances }) => instances.some(fits), wanted ? ROSTER_LAG : 0, signal);
      chosen = found.instances.find(fits);
      if (!chosen && found.failure) throw found.failure;
    }
    if (!chosen?.answersQuestions) throw nobody(app, wanted, chosen);
    const { id } = chosen;
    inquiry.ask({ after: 0, report: { instance: id, beans, conditions } });
    const { report, failure } = await inquiry.until(({ report }) => report !== undefined, timeout, signal);
    if (report !== undefined) {
      const given = confwire.v1.Report.decode(Buffer.from(report, "base64"));
      return { instance: id, beans: given.beans, conditions: given.conditions };
    }
    const action = "Choose another with --instance, or wait longer with --timeout.";
    throw failure ?? new ConfwireError("UNAVAILABLE", `instance ${id} of ${app} does not answer`, { action });
  });
}

function nobody(app: string, wanted: string, found: InstanceAnswer | undefined): ConfwireError {
  const description = found
    ? `instance ${wanted} of ${app} answers no questions: its client follows updates only`
    : wanted
      ? `no instance of ${app} with the id ${JSON.stringify(wanted)} is connected`
      : `no instance of ${app} that answers questions is connected`;
  return new ConfwireError("NOT_FOUND", description, { action: "`confwire status` lists the instances." });
}
