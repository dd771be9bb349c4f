import { ConfwireError } from "../../sdk/confwire-error.js";
import { type Diagnostic, formatDiagnostic } from "../formats/document.js";

/** What is wrong with a source. `file` may also name a variable or a flag, which have no lines. */
export interface Fault extends Diagnostic {
  /** A placeholder had no value, which another environment or profile might give it. */
  readonly needsValue?: boolean;
}

const faults = new WeakMap<object, Fault>();

/** `origin` is a property's, or a path. */
export function faultAt(origin: string, message: string, severity: Diagnostic["severity"] = "error"): Fault {
  const [, file = origin, line = 1, column = 1] = /^(.*):(\d+):(\d+)$/s.exec(origin) ?? [];
  return { severity, file, line: Number(line), column: Number(column), message };
}

export function sourceError(origin: string, message: string, { needsValue = false } = {}): ConfwireError {
  const error = new ConfwireError("INVALID_SOURCE", oneLine(`${origin}: ${message}`));
  faults.set(error, { ...faultAt(origin, message), needsValue });
  return error;
}

/** Throws the first error among them, if there is one. */
export function throwFirstError(diagnostics: readonly Diagnostic[]): void {
  const first = diagnostics.find(({ severity }) => severity === "error");
  if (!first) return;
  const error = new ConfwireError("INVALID_SOURCE", oneLine(formatDiagnostic(first)));
  faults.set(error, first);
  throw error;
}

/** Undefined for anything that this file did not make. */
export function faultOf(error: unknown): Fault | undefined {
  return error instanceof ConfwireError ? faults.get(error) : undefined;
}

/** Another part's refusal, as one line. */
export function refusalOf(error: unknown): string {
  if (!(error instanceof ConfwireError)) throw error;
  return `${error.description}. ${error.action ?? ""}`.trimEnd();
}

/** A path or an import may hold a line ending, which must not start a line of its own in a log or a terminal. */
function oneLine(text: string): string {
  return text.replaceAll("\n", "\\n").replaceAll("\r", "\\r");
}
