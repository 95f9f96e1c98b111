import { chooseAccount, type Step } from "../api/launches";
import type { User } from "../api/session";
import { ActionButton } from "../page/ActionButton";
import { TextField } from "../page/Field";
import { Form } from "../page/Form";
import { Title } from "../page/Title";
import { useFields } from "../page/useFields";

interface Props {
  state: string;
  step: Step;
  onSignIn: (user: User) => Promise<void>;
}

export function AccountStep({ state, step: { name, email, emailTaken, platform }, onSignIn }: Props) {
  const { values, text } = useFields({ email: emailTaken ? (email ?? "") : "", password: "" });
  const known = (
    <Form submit="Use this account" onSubmit={() => chooseAccount(state, values).then(onSignIn)}>
      <div class="form-row">
        <TextField label="Email address or login" autocomplete="username" required {...text("email")} />
        <TextField
          label="Pinchlab password"
          type="password"
          autocomplete="current-password"
          required
          {...text("password")}
        />
      </div>
    </Form>
  );
  const fresh = (
    <ActionButton class={emailTaken ? undefined : "primary"} work={() => chooseAccount(state).then(onSignIn)}>
      Go on with a new account
    </ActionButton>
  );
  return (
    <>
      <Title text={`Welcome, ${name}`} />
      {emailTaken ? (
        <>
          <p>
            Pinchlab has an account for <strong>{email}</strong>. If it is yours, give its password once, and {platform}{" "}
            will open it from then on.
          </p>
          {known}
          <h2>Not yours, or no password?</h2>
          <p>
            A new account starts with no work. If you have work in the other one, ask your instructor to match you to it
            first.
          </p>
          {fresh}
        </>
      ) : (
        <>
          <p>This is the first time that you have come from {platform}.</p>
          {fresh}
          <h2>Do you have a Pinchlab account already?</h2>
          <p>Give its password once, and you keep its courses and exercises.</p>
          {known}
        </>
      )}
    </>
  );
}
