import type { IncomingMessage, ServerResponse } from "node:http";
import { inspect } from "node:util";
import type { Logger } from "../../index.js";

export function answerPlainly(response: ServerResponse, status: number, text: string): void {
  for (const name of response.getHeaderNames()) response.removeHeader(name);
  response.writeHead(status, text, { "content-type": "text/plain; charset=utf-8", connection: "close" }).end(text);
}

/** The query is left out: it may hold a token. */
export function reportFailure({ method, url = "" }: IncomingMessage, error: unknown, log: Logger): void {
  const [message, stack] = error instanceof Error ? [error.message, error.stack] : [inspect(error), undefined];
  log.error({ method, path: url.split("?")[0], stack }, `A request failed: ${message}`);
}

/** A response that has begun is cut off, so that the client cannot take half of it for the whole. */
export function answerFailure(response: ServerResponse, error: unknown, log: Logger): void {
  reportFailure(response.req, error, log);
  if (!response.headersSent) answerPlainly(response, 500, "Internal Server Error");
  else if (!response.writableEnded) response.destroy();
}
