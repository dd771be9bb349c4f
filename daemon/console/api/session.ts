import { sharedState } from "../shared-state.js";

const KEY = "confwire.token";

export interface Session {
  readonly token: string | undefined;
  /** What the daemon said when it asked for a token, or for another one. */
  readonly refusal?: string;
}

/** A browser that blocks storage throws when it is touched. The token then lasts until the page is loaded again. */
function stored<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/** The token stays in this tab. It is no cookie, so the browser never sends it on another site's behalf. */
export const session = sharedState<Session>({ token: stored((storage) => storage.getItem(KEY)) ?? undefined });

export function signIn(token: string): void {
  stored((storage) => storage.setItem(KEY, token));
  session.set({ token });
}

/** Loading the page again also forgets drafts and revealed secrets. */
export function signOut(): void {
  stored((storage) => storage.removeItem(KEY));
  location.reload();
}
