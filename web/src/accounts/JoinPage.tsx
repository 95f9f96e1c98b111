import { useState } from "preact/hooks";
import { enrol, register } from "../api/accounts";
import type { User } from "../api/session";
import { TextField } from "../page/Field";
import { Form } from "../page/Form";
import { navigate } from "../page/routes";
import { Title } from "../page/Title";
import { useFields } from "../page/useFields";
import { CredentialFields, NO_CREDENTIALS } from "./CredentialFields";
import { SignInForm } from "./SignIn";

interface Props {
  code: string;
  user: User | null;
  onSignIn: (user: User) => void;
}

export function JoinPage({ code: given, user, onSignIn }: Props) {
  const [code, setCode] = useState(given);
  const [returning, setReturning] = useState(false);
  const fields = useFields(NO_CREDENTIALS);

  async function join() {
    if (user) await enrol(code.trim());
    else onSignIn(await register(code.trim(), fields.values));
    navigate("/", "replace");
  }

  return (
    <div class="doorway">
      <Title key={user?.id} text="Join a course" />
      {user ? (
        <p class="muted">You will join as {user.name}.</p>
      ) : (
        <p class="muted">
          {returning ? "No account yet?" : "Already have an account?"}{" "}
          <button type="button" class="quiet" onClick={() => setReturning(!returning)}>
            {returning ? "Make one" : "Sign in first"}
          </button>
        </p>
      )}
      {!user && returning ? (
        <SignInForm onSignIn={onSignIn} />
      ) : (
        <Form submit="Join" onSubmit={join}>
          <TextField
            label="Course code"
            name="code"
            required
            help="Your instructor gives it out."
            value={code}
            onInput={setCode}
          />
          {!user && <CredentialFields fields={fields} />}
        </Form>
      )}
    </div>
  );
}
