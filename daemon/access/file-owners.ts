import { basename } from "node:path";
import { ConfwireError } from "../../sdk/confwire-error.js";
import { controlNames } from "../../sdk/properties/control-keys.js";
import type { Layer } from "../../sdk/properties/layer.js";
import { keyOf } from "../../sdk/properties/names.js";
import { SHARED_APP } from "../views/store-keys.js";
import type { View } from "../views/view.js";
import type { Grant } from "./grant.js";

const CONFIG_FILE = /^(.+)\.(?:ya?ml|json|properties)$/i;

/** One way to read a file's name: `orders-admin.yml` is `orders-admin`'s, or `orders`' under the profile `admin`. */
interface Owner {
  readonly app: string;
  readonly profile?: string;
}

export interface OwnerRules {
  /** The reader's. */
  readonly grant: Grant;
  /** All that the daemon has. What they list by name is all that is known of who owns which file. */
  readonly grants: readonly Grant[];
  /** Take the reader's word for what nothing contradicts. */
  readonly trusting: boolean;
}

/** Throws PERMISSION_DENIED if the view holds a file that may be meant for someone whom the grant does not cover. */
export function checkFileOwners(view: View, rules: OwnerRules): void {
  const { grant, grants } = rules;
  if (!grant.apps && !grant.profiles) return;
  const isListed = (owner: Owner): boolean => grants.some((other) => lists(other, owner));
  for (const layer of view.local.belowStore) {
    const [file, stem] = CONFIG_FILE.exec(basename(layer.name)) ?? [];
    if (file === undefined || stem === undefined) continue;
    const owners = ownersOf(stem);
    const used = owners.find(({ app, profile }) =>
      profile === undefined ? app === view.app : view.profiles.effective.includes(profile),
    );
    if (!used) continue;
    const isChosenByFiles = used.profile !== undefined && !view.requestedProfiles.includes(used.profile);
    const isSettled = isChosenByFiles || isListed({ ...used, app: view.app });
    const others = owners.filter((owner) => owner !== used);
    const rival = rivalAmong(others, rules, isSettled, declaredName(layer));
    if (!rival) continue;
    const remedy = used.profile
      ? `list the profile: --profiles ${used.profile} in the token, or --allow-profiles beside serve --app`
      : `create a token that names ${view.app}`;
    throw new ConfwireError("PERMISSION_DENIED", `${file} may be the file of ${describe(rival)}, so it is not served`, {
      action: isListed(rival)
        ? `Both are in use. Rename one of them, or move the profile's properties to a document with on-profile.`
        : `If it is meant for ${describe({ ...used, app: view.app })}, ${remedy}.`,
    });
  }
}

/** As `Caller.mayViewFile`. */
export function isOwnFile(path: string, rules: OwnerRules): boolean {
  const { grant, grants } = rules;
  if (!grant.apps && !grant.profiles) return true;
  const stem = CONFIG_FILE.exec(basename(path))?.[1];
  const owners = stem === undefined ? [] : ownersOf(stem);
  const isListed = (owner: Owner): boolean => grants.some((other) => lists(other, owner));
  return owners.some((owner) => covers(grant, owner) && !rivalAmong(owners, rules, isListed(owner)));
}

/** The owner, beyond the reader's grant, that the file may be meant for. `isSettled`: something says it is the reader's. */
function rivalAmong(
  owners: readonly Owner[],
  { grant, grants, trusting }: OwnerRules,
  isSettled: boolean,
  declared?: string,
): Owner | undefined {
  const rivals = owners.filter((owner) => !covers(grant, owner));
  return (
    rivals.find((owner) => grants.some((other) => lists(other, owner))) ??
    (isSettled ? undefined : rivals.find(({ app }) => !trusting || app === declared))
  );
}

/** Says which file both grants would claim, each for an owner that the other does not cover. */
export function contestedFile(a: Grant, b: Grant): string | undefined {
  for (const [holder, other] of [
    [a, b],
    [b, a],
  ] as const) {
    for (const app of [SHARED_APP, ...(holder.apps ?? [])]) {
      for (const profile of [undefined, ...(holder.profiles ?? [])]) {
        const stem = profile === undefined ? app : `${app}-${profile}`;
        const rival = ownersOf(stem).find((owner) => lists(other, owner) && !covers(holder, owner));
        if (rival) return `${stem}.yml would be the file of both ${describe({ app, profile })} and ${describe(rival)}`;
      }
    }
  }
  return undefined;
}

function ownersOf(stem: string): Owner[] {
  const splits = Array.from(stem.matchAll(/-/g), ({ index }) => ({
    app: stem.slice(0, index),
    profile: stem.slice(index + 1),
  }));
  return [{ app: stem }, ...splits];
}

function covers({ apps, profiles }: Grant, { app, profile }: Owner): boolean {
  const coversApp = !apps || app === SHARED_APP || apps.includes(app);
  return coversApp && (!profiles || profile === undefined || profiles.includes(profile));
}

function lists(grant: Grant, owner: Owner): boolean {
  return covers(grant, owner) && (owner.profile === undefined ? grant.apps : grant.profiles) !== undefined;
}

function declaredName({ properties }: Layer): string | undefined {
  return controlNames("application.name")
    .map((name) => properties.get(keyOf(name))?.value)
    .find(Boolean);
}

function describe({ app, profile }: Owner): string {
  if (profile === undefined) return `the application ${app}`;
  return `${app === SHARED_APP ? "every application" : app} under the profile ${profile}`;
}
