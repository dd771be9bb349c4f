import { Metadata, type StatusObject, status } from "@grpc/grpc-js";
import { ERROR_CODE_METADATA } from "../../proto/instance-service.js";
import { ConfwireError, type ErrorCode } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";

const STATUS: Partial<Record<ErrorCode, status>> = {
  INVALID_ARGUMENT: status.INVALID_ARGUMENT,
  LIMIT_EXCEEDED: status.RESOURCE_EXHAUSTED,
  NOT_FOUND: status.NOT_FOUND,
  CONFLICT: status.ABORTED,
  UNAVAILABLE: status.UNAVAILABLE,
  OUTCOME_UNKNOWN: status.UNKNOWN,
  UNAUTHENTICATED: status.UNAUTHENTICATED,
  PERMISSION_DENIED: status.PERMISSION_DENIED,
  INTERNAL: status.INTERNAL,
};

/** In characters. The message travels in a header, and some clients take no more than 8 KiB of those. */
const MAX_DETAILS = 2000;

export function grpcError(thrown: unknown, logger: Logger): StatusObject {
  const error = callerError(thrown, logger);
  const metadata = new Metadata();
  metadata.set(ERROR_CODE_METADATA, error.code);
  const details = Buffer.from(error.message.slice(0, MAX_DETAILS)).toString();
  return { code: STATUS[error.code] ?? status.FAILED_PRECONDITION, details, metadata };
}

/** What a caller is told. Anything but a ConfwireError is a bug, whose details stay in the log. */
export function callerError(thrown: unknown, logger: Logger): ConfwireError {
  if (thrown instanceof ConfwireError) return thrown;
  logger.error({ err: thrown }, "a call failed unexpectedly");
  return new ConfwireError("INTERNAL", "the daemon failed unexpectedly", {
    action: "See its log, and report this as a bug.",
  });
}
