import { once } from "node:events";
import { type IncomingMessage, request } from "node:http";
import { text } from "node:stream/consumers";
import type { Gate } from "../../../daemon/access/caller.js";
import { ConfwireError } from "../../../sdk/confwire-error.js";

export interface Sent {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Buffer;
}

/** Unlike fetch, it sends the path and the Host header as they are. */
export async function open(address: string, path: string, { method, headers, body }: Sent = {}) {
  const [host, port] = address.split(":");
  const [response] = await once(request({ host, port, path, method, headers, agent: false }).end(body), "response");
  return response as IncomingMessage;
}

export async function ask(address: string, path: string, sent?: Sent) {
  const response = await open(address, path, sent);
  const body = await text(response);
  return { status: response.statusCode, headers: response.headers, body, json: () => JSON.parse(body) };
}

export function post(message: unknown, headers: Record<string, string> = {}): Sent {
  return { method: "POST", headers: { "content-type": "application/json", ...headers }, body: JSON.stringify(message) };
}

/** Knows one token, `sesame`, which has every level until `revoked` is aborted. */
export function gateWithToken(revoked = new AbortController().signal): Gate {
  return ({ token }) => {
    if (token !== "sesame") throw new ConfwireError("UNAUTHENTICATED", "no such token");
    return { name: "ops", revoked, may: () => true, require() {}, requireView() {} };
  };
}
