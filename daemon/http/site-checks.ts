import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { ConfwireError } from "../../sdk/confwire-error.js";

/**
 * Stops DNS rebinding, where another site points its own name at this daemon and so shares an origin with it. No one
 * else can point an address or `localhost`, and over TLS the browser has held the name against the certificate.
 */
export function checkHost({ headers, socket }: IncomingMessage, ownNames: readonly string[]): void {
  if ("encrypted" in socket) return;
  // HTTP/1.0 may leave it out, as health checkers do. A browser never does.
  const { host = "localhost" } = headers;
  const [, name = "", address = name] = /^(?:([\w.-]+?)\.?|\[([^\]]+)\])(?::\d+)?$/.exec(host.toLowerCase()) ?? [];
  if (isIP(address) || name === "localhost" || ownNames.includes(name)) return;
  throw new ConfwireError("PERMISSION_DENIED", `this daemon does not answer to the name ${JSON.stringify(host)}`, {
    action: "Use its IP address or localhost. If the name is the daemon's own, give it to --http-host.",
  });
}

/** Refuses what a page of another origin made the browser send. `linkable` lets a person follow a link here. */
export function checkOrigin({ headers }: IncomingMessage, linkable: boolean): void {
  const { origin, host, "sec-fetch-site": site = "none", "sec-fetch-dest": destination } = headers;
  // The schemes may differ, behind a proxy that ends TLS.
  const isOwnOrigin = origin === undefined || /^https?:\/\/(.+)$/.exec(origin)?.[1] === host?.toLowerCase();
  const isOwnSite = site === "same-origin" || site === "none" || (linkable && destination === "document");
  if (isOwnOrigin && isOwnSite) return;
  throw new ConfwireError("PERMISSION_DENIED", "this daemon takes no requests from another site's pages", {
    action: "Open the daemon's own address. A proxy in front of it must pass the Host header on unchanged.",
  });
}
