import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { loadSync } from "@grpc/proto-loader";

const PROTO = fileURLToPath(new URL("../../proto", import.meta.url));
const definitions = loadSync(
  readdirSync(`${PROTO}/confwire/v1`).map((name) => `confwire/v1/${name}`),
  { includeDirs: [PROTO] },
);
/** Read from the .proto files, so that a new call is tested from the day it is declared. */
export const METHODS: any[] = Object.values(definitions)
  .flatMap((definition) => Object.values(definition))
  .filter((method: any) => method?.path);
