import { sharedState } from "./shared-state.js";

/** What is on screen. It lives in the address's fragment, so that it can be bookmarked and sent to a colleague. */
export interface Place {
  readonly app?: string | undefined;
  /** `instances` or `history`. The properties have none. */
  readonly tab?: string | undefined;
  readonly instance?: string | undefined;
  readonly bean?: string | undefined;
  /** Separated by commas. Undefined follows the application's first instance. */
  readonly profiles?: string | undefined;
  readonly search?: string | undefined;
}

const read = (): Place => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export const place = sharedState(read());
addEventListener("hashchange", () => place.set(read()));

export function linkTo(target: Place): string {
  return `#${new URLSearchParams(Object.entries(target).filter(([, value]) => value !== undefined)).toString()}`;
}

/** Changes part of the place, with no new step for the Back button. */
export function adjustPlace(changes: Place): void {
  place.set({ ...place.get(), ...changes });
  location.replace(linkTo(place.get()));
}
