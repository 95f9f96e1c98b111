import { addressOfLink, expiryOf } from "../../accounts/links";
import { exportTable } from "../../api/files";
import type { Enrolment } from "../../api/members";
import { ActionButton } from "../../page/ActionButton";
import { CopyButton } from "../../page/Copyable";
import { save } from "../../page/download";
import { TextTable } from "../../page/TextTable";
import { counted } from "../../text/numbers";
import { useCourse } from "../course";
import { OUTCOMES } from "./people";
import { WithAddress } from "./WithAddress";

/** What came of adding people, with the links that the instructor has to send on. */
export function Invitations({ people }: { people: Enrolment[] }) {
  const { title, timeZone } = useCourse();
  const rows = people.flatMap(({ name, email, link }) =>
    link ? [[name, email, addressOfLink(link), expiryOf(link, timeZone)]] : [],
  );
  const table = { columns: ["Name", "Email", "Link", "Expires"], rows };
  return (
    <>
      {rows.length > 0 && (
        <div class="notice">
          <p>
            {counted(rows.length, "person needs", "people need")} a link to choose a password. Pinchlab sends no mail,
            so send each their own, say by a mail merge. The links work once, until {rows[0]?.[3]}, and are shown only
            now.
          </p>
          <ActionButton
            class="primary"
            work={() => save(`${title} invitations`, "csv", exportTable("csv", "Invitations", table))}
          >
            Download the links as CSV
          </ActionButton>
        </div>
      )}
      <TextTable
        caption="Invitations"
        rows={people}
        columns={{
          Name: ({ name, email }) => <WithAddress email={email}>{name}</WithAddress>,
          Link: ({ name, link }) =>
            link && <CopyButton class="quiet" label={`link for ${name}`} text={addressOfLink(link)} />,
          Outcome: ({ outcome, problem }) => <Result outcome={outcome} problem={problem} />,
        }}
      />
    </>
  );
}

export function Result({ outcome, problem }: Pick<Enrolment, "outcome" | "problem">) {
  return (
    <span class={outcome === "refused" ? "refused" : undefined}>
      {OUTCOMES[outcome]}
      {problem !== undefined && `: ${problem}`}
    </span>
  );
}
