import { useState } from "preact/hooks";
import { addMembers, fetchMembers, type Enrolment, type Member } from "../../api/members";
import { ActionButton } from "../../page/ActionButton";
import { TextField } from "../../page/Field";
import { Loaded } from "../../page/Loaded";
import { inCourse, Link } from "../../page/routes";
import { TextTable } from "../../page/TextTable";
import { Title } from "../../page/Title";
import { counted } from "../../text/numbers";
import { useCourse } from "../course";
import { Invitations } from "./Invitations";
import { byName, isSimulated, matches, ROLES } from "./people";
import { WithAddress } from "./WithAddress";

export function PeoplePage() {
  const { id, role } = useCourse();
  return (
    <div class="ledger">
      <div class="page-head">
        <Title text="People" />
        {role === "instructor" && (
          <Link class="button" to={inCourse(id, "people", "add")}>
            Add people
          </Link>
        )}
      </div>
      <Loaded load={() => fetchMembers(id)}>{(members) => <Members members={members} />}</Loaded>
    </div>
  );
}

function accountOf(member: Member) {
  if (isSimulated(member)) return false;
  if (member.viaPlatform) return "From the platform";
  return member.active ? member.selfRegistered && "Joined by code" : "No password yet";
}

function Members({ members }: { members: Member[] }) {
  const course = useCourse();
  const [search, setSearch] = useState("");
  const [invited, setInvited] = useState<Enrolment[]>();
  const waiting = members.filter((member) => !member.active && !member.viaPlatform && !isSimulated(member));
  const students = members.filter(({ role }) => role === "student").length;
  const shown = members
    .filter((member) => matches(member, search))
    .sort((one, other) => Number(one.role === "student") - Number(other.role === "student") || byName(one, other));

  return (
    <>
      <p>
        {students === 0
          ? "There are no students yet."
          : `${counted(students, "student")} and ${counted(members.length - students, "member")} of staff.`}{" "}
        {waiting.length > 0 && `${counted(waiting.length, "has", "have")} not chosen a password yet.`}
      </p>
      {invited ? (
        <Invitations people={invited} />
      ) : (
        course.role === "instructor" &&
        waiting.length > 0 && (
          <ActionButton work={() => addMembers(course.id, waiting).then(setInvited)}>
            Make new invitation links for them
          </ActionButton>
        )
      )}
      <div class="filters">
        <TextField label="Search by name, number or section" type="search" value={search} onInput={setSearch} />
      </div>
      <p class="help" aria-live="polite">
        {search !== "" && `${shown.length} of ${members.length} found.`}
      </p>
      <TextTable
        caption="Members of the course"
        rows={shown}
        columns={{
          Name: ({ id, name, email }) => (
            <WithAddress email={email}>
              <Link to={inCourse(course.id, "people", id)}>{name}</Link>
            </WithAddress>
          ),
          Role: (member) => (
            <>
              {ROLES[member.role]} <span class="detail">{accountOf(member)}</span>
            </>
          ),
          "Number and section": ({ studentNumber, section }) => [studentNumber, section].filter(Boolean).join(" · "),
        }}
      />
    </>
  );
}
