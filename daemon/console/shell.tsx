import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { session, signOut } from "./api/session.js";
import { useAnswer } from "./api/use-answer.js";
import { ApplicationPage } from "./application-page.js";
import { ChangeDialog } from "./changes/change-dialog.js";
import { proposal } from "./changes/proposal.js";
import { Overview } from "./fleet/overview.js";
import { Notice, State, Waiting } from "./parts/notices.js";
import { Time } from "./parts/time.js";
import { sentence } from "./parts/wording.js";
import { linkTo, place } from "./place.js";
import { SignIn } from "./sign-in.js";

export function Shell(): VNode {
  const current = session.use();
  const here = place.use();
  const proposed = proposal.use();
  const isSignedIn = current.refusal === undefined;
  const { value, failure, failedAt = 0 } = useAnswer("FleetService/WatchStatus", isSignedIn ? {} : undefined);
  const status = value?.status;

  const main = useRef<HTMLElement>(null);
  useLayoutEffect(() => {
    document.title = [here.instance, here.app, "confwire"].filter(Boolean).join(" · ");
    // The link that led here may be gone, and the keyboard's place with it.
    if (document.activeElement === document.body) main.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [here.app, here.tab, here.instance]);

  return (
    <>
      <header class="top">
        <a href={linkTo({})} class="brand">
          <img src="icon.svg" alt="" width={22} height={22} />
          confwire
        </a>
        <span class="muted host">{location.host}</span>
        <span role="status">
          {status && <State state={failure ? "rejected" : "applied"}>{failure ? "Reconnecting" : "Live"}</State>}
        </span>
        {isSignedIn && current.token && (
          <button type="button" onClick={signOut}>
            Sign out
          </button>
        )}
      </header>
      <main ref={main} tabIndex={-1} class="stack">
        {status && failure && (
          <div role="alert">
            <Notice tone="bad" title={sentence(failure.description)}>
              <p>
                {failure.action} This page stopped updating <Time at={failedAt} />, and reconnects by itself. Running
                instances keep their configuration.
              </p>
            </Notice>
          </div>
        )}
        {!isSignedIn ? (
          <SignIn {...current} />
        ) : !status ? (
          <Waiting failure={failure} />
        ) : (
          <div class={failure ? "stack stale" : "stack"}>
            {here.app ? (
              <ApplicationPage key={here.app} app={here.app} here={here} status={status} />
            ) : (
              <Overview status={status} />
            )}
          </div>
        )}
      </main>
      {isSignedIn && proposed && <ChangeDialog key={proposed} proposed={proposed} />}
    </>
  );
}
