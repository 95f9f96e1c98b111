import { useState } from "preact/hooks";
import { messageOf } from "../api/client";
import { saveNumberFormat, signOut, type NumberFormat, type User } from "../api/session";
import icon from "../icon.svg";
import { FORMAT_EXAMPLES } from "../text/numbers";
import { Failure } from "./Failure";
import "./page.css";
import { Link } from "./routes";

const FORMATS: Record<NumberFormat, string> = {
  unknown: "Automatic",
  ...FORMAT_EXAMPLES,
};

export function Header({ user, onChange }: { user: User | null; onChange: (user: User | null) => void }) {
  const [failure, setFailure] = useState<string>();

  function apply(change: Promise<User | null>) {
    setFailure(undefined);
    change.then(onChange, (error: unknown) => setFailure(messageOf(error)));
  }

  return (
    <header class="masthead">
      <Link to="/">
        <img src={icon} alt="" width={24} height={24} /> <span>Pinchlab</span>
      </Link>
      {user && (
        <>
          <nav aria-label="Site">
            <Link to="/lab">Lab</Link>
            {user.rank === "administrator" && <Link to="/admin">Admin</Link>}
          </nav>
          <label>
            Numbers{" "}
            <select
              value={user.numberFormat}
              onChange={(event) => apply(saveNumberFormat(event.currentTarget.value as NumberFormat))}
            >
              {Object.entries(FORMATS).map(([format, example]) => (
                <option value={format}>{example}</option>
              ))}
            </select>
          </label>
          <span class="account">
            <Link to="/account" label={`Your account: ${user.name}`}>
              <span class="name">{user.name}</span>
              <span class="short">Account</span>
            </Link>
            <button type="button" class="quiet" onClick={() => apply(signOut())}>
              Sign out
            </button>
          </span>
          {failure !== undefined && <Failure message={failure} />}
        </>
      )}
    </header>
  );
}
