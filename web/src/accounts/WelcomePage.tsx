import { lookUpLink, redeemLink, type Welcome } from "../api/accounts";
import type { User } from "../api/session";
import { Failure } from "../page/Failure";
import { Form } from "../page/Form";
import { Loading } from "../page/Loaded";
import { Link, navigate } from "../page/routes";
import { Title } from "../page/Title";
import { useFields } from "../page/useFields";
import { useLoaded } from "../page/useLoaded";
import { CredentialFields, NO_CREDENTIALS } from "./CredentialFields";
import { NewPassword } from "./NewPassword";

interface Props {
  token: string;
  user: User | null;
  onSignIn: (user: User) => void;
}

/** Where a one-time link leads: the server's set-up, an invitation or a password reset. */
export function WelcomePage(props: Props) {
  const {
    value: welcome,
    failure,
    reload,
  } = useLoaded(() =>
    props.token === ""
      ? Promise.reject(new Error("The address is cut short. Copy the whole link, with all that follows the # sign."))
      : lookUpLink(props.token),
  );
  return (
    <div class="doorway">
      {welcome ? <Redeem {...props} welcome={welcome} /> : failure === undefined && <Loading />}
      {failure !== undefined && (
        <>
          <Title text="This link did not open" />
          <Failure message={failure} retry={reload} />
          <p>
            If you have already chosen a password, <Link to="/">go to the first page</Link>.
          </p>
        </>
      )}
    </div>
  );
}

function Redeem({ token, user, onSignIn, welcome: { purpose, email, name } }: Props & { welcome: Welcome }) {
  const fields = useFields(NO_CREDENTIALS);
  const setUp = purpose === "setup";

  async function redeem() {
    onSignIn(await redeemLink(token, setUp ? fields.values : { password: fields.values.password }));
    navigate("/", "replace");
  }

  return (
    <>
      <Title text={setUp ? "Set up Pinchlab" : "Choose a password"} />
      <p class="muted">
        {setUp ? (
          "Make the administrator's account. It can run courses and invite other teachers."
        ) : (
          <>
            This link is for {name}, who signs in as <strong>{email}</strong>.
          </>
        )}
      </p>
      {user && user.email !== email && (
        <p class="notice">
          You are signed in as {user.name}. If you go on, the link is used up and this browser changes to its account.
        </p>
      )}
      <Form submit={setUp ? "Set up" : "Set the password"} onSubmit={redeem}>
        {setUp ? (
          <CredentialFields fields={fields} />
        ) : (
          <>
            {/* For password managers. */}
            <input hidden readOnly autocomplete="username" value={email} />
            <NewPassword {...fields.text("password")} />
          </>
        )}
      </Form>
    </>
  );
}
