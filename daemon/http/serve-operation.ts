import { once } from "node:events";
import type { IncomingMessage } from "node:http";
import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Call, Operation } from "../operations/operation.js";
import { requestFromJson, responseToJson } from "./json-messages.js";
import { StatusError, sendJson } from "./responses.js";
import type { Exchange } from "./route.js";

/** In bytes, as for gRPC. */
const MAX_BODY = 4 * 1024 * 1024;
/** In milliseconds. An empty line this often keeps proxies from closing a quiet stream, and shows that it is alive. */
const HEARTBEAT = 10_000;

/** One response is a JSON object. A stream is a line of `{"result": …}` for each, and may end with `{"error": …}`. */
export async function serveOperation(operations: readonly Operation[], exchange: Exchange, call: Call): Promise<void> {
  const { request, response, rest } = exchange;
  const operation = operations.find(({ method }) => method.path === `/${rest}`);
  if (!operation) {
    throw new ConfwireError("NOT_FOUND", `there is no method ${JSON.stringify(rest.slice(0, 200))}`, {
      action: "Name one from proto/confwire/v1, as in /api/confwire.v1.ViewService/Get.",
    });
  }
  const { method } = operation;
  const json = await readJson(request);
  // The token may have been revoked while the body was on its way.
  call.signal.throwIfAborted();
  const results = operation.run(requestFromJson(method, json), call);
  if (!method.responseStream) {
    for await (const result of results) sendJson(response, 200, responseToJson(method, result));
    return;
  }

  const write = (line: string): boolean => {
    // The headers wait for the first line, so that a call that is refused at once gets its own status.
    if (!response.headersSent) {
      response.writeHead(200, { "content-type": "application/x-ndjson", "x-accel-buffering": "no" });
    }
    return response.write(`${line}\n`);
  };
  const heartbeat = setInterval(() => response.writableNeedDrain || write(""), HEARTBEAT);
  try {
    for await (const result of results) {
      const hasRoom = write(JSON.stringify({ result: responseToJson(method, result) }));
      if (!hasRoom) await once(response, "drain", { signal: call.signal });
    }
  } finally {
    clearInterval(heartbeat);
  }
  response.end();
}

async function readJson(request: IncomingMessage): Promise<unknown> {
  // A form on another site cannot send this type, and a script there must ask first, which is never granted.
  if (!/^application\/json\s*(;|$)/i.test(request.headers["content-type"] ?? "")) {
    throw new StatusError(
      415,
      "INVALID_ARGUMENT",
      "the body is not marked as JSON",
      "Send Content-Type: application/json.",
    );
  }
  const body = await new Promise<Buffer>((resolve, reject) => {
    let chunks: Buffer[] = [];
    let size = 0;
    // What comes after the limit is read and dropped: closing at once would lose the refusal on its way.
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_BODY) return void chunks.push(chunk);
      chunks = [];
      reject(new StatusError(413, "LIMIT_EXCEEDED", `the body is over ${MAX_BODY} bytes`, "Send less at a time."));
    });
    request.on("end", () => resolve(Buffer.concat(chunks)));
    request.on("error", () => reject(new ConfwireError("UNAVAILABLE", "the caller went away")));
  });
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(body));
  } catch {
    // The parser's own message quotes the body, which may hold a secret.
    throw new ConfwireError("INVALID_ARGUMENT", "the body is not valid JSON", { action: "Send one object, in UTF-8." });
  }
}
