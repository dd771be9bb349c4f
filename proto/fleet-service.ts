import { confwire, streamMethod, unaryMethod } from "./method.js";

const { v1 } = confwire;

export const STATUS = unaryMethod("FleetService/Status", v1.StatusRequest, v1.StatusResponse);
export const WATCH_STATUS = streamMethod("FleetService/WatchStatus", v1.WatchStatusRequest, v1.WatchStatusResponse);
export const INSPECT = unaryMethod("FleetService/Inspect", v1.InspectRequest, v1.InspectResponse);
