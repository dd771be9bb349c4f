import { ConfwireError } from "../confwire-error.js";

export const DEFAULT_ADDRESS = "127.0.0.1:7400";

/** Each is PEM, or the path of a file that holds it. Files are read again at each reconnect. */
export interface TlsOptions {
  /** The authority that signed the daemon's certificate. By default, the system's. */
  readonly ca?: string | Uint8Array | undefined;
  /** For mutual TLS. */
  readonly cert?: string | Uint8Array | undefined;
  readonly key?: string | Uint8Array | undefined;
}

export interface EndpointOptions {
  readonly address?: string | undefined;
  readonly token?: string | undefined;
  readonly tls?: boolean | TlsOptions | undefined;
}

/** How to reach a daemon. */
export interface Endpoint {
  readonly address: string;
  readonly token: string | undefined;
  readonly tls: TlsOptions | undefined;
}

/** What the options leave out comes from the CONFWIRE_* variables that the command line reads too. */
export function endpointOf(options: EndpointOptions): Endpoint {
  const { env } = process;
  const address = options.address ?? (env.CONFWIRE_ADDRESS || DEFAULT_ADDRESS);
  const port = /^(?:[\w.-]+|\[[\da-fA-F:.]+\]):(\d{1,5})$/.exec(address)?.[1];
  if (!/^unix:./.test(address) && !(Number(port) <= 65535)) {
    throw new ConfwireError(
      "INVALID_ARGUMENT",
      `the daemon's address is ${JSON.stringify(address)}, which is not an address`,
      {
        action: `Give HOST:PORT with no scheme, as in ${DEFAULT_ADDRESS}, or unix:PATH.`,
      },
    );
  }
  const token = (options.token ?? env.CONFWIRE_TOKEN)?.trim() || undefined;
  if (token !== undefined && !/^[!-~]+$/.test(token)) {
    throw new ConfwireError("INVALID_ARGUMENT", "the token holds a blank or a character that no token has", {
      action: "Copy it again, whole and alone.",
    });
  }
  const files = { ca: env.CONFWIRE_CA_FILE, cert: env.CONFWIRE_CLIENT_CERT, key: env.CONFWIRE_CLIENT_KEY };
  const tls = options.tls ?? (Object.values(files).some(Boolean) ? files : isSwitchedOn(env.CONFWIRE_TLS));
  return { address, token, tls: tls === true ? {} : tls || undefined };
}

/** For a variable that stands for a flag with no value. */
export function isSwitchedOn(text: string | undefined): boolean {
  return text !== undefined && !/^(|0|false|no|off)$/i.test(text.trim());
}
