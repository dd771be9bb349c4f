import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import type { Gate } from "./caller.js";
import type { Grant } from "./grant.js";
import { limitCaller } from "./limit-caller.js";
import type { ListeningRule } from "./listen.js";
import { type ServerTls, type TlsFiles, watchTls } from "./server-tls.js";
import { Tokens } from "./tokens.js";
import { unlimitedCaller } from "./unlimited-caller.js";
import type { Watched } from "./watched.js";

export interface AccessOptions {
  readonly tokenFile?: string | undefined;
  readonly tls?: TlsFiles | undefined;
  readonly insecure?: boolean | undefined;
  /** The only applications, and the only profiles, that this daemon serves. */
  readonly apps?: readonly string[] | undefined;
  readonly profiles?: readonly string[] | undefined;
}

/** Who may reach the daemon, and do what. Every transport applies all of it. */
export interface Access {
  readonly gate: Gate;
  readonly tls: ServerTls | undefined;
  readonly beyondLoopback: ListeningRule;
}

/** Throws if a file cannot be used. The caller closes `files`. */
export function openAccess(options: AccessOptions, logger: Logger): Access & { readonly files: Watched<unknown>[] } {
  const tls = options.tls && watchTls(options.tls, logger);
  const tokens = options.tokenFile === undefined ? undefined : new Tokens(options.tokenFile, logger);
  const admit: Gate = ({ token, certificate }) => tokens?.admit(token) ?? unlimitedCaller(certificate);
  const grant: Grant = { level: "write", apps: options.apps, profiles: options.profiles };
  const limit = {
    grant,
    holder: "this daemon",
    action: "Use another daemon, or change this one's --app or --allow-profiles.",
    grants: () => [grant, ...(tokens?.file.value ?? [])],
    // A sidecar's instances choose their own profiles, and it is given only the files that it is meant to have.
    trusting: true,
  };
  return {
    gate: grant.apps || grant.profiles ? (credentials) => limitCaller(admit(credentials), limit) : admit,
    tls,
    beyondLoopback: listeningRule(options, logger),
    files: [tls, tokens?.file].flatMap((file) => (file ? [file as Watched<unknown>] : [])),
  };
}

function listeningRule({ tls, tokenFile, insecure }: AccessOptions, logger: Logger): ListeningRule {
  const missing = [
    ...(tls ? [] : ["TLS (--tls-cert and --tls-key)"]),
    ...(tokenFile !== undefined || tls?.clientCa ? [] : ["authentication (--token-file or --tls-client-ca)"]),
  ].join(" and ");
  return ({ flag, text }) => {
    if (!missing) return;
    const danger = `${flag} ${text} can be reached from other machines, and the daemon lacks ${missing}`;
    if (insecure) return logger.warn({}, `${danger}; --insecure allows it`);
    throw new ConfwireError("INVALID_ARGUMENT", danger, {
      action: "Add what it lacks, or listen on 127.0.0.1 or unix:PATH. On a network that you trust, add --insecure.",
    });
  };
}
