// Preloaded into the processes that make samples, so that no real host or user is named in them.
import { syncBuiltinESMExports } from "node:module";
import os from "node:os";

Object.assign(os, { hostname: () => "sample-host", userInfo: () => ({ username: "sample" }) });
syncBuiltinESMExports();
