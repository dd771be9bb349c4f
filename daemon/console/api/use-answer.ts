import { useEffect, useState } from "preact/hooks";
import { sharedState } from "../shared-state.js";
import { call, DISCONNECTED, type Failure } from "./calls.js";
import type { MethodName, RequestOf, ResponseOf } from "./messages.js";

/** In milliseconds. */
const FIRST_RETRY = 250;
const SLOWEST_RETRY = 4000;
/** A call that is refused with one of these would be refused again. */
const FINAL = ["INVALID_ARGUMENT", "NOT_FOUND", "PERMISSION_DENIED"];

/** A browser has six connections to a host for all of its tabs, so only a tab that can be seen keeps streams open. */
const isVisible = sharedState(!document.hidden);
document.addEventListener("visibilitychange", () => isVisible.set(!document.hidden));

export interface Answer<T> {
  /** The last that is known, which a failure leaves in place. */
  readonly value?: T | undefined;
  readonly failure?: Failure | undefined;
  /** When the failures began, in milliseconds since the epoch. */
  readonly failedAt?: number | undefined;
}

/** Folds a call's responses into a value, and calls again after a failure. An undefined request makes no call. */
export function useFolded<Name extends MethodName, T>(
  name: Name,
  request: RequestOf<Name> | undefined,
  fold: (value: T | undefined, response: ResponseOf<Name>) => T,
  freshness?: string,
): Answer<T> {
  const key = JSON.stringify(request);
  const visible = isVisible.use();
  const [answer, setAnswer] = useState<Answer<T> & { readonly key?: string }>({});

  useEffect(() => {
    if (!request || !visible) return undefined;
    const controller = new AbortController();
    let timer: number | undefined;
    let wait = FIRST_RETRY;
    const update = (change: (earlier: Answer<T>) => Answer<T>): void =>
      setAnswer((earlier) => ({ ...change(earlier.key === key ? earlier : {}), key }));
    const receive = (response: ResponseOf<Name>): void => {
      wait = FIRST_RETRY;
      update(({ value }) => ({ value: fold(value, response) }));
    };
    const attempt = async (): Promise<void> => {
      const ended = await call(name, request, receive, controller.signal);
      // A watch has no end of its own, so a proxy must have closed it.
      const failure = ended ?? (name.includes("/Watch") ? DISCONNECTED : undefined);
      if (!failure) return;
      update(({ value, failedAt = Date.now() }) => ({ value, failure, failedAt }));
      // One that was cut off, as when its token is narrowed, gets a second try.
      if (FINAL.includes(failure.code) && wait > FIRST_RETRY) return;
      timer = window.setTimeout(() => void attempt(), wait);
      wait = Math.min(wait * 2, SLOWEST_RETRY);
    };
    void attempt();
    return () => {
      controller.abort();
      clearTimeout(timer);
    };
  }, [name, key, visible, freshness]);

  return answer.key === key ? answer : {};
}

/** A call's latest response. It is asked for again when `freshness` differs, and stays on screen meanwhile. */
export function useAnswer<Name extends MethodName>(
  name: Name,
  request: RequestOf<Name> | undefined,
  freshness?: string,
): Answer<ResponseOf<Name>> {
  return useFolded<Name, ResponseOf<Name>>(name, request, (_, response) => response, freshness);
}
