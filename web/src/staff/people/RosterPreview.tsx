import { addMembers, type Enrolment, type Roster } from "../../api/members";
import { ActionButton } from "../../page/ActionButton";
import { TextTable } from "../../page/TextTable";
import { counted } from "../../text/numbers";
import { useCourse } from "../course";
import { Result } from "./Invitations";
import { OUTCOMES, ROLES } from "./people";
import { WithAddress } from "./WithAddress";

interface Props {
  roster: Roster;
  onAdded: (people: Enrolment[]) => void;
  onBack: () => void;
}

export function RosterPreview({ roster: { people, notes, absent }, onAdded, onBack }: Props) {
  const { id } = useCourse();
  const taken = people.filter(({ outcome }) => outcome !== "refused");
  const refused = people.filter(({ outcome }) => outcome === "refused");
  const staff = taken.filter(({ role = "student" }) => role !== "student");
  return (
    <>
      <p>Nothing is stored until you import it.</p>
      <dl class="facts">
        {Object.entries(OUTCOMES).map(([outcome, words]) => {
          const count = people.filter((person) => person.outcome === outcome).length;
          return (
            count > 0 && (
              <>
                <dt>{words}</dt>
                <dd>{count}</dd>
              </>
            )
          );
        })}
      </dl>
      {staff.length > 0 && (
        <p class="notice">
          As staff, these will see all marks and solutions: {staff.map(({ name }) => name).join("; ")}.
        </p>
      )}
      {notes.map((note) => (
        <p class="notice">{note}</p>
      ))}
      <div class="buttons">
        {taken.length > 0 && (
          <ActionButton
            class="primary"
            work={() => addMembers(id, taken).then((added) => onAdded([...refused, ...added]))}
          >
            Import {counted(taken.length, "person", "people")}
          </ActionButton>
        )}
        <button type="button" onClick={onBack}>
          Go back
        </button>
      </div>
      <TextTable
        caption="Students of the course who are not in this roster. They stay until you remove them"
        rows={absent}
        columns={{ Name: ({ name, email }) => <WithAddress email={email}>{name}</WithAddress> }}
      />
      <TextTable
        caption="The roster, as it was read"
        rows={[...refused, ...taken]}
        columns={{
          Name: ({ name, email }) => <WithAddress email={email}>{name || "No name"}</WithAddress>,
          Outcome: ({ outcome, problem }) => <Result outcome={outcome} problem={problem} />,
          Role: ({ role }) => role && ROLES[role],
          Number: ({ studentNumber }) => studentNumber,
          Section: ({ section }) => section,
          Row: ({ row }) => row,
        }}
      />
    </>
  );
}
