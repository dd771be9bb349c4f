import { KEY_EDIT } from "../changes/key-edit.js";
import { fields, flag, list, number, oneOf, optional, text } from "./shape.js";

/** It stands until its inquiry asks another or ends, and meanwhile the daemons keep their answers up to date. */
export const QUESTION = fields({
  /** Counts an inquiry's questions. */
  round: number,
  /** `application` stands for all of them. */
  app: text,
  /** A daemon's instances are pending until it has seen the store's configuration up to this revision. */
  after: number,
  /** Asks for a dry run of these, in place of waiting for each instance to apply or reject its view. */
  plan: optional(list(KEY_EDIT)),
  /** Whose health checks to run. Those of canaries are run again and again. */
  health: optional(oneOf("all", "canaries")),
  /** Asks one instance for its report, and the others for nothing. */
  report: optional(fields({ instance: text, beans: flag, conditions: flag })),
});

export type Question = ReturnType<typeof QUESTION>;
