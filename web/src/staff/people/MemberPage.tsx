import { useState } from "preact/hooks";
import { IdentityForm } from "../../accounts/IdentityForm";
import { LinkToSend } from "../../accounts/links";
import type { OneTimeLink } from "../../api/accounts";
import {
  correctMember,
  eraseMember,
  exportMember,
  fetchMembers,
  linkForMember,
  removeMember,
  saveRole,
  type Member,
} from "../../api/members";
import { ActionButton } from "../../page/ActionButton";
import { confirm } from "../../page/confirm";
import { save } from "../../page/download";
import { SelectField } from "../../page/Field";
import { Form } from "../../page/Form";
import { Loaded } from "../../page/Loaded";
import { inCourse, Link, navigate } from "../../page/routes";
import { Title } from "../../page/Title";
import { useCourse } from "../course";
import { MarksOf } from "../marks/MarksOf";
import { isSimulated, ROLE_HELP, ROLES } from "./people";

export function MemberPage({ id, own, onOwnChange }: { id: string; own: boolean; onOwnChange: () => void }) {
  const course = useCourse();
  return (
    <div class="ledger">
      <p class="eyebrow">
        <Link to={inCourse(course.id, "people")}>All people</Link>
      </p>
      <Loaded page="This person's page" load={() => fetchMembers(course.id)}>
        {(members, reload) => {
          const member = members.find((each) => each.id === id);
          if (!member) return <Title text="This person is not in the course" />;
          function onChange() {
            reload();
            if (own) onOwnChange();
          }
          return (
            <>
              <Title text={member.name} />
              <div class="columns even">
                <div>
                  <Details member={member} />
                  {member.role === "student" && <MarksOf student={id} />}
                </div>
                <div>{course.role === "instructor" && <Controls member={member} own={own} onChange={onChange} />}</div>
              </div>
            </>
          );
        }}
      </Loaded>
    </div>
  );
}

function Details({ member }: { member: Member }) {
  const details = {
    "Signs in as": !isSimulated(member) && member.email,
    "In the course as": ROLES[member.role],
    "Student number": member.studentNumber,
    Section: member.section,
    Login: member.login,
    "Number in Canvas or Moodle": member.lmsId,
    Account: member.viaPlatform
      ? "Comes in from the learning platform"
      : member.active
        ? member.selfRegistered && "Joined by code, so the name and address are as they typed them"
        : isSimulated(member)
          ? "Simulated, so nobody signs in with it"
          : "No password yet",
  };
  return (
    <dl class="facts">
      {Object.entries(details).map(
        ([name, value]) =>
          value && (
            <>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </>
          ),
      )}
    </dl>
  );
}

function Controls({ member, own, onChange }: { member: Member; own: boolean; onChange: () => void }) {
  const { id, name, email, active } = member;
  const course = useCourse();
  const [role, setRole] = useState(member.role);
  const [link, setLink] = useState<OneTimeLink>();
  const leave = () => navigate(own ? "/" : inCourse(course.id, "people"), "replace");

  async function changeRole() {
    const text = "Only another instructor can give it back.";
    if (own && role !== "instructor" && !(await confirm({ title: "Give up your role?", text, action: "Give it up" })))
      return;
    await saveRole(course.id, id, role);
    if (own && role === "student") leave();
    else onChange();
    return "Saved.";
  }

  async function remove() {
    const text = "They can no longer open the course. Their work is kept, and comes back if they are added again.";
    if (await confirm({ title: `Remove ${name}?`, text, action: "Remove" }))
      await removeMember(course.id, id).then(leave);
  }

  async function erase() {
    const text = "They are removed, and all their answers and marks in this course are erased. This cannot be undone.";
    const question = { title: `Erase the work of ${name}?`, text, action: "Erase for good", typed: email };
    if (await confirm(question)) await eraseMember(course.id, id).then(leave);
  }

  return (
    <>
      {!own && !member.viaPlatform && !isSimulated(member) && (
        <>
          <h2>Password</h2>
          <ActionButton work={() => linkForMember(course.id, id).then(setLink)}>
            {active ? "Make a password reset link" : "Make an invitation link"}
          </ActionButton>
          {link && <LinkToSend name={name} link={link} zone={course.timeZone} />}
          <h2>Name and address</h2>
          <IdentityForm of={member} save={(identity) => correctMember(course.id, id, identity).then(onChange)} />
        </>
      )}
      <h2>Place in the course</h2>
      <Form submit="Change the role" onSubmit={changeRole}>
        <SelectField label="Role" name="role" options={ROLES} help={ROLE_HELP} value={role} onChange={setRole} />
      </Form>
      <h2>Data and leaving</h2>
      <div class="buttons">
        <ActionButton work={() => save(`${course.title} ${name}`, "json", exportMember(course.id, id))}>
          Download their data
        </ActionButton>
        <ActionButton work={remove}>Remove from the course</ActionButton>
        <ActionButton work={erase}>Erase their work</ActionButton>
      </div>
    </>
  );
}
