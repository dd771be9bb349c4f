import type { MethodName, RequestOf, ResponseOf } from "./messages.js";
import { session } from "./session.js";

/** In milliseconds. The daemon sends at least an empty line every 10 s. */
const MAX_SILENCE = 25_000;

/** The daemon's error, or DISCONNECTED when it did not answer. */
export interface Failure {
  readonly code: string;
  readonly description: string;
  readonly action: string;
}

export const DISCONNECTED: Failure = {
  code: "DISCONNECTED",
  description: "the daemon does not answer",
  action: "Check that it is running, and that any tunnel or proxy to it is up.",
};

/**
 * Gives each response to `receive`, and resolves at the end of the call, with its failure if it had one. After an abort
 * it never settles, so no stale answer reaches the screen.
 */
export async function call<Name extends MethodName>(
  name: Name,
  request: RequestOf<Name>,
  receive: (response: ResponseOf<Name>) => void,
  signal?: AbortSignal,
): Promise<Failure | undefined> {
  const { token } = session.get();
  const silence = new AbortController();
  let timer: number | undefined;
  const heard = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(() => silence.abort(), MAX_SILENCE);
  };
  let failure: Failure | undefined;
  try {
    heard();
    const response = await fetch(`api/confwire.v1.${name}`, {
      method: "POST",
      headers: { "content-type": "application/json", ...(token ? { authorization: `Bearer ${token}` } : {}) },
      body: JSON.stringify(request),
      signal: AbortSignal.any(signal ? [signal, silence.signal] : [silence.signal]),
    });
    const isStream = response.headers.get("content-type") === "application/x-ndjson";
    for await (const line of linesOf(response, heard)) {
      const message = JSON.parse(line) as { result?: unknown; error?: Failure };
      if (message.error || !response.ok) failure = message.error?.code ? message.error : DISCONNECTED;
      else if (!signal?.aborted) receive((isStream ? message.result : message) as ResponseOf<Name>);
    }
    if (!response.ok) failure ??= DISCONNECTED;
  } catch {
    failure ??= DISCONNECTED;
  }
  clearTimeout(timer);
  silence.abort();
  if (signal?.aborted) return new Promise(() => {});
  if (failure?.code === "UNAUTHENTICATED") session.set({ token, refusal: failure.description });
  return failure;
}

async function* linesOf(response: Response, heard: () => void): AsyncGenerator<string> {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    heard();
    const lines = chunk.value.split("\n");
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? "";
    yield* lines.filter(Boolean);
  }
}
