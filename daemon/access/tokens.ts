import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Logger } from "../../sdk/logger.js";
import type { Caller } from "./caller.js";
import { keepsAllOf } from "./grant.js";
import { limitCaller } from "./limit-caller.js";
import { requireListFile } from "./list-file.js";
import { hashOf, TOKEN_FILE, type TokenRecord } from "./token-file.js";
import { revocation, unlimitedCaller } from "./unlimited-caller.js";
import { Watched } from "./watched.js";

interface Known {
  readonly token: TokenRecord;
  readonly controller: AbortController;
}

/** Admits the tokens of a watched file, and ends the streams of those that leave it or lose rights. */
export class Tokens {
  readonly file: Watched<readonly TokenRecord[]>;
  /** By hash. */
  #known = new Map<string, Known>();

  constructor(path: string, logger: Logger) {
    this.file = new Watched<readonly TokenRecord[]>({
      paths: [path],
      read: () => requireListFile(path, TOKEN_FILE),
      // Whoever deletes or empties the file means to revoke everything.
      fallback: (error) => (error instanceof ConfwireError && error.code === "NOT_FOUND" ? [] : undefined),
      meanwhile: ({ length }) => (length > 0 ? "The last good tokens stay in force." : "Every call is refused."),
      logger,
    });
    this.file.changes.add(() => this.#follow());
    this.#follow();
  }

  /** Throws UNAUTHENTICATED. */
  admit(given: string | undefined): Caller {
    if (given === undefined) throw unauthenticated("this daemon needs a token");
    // A token works as soon as it is created, and fails as soon as it is revoked.
    this.file.refresh();
    const known = this.#known.get(hashOf(given));
    if (!known) throw unauthenticated("the token is not one of this daemon's: it is mistyped, or was revoked");
    const { token, controller } = known;
    return limitCaller(unlimitedCaller(token.name, controller.signal), {
      grant: token,
      holder: `the token ${token.name}`,
      action: 'Use a token that allows this. "confwire token list" shows what each allows.',
      grants: () => this.file.value,
      trusting: false,
    });
  }

  #follow(): void {
    const before = this.#known;
    this.#known = new Map();
    for (const token of this.file.value) {
      const earlier = before.get(token.hash);
      const kept = earlier && keepsAllOf(token, earlier.token) ? earlier.controller : undefined;
      this.#known.set(token.hash, { token, controller: kept ?? revocation() });
    }
    for (const [hash, { token, controller }] of before) {
      const now = this.#known.get(hash);
      if (now?.controller === controller) continue;
      controller.abort(
        now
          ? new ConfwireError("PERMISSION_DENIED", `the rights of the token ${token.name} have changed`, {
              action: "Connect again.",
            })
          : unauthenticated(`the token ${token.name} was revoked`),
      );
    }
  }
}

function unauthenticated(description: string): ConfwireError {
  return new ConfwireError("UNAUTHENTICATED", description, {
    action: 'Give one made by "confwire token create", in CONFWIRE_TOKEN or the token option.',
  });
}
