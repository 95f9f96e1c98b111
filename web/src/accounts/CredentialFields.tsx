import type { Credentials } from "../api/accounts";
import { TextField } from "../page/Field";
import type { Fields } from "../page/useFields";
import { NewPassword } from "./NewPassword";

export const NO_CREDENTIALS: Credentials = { name: "", email: "", password: "" };

/** What someone gives to make their own account. */
export function CredentialFields({ fields: { text } }: { fields: Fields<Credentials> }) {
  return (
    <>
      <TextField label="Your name" autocomplete="name" required {...text("name")} />
      <TextField
        label="Email address"
        autocomplete="username"
        required
        help="You sign in with it. No mail is sent."
        {...text("email")}
      />
      <NewPassword {...text("password")} />
    </>
  );
}
