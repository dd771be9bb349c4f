import type { VNode } from "preact";
import { type Session, signIn } from "./api/session.js";
import { Form, focusOnMount } from "./parts/form.js";
import { FailureNotice } from "./parts/notices.js";

export function SignIn({ token, refusal = "" }: Session): VNode {
  return (
    <Form class="card sign-in stack" onSubmit={(field) => signIn(field("token").trim())}>
      <h1>Sign in</h1>
      {token ? (
        <FailureNotice failure={{ code: "", description: refusal, action: "" }} />
      ) : (
        <p>This daemon needs a token.</p>
      )}
      <label class="field">
        Token
        <input
          name="token"
          type="password"
          required
          pattern="\s*[!-~]+\s*"
          title="The token alone, with no blank inside it"
          autocomplete="current-password"
          ref={focusOnMount}
        />
      </label>
      <button type="submit" class="primary">
        Sign in
      </button>
      <p class="muted">
        Whoever runs the daemon can make one with <code>confwire token create</code>. It is kept in this tab only.
      </p>
    </Form>
  );
}
