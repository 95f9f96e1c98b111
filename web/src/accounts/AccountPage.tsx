import { changePassword, exportOwnData, fetchWaysIn } from "../api/accounts";
import { fetchCourses } from "../api/courses";
import type { User } from "../api/session";
import { ActionButton } from "../page/ActionButton";
import { save } from "../page/download";
import { TextField } from "../page/Field";
import { Form } from "../page/Form";
import "../page/ledger.css";
import { Title } from "../page/Title";
import { useFields } from "../page/useFields";
import { useLoaded } from "../page/useLoaded";
import { NewPassword } from "./NewPassword";
import { Tokens } from "./Tokens";

const BLANK = { current: "", password: "" };

export function AccountPage({ user }: { user: User }) {
  const { value: ways } = useLoaded(fetchWaysIn);
  const { value: home } = useLoaded(fetchCourses);
  const teaches = user.rank !== "member" || home?.courses.some(({ role }) => role !== "student");

  return (
    <div class="ledger column">
      <Title text="Your account" />
      <p>
        {ways?.password === false ? (
          `You are ${user.name}.`
        ) : (
          <>
            You are {user.name}, and sign in as <strong>{user.email}</strong>.
          </>
        )}{" "}
        {ways &&
          ways.platforms.length > 0 &&
          `Your learning platform signs you in: ${ways.platforms.map(({ issuer }) => issuer).join(", ")}.`}
      </p>
      {ways?.password !== false && <PasswordChange user={user} />}
      {teaches && <Tokens />}
      <h2>Your data</h2>
      <p>All that is stored about you, as a JSON file. The administrator can erase your account.</p>
      <ActionButton work={() => save(`Pinchlab ${user.name}`, "json", exportOwnData())}>Download my data</ActionButton>
    </div>
  );
}

function PasswordChange({ user }: { user: User }) {
  const { values, change, text } = useFields(BLANK);

  async function send() {
    await changePassword(values.current, values.password);
    change(BLANK);
    return "Your password is changed.";
  }

  return (
    <>
      <h2>Password</h2>
      <Form submit="Change the password" onSubmit={send}>
        {/* For password managers. */}
        <input hidden readOnly autocomplete="username" value={user.email} />
        <div class="form-row">
          <TextField
            label="Current password"
            type="password"
            autocomplete="current-password"
            required
            {...text("current")}
          />
          <NewPassword {...text("password")} />
        </div>
      </Form>
    </>
  );
}
