import { createPrivateKey, X509Certificate } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Socket } from "node:net";
import { createSecureContext, type Server, TLSSocket, type TlsOptions } from "node:tls";
import { ConfwireError, messageOf } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import { Watched } from "./watched.js";

/** In milliseconds. */
const HANDSHAKE_TIMEOUT = 30_000;

/** Paths of PEM files. */
export interface TlsFiles {
  readonly cert: string;
  readonly key: string;
  /** With it, every client must show a certificate that it signed. */
  readonly clientCa: string | undefined;
}

export type ServerTls = Watched<TlsOptions>;

export function watchTls(files: TlsFiles, logger: Logger): ServerTls {
  return new Watched({
    paths: [files.cert, files.key, ...(files.clientCa ? [files.clientCa] : [])],
    read: () => readTls(files),
    meanwhile: () => "The last good certificate stays in use.",
    logger,
  });
}

/** Makes a server whose new connections get the current certificate. Those that are open carry on. */
export function secureServer<S extends Server>(tls: ServerTls, logger: Logger, create: (options: TlsOptions) => S): S {
  const server = create(tls.value);
  server.on("tlsClientError", ({ code }: NodeJS.ErrnoException, socket: TLSSocket) => {
    // A port check that only connects is no failure.
    const reason = socket.authorizationError ?? (code === "ECONNRESET" ? undefined : code);
    if (reason) logger.warn({ reason }, "a TLS handshake failed");
    socket.destroy();
  });
  server.once(
    "close",
    tls.changes.add(() => server.setSecureContext(tls.value)),
  );
  return server;
}

/** The subject of the client's certificate, if it showed one that was accepted. */
export function clientName(socket: Socket | undefined): string | undefined {
  if (!(socket instanceof TLSSocket && socket.authorized)) return undefined;
  const { subject, subjectaltname, fingerprint256 } = socket.getPeerCertificate();
  return String(subject?.CN ?? subjectaltname ?? fingerprint256);
}

function readTls(files: TlsFiles): TlsOptions {
  const [cert, certificate] = readPem("--tls-cert", files.cert, (pem) => new X509Certificate(pem));
  const [key, privateKey] = readPem("--tls-key", files.key, createPrivateKey);
  // Node would take an empty file for "trust the system's authorities".
  const [ca] = files.clientCa ? readPem("--tls-client-ca", files.clientCa, (pem) => new X509Certificate(pem)) : [];
  try {
    if (!certificate.checkPrivateKey(privateKey)) throw new Error("the key is not that certificate's");
    createSecureContext({ cert, key, ca });
  } catch (error) {
    throw new ConfwireError("INVALID_SOURCE", `${files.cert} and ${files.key} cannot be used: ${messageOf(error)}`, {
      action: "Replace the certificate and its key together.",
    });
  }
  const requestCert = ca !== undefined;
  return { cert, key, ca, requestCert, rejectUnauthorized: true, handshakeTimeout: HANDSHAKE_TIMEOUT };
}

function readPem<T>(flag: string, path: string, parse: (pem: Buffer) => T): [pem: Buffer, parsed: T] {
  try {
    const pem = readFileSync(path);
    return [pem, parse(pem)];
  } catch (error) {
    throw new ConfwireError("INVALID_SOURCE", `${flag} ${path} cannot be used: ${messageOf(error)}`, {
      action: "Give a PEM file that this user may read; a key must have no passphrase.",
    });
  }
}
