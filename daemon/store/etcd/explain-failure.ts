import { ConfwireError, messageOf } from "../../../sdk/confwire-error.js";
import type { EtcdSettings } from "./etcd-settings.js";

/** gRPC's CANCELLED, UNKNOWN, DEADLINE_EXCEEDED, INTERNAL and UNAVAILABLE. */
const BROKEN_CONNECTION = new Set([1, 2, 4, 13, 14]);
/** etcd gives these before it proposes a write. */
const NOT_PROPOSED = /etcdserver: no leader|raft proposal dropped/;

/** What etcd or gRPC said, without gRPC's framing. */
export function reasonOf(error: unknown): string {
  const text = (error as { details?: string }).details || messageOf(error);
  if (text.startsWith("Deadline exceeded")) return "no answer in time";
  return text
    .replace(/^No connection established\. Last error: (Error: )?/, "")
    .replace(/\s*(Resolution note:.*|\(\d{4}-\d\d-\d\dT.*)$/s, "")
    .replace(/\s+/g, " ")
    .replace(/[. ]+$/, "");
}

export function needsNewToken(error: unknown): boolean {
  return /invalid auth token|user name is empty|revision (of auth store|in header) is old/.test(reasonOf(error));
}

/** Whether another member, or a new connection, might do better. */
export function isConnectionFailure(error: unknown): boolean {
  return BROKEN_CONNECTION.has((error as { code: number }).code) && !needsNewToken(error);
}

/** `writing` says that a write was sent, so that silence leaves its outcome open. */
export function explainFailure(cause: unknown, settings: EtcdSettings, writing = false): ConfwireError {
  if (cause instanceof ConfwireError) return cause;
  const etcd = `etcd at ${settings.endpoints.join(", ")}`;
  const reason = reasonOf(cause);
  const user = settings.login ? `the user ${JSON.stringify(settings.login.name)}` : "this daemon";
  const error = (code: ConfwireError["code"], description: string, action: string): ConfwireError =>
    new ConfwireError(code, description, { action, cause });

  if (reason.includes("authentication failed") || needsNewToken(cause)) {
    return settings.login
      ? error("UNAUTHENTICATED", `${etcd} does not let ${user} in: ${reason}.`, "Check the user and the password.")
      : error("UNAUTHENTICATED", `${etcd} asks for a login.`, "Give the daemon an etcd user and password.");
  }
  if (reason.includes("etcdserver: permission denied")) {
    const [verb, permission] = writing ? ["write", "readwrite"] : ["read", "read"];
    return error(
      "PERMISSION_DENIED",
      `${etcd} does not let ${user} ${verb} under ${settings.prefix}.`,
      `Run \`etcdctl role grant-permission ROLE --prefix ${permission} ${settings.prefix}\`, or use other credentials.`,
    );
  }
  if (/too many operations|request is too large|larger than max/.test(reason)) {
    return error("LIMIT_EXCEEDED", `${etcd} refused the change: ${reason}.`, "Split it into smaller changes.");
  }
  if (reason.includes("database space exceeded")) {
    return error("UNAVAILABLE", `${etcd} is full.`, "Compact and defragment it, then run `etcdctl alarm disarm`.");
  }
  if (!isConnectionFailure(cause)) {
    return error("UNAVAILABLE", `${etcd} refused a request: ${reason}.`, "Try again, and look at etcd's log.");
  }
  if (writing && !NOT_PROPOSED.test(reason)) {
    return error(
      "OUTCOME_UNKNOWN",
      `${etcd} did not confirm the change (${reason}), so it may or may not have been written.`,
      "Look at the current values before you repeat it.",
    );
  }
  return error("UNAVAILABLE", `Cannot reach ${etcd}: ${reason}.`, remedyFor(reason, settings));
}

function remedyFor(reason: string, { tls }: EtcdSettings): string {
  if (reason.includes("no leader")) return "Bring back a majority of its members.";
  if (/ECONNREFUSED|resolution failed|no answer/.test(reason))
    return "Check that etcd is running, and that --etcd names it.";
  return tls
    ? "Check that etcd is running and serves TLS, that the authority's certificate is its own, and that it accepts this client's."
    : "Check that etcd is running, and that --etcd names it; if it serves TLS, write https://.";
}
