import { confwire, streamMethod } from "./method.js";

const { v1 } = confwire;

export const CONNECT = {
  ...streamMethod("InstanceService/Connect", v1.ConnectRequest, v1.ConnectResponse),
  requestStream: true,
};

/** The names of `Source`, by number. */
export const SOURCES = [undefined, "file", "environment", "store", "override"] as const;

/** The metadata in which a failed call carries its ConfwireError's code. */
export const ERROR_CODE_METADATA = "confwire-code";
