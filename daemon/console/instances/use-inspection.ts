import type { Inspection, Instance } from "../api/messages.js";
import { type Answer, useAnswer } from "../api/use-answer.js";

/** An instance's beans and conditions, asked for again each time that it answers a change. */
export function useInspection(instance: Instance | undefined): Answer<Inspection> {
  const request = instance && { app: instance.app, instance: instance.id, beans: true, conditions: true };
  return useAnswer("FleetService/Inspect", request, `${instance?.version} ${instance?.state}`);
}
