import { confwire, streamMethod, unaryMethod } from "./method.js";

const { v1 } = confwire;

export const GET = unaryMethod("ViewService/Get", v1.GetRequest, v1.GetResponse);
export const EXPLAIN = unaryMethod("ViewService/Explain", v1.ExplainRequest, v1.ExplainResponse);
export const WATCH = streamMethod("ViewService/Watch", v1.WatchRequest, v1.WatchResponse);
export const WATCH_DETAILS = streamMethod("ViewService/WatchDetails", v1.WatchDetailsRequest, v1.WatchDetailsResponse);
