import { ConfwireError, messageOf } from "../sdk/confwire-error.js";

/** Where the daemon listens: `HOST:PORT`, or `unix:PATH`. */
export interface ListenAddress {
  readonly text: string;
  /** The flag that gave it, for messages. */
  readonly flag: string;
  /** As `net.Server#listen` takes it. */
  readonly target: { readonly host: string; readonly port: number } | { readonly path: string };
  /** The text, with the port that was bound in place of 0. */
  withPort(port: number): string;
}

export function parseListenAddress(text: string, flag: string): ListenAddress {
  const path = /^unix:(?:\/\/)?(.+)$/.exec(text)?.[1];
  if (path !== undefined) return { text, flag, target: { path }, withPort: () => text };
  const [, host, port] = /^([\w.-]+|\[[\da-fA-F:.]+\]):(\d{1,5})$/.exec(text) ?? [];
  if (host === undefined || Number(port) > 65535) {
    throw new ConfwireError("INVALID_ARGUMENT", `${flag} is ${JSON.stringify(text)}, not an address`, {
      action: "Give HOST:PORT, as in 127.0.0.1:7400, or unix:PATH.",
    });
  }
  return {
    text,
    flag,
    target: { host: host.replace(/[[\]]/g, ""), port: Number(port) },
    withPort: (bound) => `${host}:${bound}`,
  };
}

const CAUSES: [code: RegExp, cause: string, action: string][] = [
  [/EADDRINUSE/, "it is already in use", "Stop what is listening there, or choose another address"],
  [/EACCES/, "this user may not listen there", "Choose a port above 1023, or a directory that this user can write to,"],
  [
    /EADDRNOTAVAIL|ENOTFOUND|EAI_AGAIN|resolution failed/i,
    "it is not an address of this machine",
    "Choose one that is",
  ],
];

export function listenError({ text, flag }: ListenAddress, error: unknown): ConfwireError {
  const message = messageOf(error);
  const [, cause = message, action = "Choose another address"] = CAUSES.find(([code]) => code.test(message)) ?? [];
  return new ConfwireError("UNAVAILABLE", `cannot listen on ${text}: ${cause}`, {
    action: `${action} with ${flag}.`,
    cause: error,
  });
}
