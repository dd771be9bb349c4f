import type { Command } from "commander";
import { splitList } from "../../sdk/properties/control-keys.js";
import { checkAppName, checkProfileName } from "../../sdk/properties/name-rules.js";
import { addSwitch, listSetting, setting } from "../cli/options.js";
import type { AccessOptions } from "./access.js";

export interface AccessFlags {
  readonly tokenFile?: string;
  readonly tlsCert?: string;
  readonly tlsKey?: string;
  readonly tlsClientCa?: string;
  readonly insecure?: boolean;
  readonly app?: string[];
  readonly allowProfiles?: string[][];
}

export function addAccessOptions(command: Command): Command {
  const profiles = (text: string): string[] => splitList(text).map(checkProfileName);
  command
    .optionsGroup("Access:")
    .addOption(listSetting("--app <name>", "keep and serve only this application; repeatable", checkAppName))
    .addOption(listSetting("--allow-profiles <a,b>", "serve only these profiles", profiles))
    .addOption(setting("--token-file <file>", 'admit only the tokens in it; see "confwire token"'))
    .addOption(setting("--tls-cert <file>", "use TLS on --listen and --http, with this certificate chain"))
    .addOption(setting("--tls-key <file>", "that certificate's key"))
    .addOption(setting("--tls-client-ca <file>", "admit only clients with a certificate from this authority"));
  return addSwitch(command, "--insecure", "listen beyond loopback even without TLS and authentication");
}

export function accessOptions(flags: AccessFlags, command: Command): AccessOptions {
  const { tokenFile, tlsCert: cert, tlsKey: key, tlsClientCa: clientCa, insecure, app: apps } = flags;
  const profiles = flags.allowProfiles?.flat();
  // An empty value is most often a variable that was meant to be set, and must not leave the daemon open.
  const given = { "token-file": tokenFile, "tls-client-ca": clientCa, app: apps, "allow-profiles": profiles };
  for (const [flag, value] of Object.entries(given)) {
    if (value?.length === 0) command.error(`error: --${flag}, or its variable, is empty. Fill it in or leave it out.`);
  }
  if ((cert ?? key ?? clientCa) !== undefined && !(cert && key)) {
    command.error("error: TLS needs both --tls-cert and --tls-key.");
  }
  return { tokenFile, tls: cert && key ? { cert, key, clientCa } : undefined, insecure, apps, profiles };
}
