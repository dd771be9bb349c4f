import { X509Certificate } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createSecureContext } from "node:tls";
import { ConfwireError, messageOf } from "../../../sdk/confwire-error.js";

export interface EtcdOptions {
  /** `http://host:port`, `https://host:port` or `host:port`. The port is 2379 by default. */
  readonly endpoints: readonly string[];
  /** A missing final slash is added. */
  readonly prefix: string;
  /** Paths of PEM files, which are read again for each new connection. */
  readonly tls?: TlsFiles<string> | undefined;
  readonly user?: string | undefined;
  readonly password?: string | undefined;
  /** For tests. */
  readonly timings?: Partial<EtcdTimings> | undefined;
}

interface TlsFiles<Content> {
  readonly ca?: Content | undefined;
  readonly cert?: Content | undefined;
  readonly key?: Content | undefined;
}

/** In milliseconds. */
const TIMINGS = {
  /** For each request, connecting included. */
  call: 5000,
  /** etcd disconnects a client that pings more often than every 5 s. */
  keepalive: 10_000,
  keepaliveTimeout: 3000,
  /** How long a dead daemon's leased keys remain. Whole seconds. */
  lease: 10_000,
  /** The longest pause between two attempts to reach etcd. */
  retry: 2000,
};

export type EtcdTimings = typeof TIMINGS;

export interface EtcdSettings {
  /** `scheme://host:port`, all with the same scheme. */
  readonly endpoints: readonly string[];
  readonly prefix: string;
  /** Present exactly when the endpoints are https. */
  readonly tls: TlsFiles<string> | undefined;
  readonly login: { readonly name: string; readonly password: string } | undefined;
  readonly timings: EtcdTimings;
  /** Absent for every application. */
  readonly apps?: readonly string[] | undefined;
}

/** Refuses what no amount of retrying would mend. */
export async function readEtcdSettings(options: EtcdOptions): Promise<EtcdSettings> {
  const { user, password, tls = {} } = options;
  const hasTlsFiles = Boolean(tls.ca ?? tls.cert ?? tls.key);
  const secure = hasTlsFiles || options.endpoints.some((endpoint) => /^\s*https:/i.test(endpoint));
  const endpoints = [...new Set(options.endpoints.map((endpoint) => parseEndpoint(endpoint.trim(), secure)))];
  if (endpoints.length === 0) throw invalid("No etcd endpoint is given.", "Give one such as http://127.0.0.1:2379.");
  if (!user !== !password) {
    throw invalid(`etcd's ${user ? "user" : "password"} is given alone.`, "Give both the user and the password.");
  }
  if (!tls.cert !== !tls.key) {
    throw invalid(`The client ${tls.cert ? "certificate" : "key"} for etcd is given alone.`, "Give both, or neither.");
  }
  if (hasTlsFiles) await readTlsFiles(tls);
  return {
    endpoints,
    prefix: options.prefix.endsWith("/") ? options.prefix : `${options.prefix}/`,
    tls: secure ? tls : undefined,
    login: user && password ? { name: user, password } : undefined,
    timings: { ...TIMINGS, ...options.timings },
  };
}

export async function readTlsFiles(paths: TlsFiles<string>): Promise<TlsFiles<Buffer>> {
  const all = [paths.ca, paths.cert, paths.key];
  try {
    const [ca, cert, key] = await Promise.all(all.map(async (path) => (path ? readFile(path) : undefined)));
    // A context takes an authority that is no certificate without complaint.
    if (ca) new X509Certificate(ca);
    createSecureContext({ cert, key });
    return { ca, cert, key };
  } catch (error) {
    throw invalid(
      `Cannot use the TLS files for etcd (${all.filter(Boolean).join(", ")}): ${messageOf(error)}.`,
      "Give readable PEM files, and the key that belongs to the certificate.",
    );
  }
}

function parseEndpoint(text: string, secure: boolean): string {
  if (text.includes("@")) {
    throw invalid("An etcd endpoint holds a user or a password.", "Give them as options of their own.");
  }
  const scheme = secure ? "https" : "http";
  const [, given = scheme, host, port = "2379"] =
    /^(?:(https?):\/\/)?([\w.-]+|\[[\da-f:.]+\])(?::(\d+))?\/?$/.exec(text.toLowerCase()) ?? [];
  if (!host || Number(port) < 1 || Number(port) > 65_535) {
    throw invalid(`${JSON.stringify(text)} is not an etcd endpoint.`, "Write it like http://127.0.0.1:2379.");
  }
  if (given !== scheme) {
    throw invalid(
      `The etcd endpoint ${text} is not encrypted, but TLS is asked for.`,
      "Use https:// for every endpoint.",
    );
  }
  return `${scheme}://${host}:${Number(port)}`;
}

function invalid(description: string, action: string): ConfwireError {
  return new ConfwireError("INVALID_ARGUMENT", description, { action });
}
