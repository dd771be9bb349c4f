import { type Condition, condition } from "../../index.js";

/** Matches unless the port is -1, which turns a server off, as in Spring. A blank one counts as missing. */
export function onPort(name: string, { matchIfMissing }: { readonly matchIfMissing: boolean }): Condition {
  return condition(name, ({ property }) => {
    const port = property(name)?.trim();
    return port ? port !== "-1" : matchIfMissing;
  });
}
