import { confwire, streamMethod, unaryMethod } from "./method.js";

const { v1 } = confwire;

export const CHANGE = streamMethod("ChangeService/Change", v1.ChangeRequest, v1.ChangeResponse);
export const HISTORY = unaryMethod("ChangeService/History", v1.HistoryRequest, v1.HistoryResponse);
export const GET_ROLLOUT = unaryMethod("ChangeService/GetRollout", v1.GetRolloutRequest, v1.GetRolloutResponse);
export const ABORT_ROLLOUT = unaryMethod("ChangeService/AbortRollout", v1.AbortRolloutRequest, v1.AbortRolloutResponse);
