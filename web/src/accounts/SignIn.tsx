import { useState } from "preact/hooks";
import { signIn, type User } from "../api/session";
import { TextField } from "../page/Field";
import { Form } from "../page/Form";
import { Link } from "../page/routes";
import { Title } from "../page/Title";

interface Props {
  ended?: boolean;
  onSignIn: (user: User) => void;
}

export function SignIn({ ended, onSignIn }: Props) {
  // A password's cookie would not hold in a platform's frame.
  if (self !== top) {
    return (
      <div class="doorway">
        <Title text="You are signed out" />
        <p class="muted">Reload your learning platform's page to go on.</p>
      </div>
    );
  }
  return (
    <div class="doorway">
      <Title text="Sign in" />
      <p class="muted">
        {ended
          ? "Your session has ended. Answers that you typed are kept: sign in to go on."
          : "Exercises in heat integration, with feedback on every answer."}
      </p>
      <SignInForm onSignIn={onSignIn} />
      <p class="help">
        New here? <Link to="/join">Join a course with its code</Link>. If your course is in Canvas or Moodle, open
        Pinchlab from there.
      </p>
    </div>
  );
}

export function SignInForm({ onSignIn }: Props) {
  const [email, setEmail] = useState("");
  const [password, setPassword] = useState("");
  return (
    <>
      <Form submit="Sign in" onSubmit={() => signIn(email, password).then(onSignIn)}>
        <TextField label="Email address or login" autocomplete="username" required value={email} onInput={setEmail} />
        <TextField
          label="Password"
          type="password"
          autocomplete="current-password"
          required
          value={password}
          onInput={setPassword}
        />
      </Form>
      <p class="help">
        Forgotten your password? Ask your instructor for a link that sets a new one. Instructors ask the administrator.
      </p>
    </>
  );
}
