import { confwire, streamMethod, unaryMethod } from "./method.js";

const { v1 } = confwire;

export const EXPORT = streamMethod("StoreService/Export", v1.ExportRequest, v1.ExportResponse);
export const IMPORT = unaryMethod("StoreService/Import", v1.ImportRequest, v1.ImportResponse);
export const ACCEPT = unaryMethod("StoreService/Accept", v1.AcceptRequest, v1.AcceptResponse);
