import { useState } from "preact/hooks";
import {
  correctAccount,
  detachAccount,
  eraseAccount,
  exportAccount,
  linkForAccount,
  saveRank,
  type Account,
  type OneTimeLink,
} from "../api/accounts";
import type { Rank } from "../api/session";
import { confirm } from "../page/confirm";
import { save } from "../page/download";
import { SelectField } from "../page/Field";
import { Form } from "../page/Form";
import { Outcome } from "../page/Outcome";
import { useAction } from "../page/useAction";
import { counted } from "../text/numbers";
import { IdentityForm } from "./IdentityForm";
import { LinkToSend } from "./links";

export const RANKS: Record<Rank, string> = {
  member: "Member: takes part in courses",
  teacher: "Teacher: also makes courses",
  administrator: "Administrator: also manages accounts",
};

interface Props {
  account: Account;
  own: boolean;
  onChange: () => void;
}

export function AccountEntry(props: Props) {
  const { name, email, rank, active, viaPlatform, courses } = props.account;
  const [open, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        {name}{" "}
        <span class="detail">
          {[
            email,
            rank,
            counted(courses, "course"),
            ...(viaPlatform ? ["from a learning platform"] : active ? [] : ["no password yet"]),
          ].join(" · ")}
        </span>
      </summary>
      {open && <Controls {...props} />}
    </details>
  );
}

function Controls({ account: { id, name, email, active, viaPlatform, rank: stored }, own, onChange }: Props) {
  const [rank, setRank] = useState(stored);
  const [link, setLink] = useState<OneTimeLink>();
  const action = useAction();

  async function changeRank() {
    await saveRank(id, rank);
    // One's own rank decides what every page offers.
    if (own) location.assign("/");
    else onChange();
    return "Saved.";
  }

  async function erase() {
    const agreed = await confirm({
      title: `Erase ${name}?`,
      text: "The account goes, with all its answers and marks in every course. This cannot be undone.",
      action: "Erase for good",
      typed: email,
    });
    if (agreed) await eraseAccount(id).then(onChange);
  }

  async function detach() {
    const text =
      "The platform no longer opens this account or gets its marks. The work stays. At their next launch they get a new account, or put a password to this one.";
    if (await confirm({ title: `Detach ${name} from the platform?`, text, action: "Detach" }))
      await detachAccount(id).then(onChange);
  }

  const button = (words: string, work: () => Promise<unknown>) => (
    <button type="button" class="quiet" aria-disabled={action.busy} onClick={() => action.run(work)}>
      {words}
    </button>
  );

  return (
    <>
      <IdentityForm of={{ name, email }} save={(identity) => correctAccount(id, identity).then(onChange)} />
      <Form submit="Change the rank" onSubmit={changeRank}>
        <SelectField label={`Rank of ${name}`} name="rank" options={RANKS} value={rank} onChange={setRank} />
      </Form>
      <p class="buttons">
        {button(active ? "Make a password reset link" : "Make an invitation link", () =>
          linkForAccount(id).then(setLink),
        )}
        {button("Download their data", () => save(`Pinchlab ${name}`, "json", exportAccount(id)))}
        {viaPlatform && button("Detach from the platform", detach)}
        {!own && button("Erase the account", erase)}
      </p>
      <Outcome of={action} />
      {link && <LinkToSend name={name} link={link} />}
    </>
  );
}
