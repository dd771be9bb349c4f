import { type Command, InvalidArgumentError } from "commander";
import { listSetting, setting, usage } from "../cli/options.js";
import { type ListenAddress, parseListenAddress } from "../listen-address.js";
import type { HttpOptions } from "./http-server.js";

const DEFAULT_HTTP = "127.0.0.1:7401";

export interface HttpFlags {
  readonly http: ListenAddress | "off";
  readonly httpHost?: string[];
}

export function addHttpOptions(command: Command): Command {
  const parse = usage((text) => (text === "off" ? text : parseListenAddress(text, "--http")));
  return command
    .optionsGroup("HTTP:")
    .addOption(
      setting("--http <address>", "the console and the Config Server API: HOST:PORT, unix:PATH or off")
        .default(parse(DEFAULT_HTTP), DEFAULT_HTTP)
        .argParser(parse),
    )
    .addOption(
      listSetting("--http-host <name>", "a DNS name that --http answers to without TLS; repeatable", hostName),
    );
}

export function httpSettings({
  http,
  httpHost = [],
}: HttpFlags): Pick<HttpOptions, "address" | "hostNames"> | undefined {
  return http === "off" ? undefined : { address: http, hostNames: httpHost };
}

function hostName(text: string): string {
  if (/^[\w-]+(\.[\w-]+)*$/.test(text)) return text.toLowerCase();
  throw new InvalidArgumentError("Give a name alone, with no scheme or port, as in confwire.internal.");
}
