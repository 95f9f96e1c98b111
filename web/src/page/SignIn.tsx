import { useState } from "preact/hooks";
import { messageOf } from "../api/client";
import { signIn, type User } from "../api/session";
import { Failure } from "./Failure";
import { Title } from "./Title";

export function SignIn({ ended, onSignIn }: { ended: boolean; onSignIn: (user: User) => void }) {
  const [email, setEmail] = useState("");
  const [password, setPassword] = useState("");
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();

  function send(event: Event) {
    event.preventDefault();
    if (busy) return;
    setBusy(true);
    setFailure(undefined);
    signIn(email, password).then(onSignIn, (error: unknown) => {
      setFailure(messageOf(error));
      setBusy(false);
    });
  }

  return (
    <form class="sign-in" onSubmit={send}>
      <Title text="Sign in" />
      <p class="muted">
        {ended
          ? "Your session has ended. What you typed is kept: sign in to go on."
          : "Exercises in heat integration, with feedback on every answer."}
      </p>
      <label>
        Email address
        <input
          type="email"
          autocomplete="username"
          required
          value={email}
          onInput={(event) => setEmail(event.currentTarget.value)}
        />
      </label>
      <label>
        Password
        <input
          type="password"
          autocomplete="current-password"
          required
          value={password}
          onInput={(event) => setPassword(event.currentTarget.value)}
        />
      </label>
      {failure !== undefined && <Failure message={failure} />}
      <button class="primary" aria-disabled={busy}>
        Sign in
      </button>
    </form>
  );
}
