import { INSPECT, STATUS, WATCH_STATUS } from "../../proto/fleet-service.js";
import { checkAppName } from "../../sdk/properties/name-rules.js";
import { type Call, type Operation, streamOperation, unaryOperation } from "../operations/operation.js";
import { SHARED_APP } from "../views/store-keys.js";
import { followStatus } from "./follow-status.js";
import { inspect } from "./inspect.js";
import type { Member } from "./member.js";
import type { Presence } from "./presence.js";

/** In milliseconds: how long a status waits for other daemons, unless the caller says. */
const PATIENCE = 3000;

export function fleetOperations(member: Member, presence: Presence): Operation[] {
  /** Whoever may view some of an application may ask, and is shown that part. */
  function admit(app: string, { caller }: Call): string {
    if (app === "" || app === SHARED_APP) return SHARED_APP;
    caller.require("view", checkAppName(app), []);
    return app;
  }

  return [
    unaryOperation(STATUS, async ({ app, timeoutMs }, call) => {
      const statuses = followStatus(member, presence, { app: admit(app, call), patience: timeoutMs || PATIENCE }, call);
      for await (const status of statuses) return status;
      return {};
    }),
    streamOperation(WATCH_STATUS, async function* ({ app }, call) {
      for await (const status of followStatus(member, presence, { app: admit(app, call), patience: PATIENCE }, call))
        yield { status };
    }),
    unaryOperation(INSPECT, (request, call) => {
      admit(checkAppName(request.app), call);
      return inspect(member, request, call);
    }),
  ];
}
