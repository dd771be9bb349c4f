import { ConfwireError } from "../../sdk/confwire-error.js";
import type { Caller } from "./caller.js";
import { checkFileOwners, isOwnFile } from "./file-owners.js";
import { type Grant, shortfall } from "./grant.js";

export interface Limit {
  readonly grant: Grant;
  /** Whose limit it is, and how to lift it, for refusals. */
  readonly holder: string;
  readonly action: string;
  /** As in `OwnerRules`. */
  readonly grants: () => readonly Grant[];
  readonly trusting: boolean;
}

/** The caller, with only those of its rights that the limit allows too. */
export function limitCaller(caller: Caller, { grant, holder, action, grants, trusting }: Limit): Caller {
  const requireGrant: Caller["require"] = (level, app, profiles) => {
    const why = shortfall(grant, level, app, profiles);
    if (why) throw new ConfwireError("PERMISSION_DENIED", `${holder} ${why}`, { action });
  };
  return {
    name: caller.name,
    revoked: caller.revoked,
    may: (level, app, profiles) => caller.may(level, app, profiles) && !shortfall(grant, level, app, profiles),
    mayViewFile: (path) => caller.mayViewFile(path) && isOwnFile(path, { grant, grants: grants(), trusting }),
    require(level, app, profiles) {
      caller.require(level, app, profiles);
      requireGrant(level, app, profiles);
    },
    requireView(level, view) {
      caller.requireView(level, view);
      requireGrant(level, view.app, view.profiles.effective);
      checkFileOwners(view, { grant, grants: grants(), trusting });
    },
  };
}
