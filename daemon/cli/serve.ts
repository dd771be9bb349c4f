import { type Command, InvalidArgumentError } from "commander";
import { DEFAULT_ADDRESS } from "../../sdk/client/endpoint.js";
import { splitList } from "../../sdk/properties/control-keys.js";
import { type AccessFlags, accessOptions, addAccessOptions } from "../access/access-flags.js";
import { addHttpOptions, type HttpFlags, httpSettings } from "../http/http-flags.js";
import { type ListenAddress, parseListenAddress } from "../listen-address.js";
import { parseCount, setting, usage } from "./options.js";
import { addSourceOptions, keyFileOption, type SourceFlags, sourceSettings } from "./source-options.js";

interface ServeFlags extends SourceFlags, HttpFlags, AccessFlags {
  readonly dataDir: string;
  readonly etcd?: string[];
  readonly etcdPrefix: string;
  readonly etcdUser?: string;
  readonly etcdPassword?: string;
  readonly etcdCa?: string;
  readonly etcdCert?: string;
  readonly etcdKey?: string;
  readonly listen: ListenAddress;
  readonly probes?: ListenAddress;
  readonly maxViews: number;
  readonly maxInstances: number;
  readonly logLevel: string;
}

export function addServeCommand(program: Command): void {
  const listenAddress = usage((text) => parseListenAddress(text, "--listen"));
  const command = addSourceOptions(program.command("serve").description("run the daemon").optionsGroup("Sources:"))
    .addOption(keyFileOption())
    .optionsGroup("Store:")
    .addOption(
      setting("--data-dir <dir>", "holds the embedded store or, with --etcd, its last good content").default(
        ".confwire",
      ),
    )
    .addOption(setting("--etcd <url,...>", "use etcd in place of the embedded store").argParser(parseEtcdUrls))
    .addOption(
      setting("--etcd-prefix <prefix>", "what stands before every key")
        .default("/confwire/")
        .argParser((text) => text.replace(/\/?$/, "/")),
    )
    .addOption(setting("--etcd-user <name>", "the user that etcd knows the daemon as"))
    .addOption(setting("--etcd-password <password>", "prefer the variable, which other users cannot see"))
    .addOption(setting("--etcd-ca <file>", "the authority that signed etcd's certificate"))
    .addOption(setting("--etcd-cert <file>", "a certificate to show to etcd"))
    .addOption(setting("--etcd-key <file>", "that certificate's key"))
    .optionsGroup("Serving:")
    .addOption(
      setting("--listen <address>", "gRPC: HOST:PORT or unix:PATH")
        .default(listenAddress(DEFAULT_ADDRESS), DEFAULT_ADDRESS)
        .argParser(listenAddress),
    )
    .addOption(
      setting("--probes <address>", "health and metrics alone, over HTTP with no credentials").argParser(
        usage((text) => parseListenAddress(text, "--probes")),
      ),
    )
    .addOption(
      setting("--max-instances <count>", "how many instances may be connected").default(20_000).argParser(parseCount),
    )
    .addOption(
      setting("--max-views <count>", "how many combinations of application and profiles may be in use")
        .default(1000)
        .argParser(parseCount),
    )
    .addOption(
      setting("--log-level <level>", "of the JSON log on standard error")
        .choices(["debug", "info", "warn", "error"])
        .default("info"),
    )
    .action(serve);
  addAccessOptions(addHttpOptions(command));
}

async function serve(flags: ServeFlags, command: Command): Promise<void> {
  const access = accessOptions(flags, command);
  const stopRequested = new Promise<string>((resolve) => {
    for (const signal of ["SIGTERM", "SIGINT"]) process.once(signal, () => resolve(signal));
  });
  const [{ startDaemon }, { createLog }] = await Promise.all([import("../daemon.js"), import("../log.js")]);
  const { dataDir, listen, maxViews, maxInstances, etcdCa: ca, etcdCert: cert, etcdKey: key } = flags;
  const logger = createLog(flags.logLevel);
  const etcd = flags.etcd && {
    endpoints: flags.etcd,
    prefix: flags.etcdPrefix,
    user: flags.etcdUser,
    password: flags.etcdPassword,
    tls: (ca ?? cert ?? key) ? { ca, cert, key } : undefined,
  };
  const daemon = await startDaemon({
    sources: sourceSettings(flags),
    store: { dataDir, etcd },
    listen,
    http: httpSettings(flags),
    probes: flags.probes,
    access,
    keyFile: flags.keyFile,
    maxViews,
    maxInstances,
    logger,
  });
  logger.info({ signal: await stopRequested }, "stopping");
  await daemon.close();
}

function parseEtcdUrls(text: string): string[] {
  const urls = splitList(text).map((url) => (url.includes("://") ? url : `http://${url}`).replace(/\/$/, ""));
  if (urls.length > 0 && urls.every((url) => /^https?:\/\/[^/@\s]+:\d+$/.test(url) && URL.canParse(url))) return urls;
  throw new InvalidArgumentError(
    "Give one or more URLs with a port, as in http://127.0.0.1:2379, separated by commas.",
  );
}
