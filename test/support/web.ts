import { once } from "node:events";
import { Agent, type IncomingMessage, type RequestOptions, request } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { afterThisTest } from "./process.js";

/** Any free port of loopback. */
export const LOOPBACK = { "server.port": 0, "server.address": "127.0.0.1" };

/** Resolves at the head of the response. Without an agent, it has a connection of its own. Nothing is retried. */
export function open(port: number, path = "/", options: RequestOptions = {}): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    request({ host: "127.0.0.1", port, path, agent: false, ...options }, resolve)
      .on("error", reject)
      .end();
  });
}

export async function get(port: number, path = "/", options: RequestOptions = {}) {
  const response = await open(port, path, options);
  const body = await text(response);
  return { status: response.statusCode, headers: response.headers, body, json: () => JSON.parse(body) };
}

export function keepAliveAgent() {
  const agent = new Agent({ keepAlive: true });
  afterThisTest(() => agent.destroy());
  return agent;
}

export async function socketTo(port: number) {
  const socket = connect(port, "127.0.0.1").setEncoding("utf8");
  afterThisTest(() => socket.destroy());
  await once(socket, "connect");
  return socket;
}
