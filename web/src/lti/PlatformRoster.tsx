import { useState } from "preact/hooks";
import { syncRoster, type Connection, type Match, type SyncedRoster } from "../api/connections";
import { ActionButton } from "../page/ActionButton";
import { CheckField } from "../page/Field";
import { Form } from "../page/Form";
import { useCourse } from "../staff/course";
import { listed } from "../text/lists";
import { counted } from "../text/numbers";
import { clock } from "../text/times";
import { MemberLinks } from "./MemberLinks";

export function PlatformRoster({
  connection: { id, platform, roster, syncedAt },
  onChange,
}: {
  connection: Connection;
  onChange: () => void;
}) {
  const course = useCourse();
  const [result, setResult] = useState<SyncedRoster>();
  const strangers = result?.namesakes.filter(({ member }) => !member) ?? [];

  async function sync(matches: Match[]) {
    setResult(await syncRoster(course.id, id, matches));
    onChange();
  }

  return (
    <>
      <h3>Roster</h3>
      <p>
        People join when they first open Pinchlab.{" "}
        {roster
          ? "The roster adds those who have not, and removes nobody."
          : `${platform} does not offer its roster. Its administrator can turn on Names and Roles.`}{" "}
        {syncedAt !== undefined && `It was last fetched on ${clock(syncedAt, course.timeZone)}.`}
      </p>
      {roster && <ActionButton work={() => sync([])}>Fetch the roster</ActionButton>}
      <div aria-live="polite">
        {result && (
          <p class="notice">
            {platform} lists {counted(result.listed, "person", "people")}, and {counted(result.added, "was", "were")}{" "}
            added.
          </p>
        )}
      </div>
      {result && result.absent.length > 0 && (
        <p>
          No longer listed there, but still members here until you remove them: <MemberLinks members={result.absent} />.
        </p>
      )}
      {result?.namesakes.some(({ member }) => member) && <Namesakes namesakes={result.namesakes} onMatch={sync} />}
      {strangers.length > 0 && (
        <p>
          Not added, since an account has their address:{" "}
          {listed(strangers.map(({ name, email }) => `${name} (${email})`))}. When they open Pinchlab, they give its
          password or get a new one.
        </p>
      )}
    </>
  );
}

function Namesakes({
  namesakes,
  onMatch,
}: {
  namesakes: SyncedRoster["namesakes"];
  onMatch: (matches: Match[]) => Promise<void>;
}) {
  const [decided, setDecided] = useState<Record<string, boolean>>({});
  const pairs = namesakes.flatMap(({ subject, name, member }) =>
    member
      ? [{ subject, name, member, same: decided[subject] ?? (name === member.name && !member.selfRegistered) }]
      : [],
  );
  const matches = pairs.filter(({ same }) => same).map(({ subject, member }) => ({ subject, account: member.id }));
  return (
    <Form submit="Match the ticked ones" onSubmit={() => onMatch(matches)}>
      <fieldset>
        <legend>Are these the same people?</legend>
        <p>
          Each has the address of a student here. An address proves nothing, so tick only those whom you know to be the
          same: they get that student's work, and come in from the platform instead of by its password.
        </p>
        {pairs.map(({ subject, name, member, same }) => (
          <CheckField
            key={subject}
            label={`${name} is ${member.name} (${member.email})`}
            help={member.selfRegistered && "Whoever joined by code typed this name and address themselves."}
            checked={same}
            onChange={(checked) => setDecided({ ...decided, [subject]: checked })}
          />
        ))}
      </fieldset>
    </Form>
  );
}
