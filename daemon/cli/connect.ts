import type { Command } from "commander";
import { DEFAULT_ADDRESS } from "../../sdk/client/endpoint.js";
import type { DaemonClient } from "./daemon-client.js";
import { addSwitch, setting } from "./options.js";

export interface ConnectionFlags {
  readonly address: string;
  readonly token?: string;
  readonly tls?: boolean;
  readonly caFile?: string;
  readonly clientCert?: string;
  readonly clientKey?: string;
}

export function addConnectionOptions(command: Command): Command {
  command
    .optionsGroup("Connecting:")
    .addOption(setting("--address <address>", "the daemon: HOST:PORT or unix:PATH").default(DEFAULT_ADDRESS))
    .addOption(setting("--token <token>", "a bearer token; prefer the variable, which other users cannot see"));
  return addSwitch(command, "--tls", "use TLS, trusting the system's authorities")
    .addOption(setting("--ca-file <file>", "use TLS, trusting this authority"))
    .addOption(setting("--client-cert <file>", "a certificate for mutual TLS"))
    .addOption(setting("--client-key <file>", "that certificate's key"));
}

/** Connects for the length of `use`. */
export async function withDaemon<T>(flags: ConnectionFlags, use: (daemon: DaemonClient) => Promise<T>): Promise<T> {
  const { DaemonClient } = await import("./daemon-client.js");
  const { address, token, caFile: ca, clientCert: cert, clientKey: key } = flags;
  const daemon = new DaemonClient({ address, token, tls: ca || cert || key ? { ca, cert, key } : flags.tls });
  try {
    return await use(daemon);
  } finally {
    daemon.close();
  }
}
