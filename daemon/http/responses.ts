import type { ServerResponse } from "node:http";
import { ConfwireError, type ErrorCode } from "../../sdk/confwire-error.js";

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  // With no policy allowed, the browser itself refuses to turn any string into markup.
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
];

/** On every response, errors included. */
export const SAFE_HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": POLICY.join("; "),
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  "referrer-policy": "same-origin",
  "x-content-type-options": "nosniff",
  "x-frame-options": "DENY",
};

const STATUS: Partial<Record<ErrorCode, number>> = {
  INVALID_ARGUMENT: 400,
  UNAUTHENTICATED: 401,
  PERMISSION_DENIED: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  LIMIT_EXCEEDED: 429,
  UNAVAILABLE: 503,
  OUTCOME_UNKNOWN: 504,
};

/** For what HTTP has a more exact status than the code's own. */
export class StatusError extends ConfwireError {
  readonly status: number;

  constructor(status: number, code: ErrorCode, description: string, action: string) {
    super(code, description, { action });
    this.status = status;
  }
}

export function send(response: ServerResponse, status: number, type: string, body: string | Uint8Array): void {
  response.writeHead(status, { "content-type": type, "content-length": Buffer.byteLength(body) }).end(body);
}

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  send(response, status, "application/json; charset=utf-8", `${JSON.stringify(body)}\n`);
}

export function errorBody({ code, description, action = "" }: ConfwireError): { error: Record<string, string> } {
  return { error: { code, description, action } };
}

export function sendError(response: ServerResponse, error: ConfwireError): void {
  sendJson(response, error instanceof StatusError ? error.status : (STATUS[error.code] ?? 500), errorBody(error));
}
