import { ABORT_ROLLOUT, CHANGE, GET_ROLLOUT, HISTORY } from "../../proto/change-service.js";
import { checkAppName } from "../../sdk/properties/name-rules.js";
import type { Member } from "../fleet/member.js";
import { type Operation, streamOperation, unaryOperation } from "../operations/operation.js";
import type { History } from "./history.js";
import { meaningOf } from "./key-edit.js";
import { authorOf, mayRead, requireWrite } from "./rights.js";
import { shownRollout } from "./rollout.js";
import type { Rollouts } from "./rollouts.js";
import { secretMarker } from "./secret-marker.js";
import { shownEdit } from "./shown-edit.js";

/** Most sidecars never run a change, so the code for one is loaded when it is first needed. */
export function changeOperations(member: Member, history: History, rollouts: Rollouts): Operation[] {
  return [
    streamOperation(CHANGE, async function* (request, call) {
      const { startChange } = await import("./start-change.js");
      const report = await startChange({ member, history, rollouts }, request, call);
      yield* report.responses(call.caller, call.signal);
    }),
    unaryOperation(HISTORY, async ({ app, limit, reveal }, { caller }) => {
      const level = reveal ? "read" : "view";
      caller.require(level, checkAppName(app), []);
      const changes = (await history.of(app))
        .map((change) => ({
          ...change,
          edits: change.edits.filter(({ key }) => mayRead(caller, level, app, meaningOf(key)?.profile)),
        }))
        .filter(({ edits }) => edits.length > 0)
        .slice(0, limit || undefined);
      const marked = secretMarker(
        member,
        app,
        changes.flatMap(({ edits }) => edits),
      );
      return {
        changes: changes.map(({ id, time, kind, author, message, reverts, edits }) => ({
          id,
          kind,
          author,
          message,
          reverts,
          time: new Date(time).toJSON(),
          edits: edits.map((edit) => shownEdit(marked(edit), reveal)),
        })),
      };
    }),
    unaryOperation(GET_ROLLOUT, async ({ app }, { caller }) => {
      caller.require("view", checkAppName(app), []);
      const latest = await rollouts.latest(app);
      const rollout = latest && shownRollout(latest);
      for (const { profile } of rollout?.edits ?? []) caller.require("view", app, profile ? [profile] : []);
      return { rollout };
    }),
    unaryOperation(ABORT_ROLLOUT, async ({ app, author }, { caller }) => {
      caller.require("view", checkAppName(app), []);
      const ended = await rollouts.abort(app, authorOf(caller, author), (rollout) => requireWrite(caller, rollout));
      return { rollout: ended && shownRollout(ended) };
    }),
  ];
}
