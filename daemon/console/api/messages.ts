import type * as changes from "../../../proto/change-service.js";
import type * as fleet from "../../../proto/fleet-service.js";
import type { confwire, Decoded } from "../../../proto/method.js";
import type * as views from "../../../proto/view-service.js";

/** Only the types come from the codec. The daemon turns each message into JSON, with every field present. */
interface Methods {
  "ChangeService/AbortRollout": typeof changes.ABORT_ROLLOUT;
  "ChangeService/Change": typeof changes.CHANGE;
  "ChangeService/History": typeof changes.HISTORY;
  "FleetService/Inspect": typeof fleet.INSPECT;
  "FleetService/WatchStatus": typeof fleet.WATCH_STATUS;
  "ViewService/WatchDetails": typeof views.WATCH_DETAILS;
}

export type MethodName = keyof Methods;
export type RequestOf<Name extends MethodName> = Parameters<Methods[Name]["requestSerialize"]>[0];
export type ResponseOf<Name extends MethodName> = ReturnType<Methods[Name]["responseDeserialize"]>;

export type AnswerGroup = Decoded<confwire.v1.IAnswerGroup>;
export type Bean = Decoded<confwire.v1.IBean>;
export type ChangeRequest = RequestOf<"ChangeService/Change">;
export type ChangeState = Decoded<confwire.v1.IChangeResponse>;
export type Conditions = Decoded<confwire.v1.IConditions>;
export type DetailedProperty = Decoded<confwire.v1.IDetailedProperty>;
export type Inspection = Decoded<confwire.v1.IInspectResponse>;
export type Instance = Decoded<confwire.v1.IInstanceStatus>;
export type PastChange = Decoded<confwire.v1.IPastChange>;
export type Problem = Decoded<confwire.v1.IDaemonProblem>;
export type Rejection = Decoded<confwire.v1.IRejection>;
export type Rollout = Decoded<confwire.v1.IRollout>;
export type ShownEdit = Decoded<confwire.v1.IShownEdit>;
export type Status = Decoded<confwire.v1.IStatusResponse>;
