import { useState } from "preact/hooks";
import { fetchAccounts, invite, type Account, type OneTimeLink } from "../api/accounts";
import type { User } from "../api/session";
import { PlatformsPage } from "../lti/PlatformsPage";
import { Failure } from "../page/Failure";
import { SelectField, TextField } from "../page/Field";
import { Form } from "../page/Form";
import { Loading } from "../page/Loaded";
import "../page/ledger.css";
import { Link } from "../page/routes";
import { Title } from "../page/Title";
import { Unavailable } from "../page/Unavailable";
import { useFields } from "../page/useFields";
import { useLoaded } from "../page/useLoaded";
import { counted } from "../text/numbers";
import { AccountEntry, RANKS } from "./AccountEntry";
import { LinkToSend } from "./links";

export function AdminPage({ user, page }: { user: User; page?: string }) {
  if (user.rank !== "administrator")
    return <Unavailable title="Admin" reason="This page is for the server's administrators." />;
  return (
    <>
      <nav class="tabs" aria-label="Admin">
        <Link to="/admin" current={page !== "platforms"}>
          Accounts
        </Link>
        <Link to="/admin/platforms" current={page === "platforms"}>
          Learning platforms
        </Link>
      </nav>
      <div class="ledger column">{page === "platforms" ? <PlatformsPage /> : <Accounts user={user} />}</div>
    </>
  );
}

function Accounts({ user }: { user: User }) {
  const [search, setSearch] = useState("");
  const { value: found, failure, reload } = useLoaded(() => fetchAccounts(search.trim()));

  function find(words: string) {
    setSearch(words);
    reload();
  }

  return (
    <>
      <Title text="Accounts" />
      <p>Everyone on this server. Students are best added by their instructor, under People in the course.</p>
      <details>
        <summary>Invite a teacher or an administrator</summary>
        <Invitation onMade={reload} />
      </details>
      <div class="filters">
        <TextField label="Search by name or address" type="search" value={search} onInput={find} />
      </div>
      {failure !== undefined && <Failure message={failure} retry={reload} />}
      {!found && failure === undefined && <Loading />}
      {found && (
        <>
          <p class="help" aria-live="polite">
            {counted(found.total, "account")}
            {found.total > found.accounts.length && `, of which the first ${found.accounts.length} are shown`}.
          </p>
          <div class="folds">
            {found.accounts.map((account) => (
              <AccountEntry key={account.id} account={account} own={account.id === user.id} onChange={reload} />
            ))}
          </div>
        </>
      )}
    </>
  );
}

function Invitation({ onMade }: { onMade: () => void }) {
  const { values, change, text, choice } = useFields<Pick<Account, "name" | "email" | "rank">>({
    name: "",
    email: "",
    rank: "teacher",
  });
  const [made, setMade] = useState<{ name: string; link: OneTimeLink }>();

  async function send() {
    setMade({ name: values.name, link: await invite(values) });
    change({ name: "", email: "" });
    onMade();
  }

  return (
    <>
      <Form submit="Make the invitation" onSubmit={send}>
        <div class="form-row">
          <TextField label="Name" required {...text("name")} />
          <TextField label="Email address" required {...text("email")} />
        </div>
        <SelectField label="Rank" options={RANKS} {...choice("rank")} />
      </Form>
      {made && <LinkToSend {...made} />}
    </>
  );
}
