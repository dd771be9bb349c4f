import type { InstanceAnswer } from "../../daemon/fleet/answer.js";

/** An instance of orders that has applied its view. */
export function answerOf(id: string, rest: Partial<InstanceAnswer> = {}): InstanceAnswer {
  const who = { id, startId: "first", app: "orders", labels: {}, profiles: ["default"], requestedProfiles: [] };
  return { ...who, answersQuestions: true, state: "applied", version: "v1", ...rest };
}
