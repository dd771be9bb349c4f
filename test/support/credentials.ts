import { join } from "node:path";
import { confwire, type DaemonOptions, startDaemon } from "./daemon.js";
import { directoryWith } from "./directory.js";

/** `rights` are the flags of `token create`, as in "--app orders --level view". */
export async function createToken(tokenFile: string, name: string, rights: string): Promise<string> {
  const created = await confwire(["token", "create", name, "--token-file", tokenFile, ...rights.split(" ")]);
  if (created.status !== 0) throw new Error(created.stderr);
  return created.stdout.trim();
}

/** A daemon that admits one token for each entry. `as` runs a command with one of them. */
export async function startGuardedDaemon<Name extends string>(
  rights: Record<Name, string>,
  options: DaemonOptions = {},
) {
  const tokenFile = join(directoryWith(), "tokens.json");
  const created = Object.entries<string>(rights).map(async ([name, flags]) => [
    name,
    await createToken(tokenFile, name, flags),
  ]);
  const tokens: Record<Name, string> = Object.fromEntries(await Promise.all(created));
  const daemon = await startDaemon({ ...options, args: ["--token-file", tokenFile, ...(options.args ?? [])] });
  const as = (name: Name, ...args: string[]) => daemon.run(...args, "--token", tokens[name]);
  return Object.assign(daemon, { tokenFile, tokens, as });
}

/** A new key file, and a way to encrypt with it. */
export async function newKeyFile() {
  const keyFile = join(directoryWith(), "keys.json");
  const run = async (...args: string[]) => {
    const { status, stdout, stderr } = await confwire(["encrypt", "--key-file", keyFile, ...args]);
    if (status !== 0) throw new Error(stderr);
    return stdout.trim();
  };
  await run("--new-key");
  return { keyFile, encrypt: run };
}
