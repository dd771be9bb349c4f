import { readFileSync } from "node:fs";
import { isIP } from "node:net";
import { checkServerIdentity } from "node:tls";
import { type ChannelCredentials, Client, credentials, Metadata, type ServiceError, status } from "@grpc/grpc-js";
import { ERROR_CODE_METADATA } from "../../proto/instance-service.js";
import { ConfwireError, type ErrorCode, messageOf } from "../confwire-error.js";
import { closingSockets } from "./closing-sockets.js";
import type { Endpoint, TlsOptions } from "./endpoint.js";

/** A connection of its own, which notices a daemon that has gone silent. Abort `closed` on closing it. */
export function openChannel({ address, tls }: Endpoint, closed?: AbortSignal): Client {
  const host = address.startsWith("unix:") ? "localhost" : address.replace(/^\[|\]?:\d+$/g, "");
  const security = tls ? tlsCredentials(tls, host) : credentials.createInsecure();
  // Without a scheme, grpc-js takes a host named like one of its resolvers for that resolver.
  return new Client(
    address.startsWith("unix:") ? address : `dns:${address}`,
    closed ? closingSockets(security, closed) : security,
    {
      "grpc.use_local_subchannel_pool": 1,
      "grpc.keepalive_time_ms": 10_000,
      "grpc.keepalive_timeout_ms": 10_000,
      "grpc.max_receive_message_length": -1,
      "grpc.enable_http_proxy": 0,
      "grpc.enable_retries": 0,
      "grpc.enable_channelz": 0,
      "grpc.service_config_disable_resolution": 1,
      // TLS forbids an address as the server's name, which is what grpc-js would send.
      ...(tls && isIP(host) && { "grpc.ssl_target_name_override": "confwire.invalid" }),
    },
  );
}

export function callMetadata({ token }: Endpoint): Metadata {
  const metadata = new Metadata();
  if (token) metadata.set("authorization", `Bearer ${token}`);
  return metadata;
}

const REMEDIES: readonly [symptom: RegExp, action: string][] = [
  [
    /ECONNREFUSED|ENOENT/,
    'Start it with "confwire serve", or give its address with --address, the address option or CONFWIRE_ADDRESS.',
  ],
  [/connect EACCES/, "Run this as the user that owns the socket, or as a member of its group."],
  [
    /self.signed certificate|unable to (verify|get)/,
    "Give the authority that signed its certificate with --ca-file, the tls option or CONFWIRE_CA_FILE.",
  ],
  [
    /does not match certificate/,
    "Use an address that its certificate names, or give it a certificate that names this one.",
  ],
  [
    /wrong version number/,
    "It does not use TLS there. Leave out the TLS options, and unset their CONFWIRE_ variables.",
  ],
];

/** The daemon's own error, or else what became of the connection. */
export function callError(error: unknown, { address, tls }: Endpoint): ConfwireError {
  const { code, details = messageOf(error), metadata } = error as Partial<ServiceError>;
  const daemonCode = metadata?.get(ERROR_CODE_METADATA)[0];
  if (daemonCode) return new ConfwireError(String(daemonCode) as ErrorCode, details);
  if (code === status.RESOURCE_EXHAUSTED) {
    return new ConfwireError("LIMIT_EXCEEDED", `the daemon at ${address} refused the request: ${details}`, {
      action: "Send less at once.",
    });
  }
  if (code === status.UNIMPLEMENTED) {
    return new ConfwireError("UNAVAILABLE", `the server at ${address} does not know this call`, {
      action: "Check that it is a confwire daemon, and no older than this client.",
    });
  }
  const cause = details
    .replace(/^No connection established\. Last error: (Error: )?|\.? ?Resolution note:.*$/gs, "")
    .trim();
  const action =
    REMEDIES.find(([symptom]) => symptom.test(cause))?.[1] ??
    `Check that it is running, that this is its --listen address, and that ${tls ? "it uses TLS and each side trusts the other's certificate" : "it does not expect TLS; if it does, set CONFWIRE_CA_FILE"}.`;
  return new ConfwireError("UNAVAILABLE", `cannot reach the daemon at ${address}: ${cause}`, { action });
}

function tlsCredentials({ ca, cert, key }: TlsOptions, host: string): ChannelCredentials {
  const pem = (given: string | Uint8Array | undefined): Buffer | null => {
    if (!given) return null;
    return typeof given === "string" && !given.includes("-----BEGIN") ? readFileSync(given) : Buffer.from(given);
  };
  try {
    return credentials.createSsl(pem(ca), pem(key), pem(cert), {
      checkServerIdentity: (_, certificate) => checkServerIdentity(host, certificate),
    });
  } catch (cause) {
    throw new ConfwireError("INVALID_ARGUMENT", `cannot use the TLS settings: ${messageOf(cause)}`, {
      action: "Give readable PEM files, and a certificate together with its key.",
      cause,
    });
  }
}
